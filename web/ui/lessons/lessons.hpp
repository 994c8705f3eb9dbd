#pragma once

#include "web/ui/app.hpp"

namespace swarmlab::web {

/// The list of lessons, with how far the student has come in each.
void lessons_tab(Ui& ui, App& app, Box area);

/// The step under way. Cuts itself off `area`.
void lesson_card(Ui& ui, App& app, Box& area);

/// How many of a lesson's steps have been answered, as kept in the browser.
int steps_done(Host& host, const std::string& lesson);

}  // namespace swarmlab::web
