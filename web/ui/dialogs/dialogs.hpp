#pragma once

#include "web/ui/app.hpp"

// Each returns whether it stays open.
namespace swarmlab::web {

bool share_dialog(Ui& ui, App& app);
bool export_dialog(Ui& ui, App& app);
bool help_dialog(Ui& ui, App& app);

/// Asks the worker for a link to what `app.sharing` says.
void request_link(App& app);

}  // namespace swarmlab::web
