#pragma once

#include "web/ui/explore/explore.hpp"

namespace swarmlab::web {

/// The whole interface, free of the browser.
struct App {
  explicit App(Host& browser);

  void draw(Ui& ui);

  Host& host;
  RunLink run;
  Arrangement arrangement;
  std::optional<bool> dark;  ///< By default as the system has it.
  bool file_hovering = false;
};

/// The name, the run's three menus and the commands. Cuts itself off the top of `area`.
void header(Ui& ui, App& app, Box& area);

}  // namespace swarmlab::web
