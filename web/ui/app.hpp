#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

struct Sharing {
  Layout layout;
  std::string link;
  std::string status;

  /// Mail programs and course platforms start to cut links at about this length.
  bool too_long() const { return link.size() > 8000; }
};

/// The whole interface, free of the browser.
struct App {
  using Dialog = bool (*)(Ui&, App&);

  App(Host& browser, std::string manual_text);

  /// The window, given in CSS pixels, as the layout sees it.
  Display display_for(Display window) const;

  void draw(Ui& ui);

  /// The browser's answer to Host::make_link.
  void link_made(std::string link);

  Host& host;
  RunLink run;
  std::string manual;
  std::optional<bool> dark;  ///< By default as the system has it.
  bool file_hovering = false;
  Dialog dialog = nullptr;
  int help_page = 0;
  Sharing sharing;
};

/// The name, the tabs, the run's menus and the commands. Cuts itself off the top of `area`.
void header(Ui& ui, App& app, Box& area);

}  // namespace swarmlab::web
