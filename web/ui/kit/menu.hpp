#pragma once

#include "web/protocol/messages.hpp"
#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {

float width_of(const Ui& ui, const std::string& name, const Menu& menu);

/// Shows its name where there is room, and its choice. Returns the option picked.
std::optional<int> drop_down(Ui& ui, const Box& box, const std::string& name, const Menu& menu,
                             bool named = true);

struct Action {
  std::string title;
  std::string detail;
  std::function<void()> run;
};

/// A button that opens a list of things to do.
void action_menu(Ui& ui, const Box& box, const Button& opener, const std::vector<Action>& actions);

}  // namespace swarmlab::web
