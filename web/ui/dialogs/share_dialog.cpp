#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "web/ui/dialogs/dialogs.hpp"
#include "web/ui/explore/explore.hpp"
#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {
namespace {

void panel_boxes(Ui& ui, App& app, Box& rest) {
  paragraph(ui, rest, {"text", "The link shows"}, theme::strong);
  const auto columns = static_cast<std::size_t>(std::max(1.0F, rest.width() / 170));
  Box row;
  for (std::size_t index = 0; index < panel_titles.size(); ++index) {
    if (index % columns == 0) row = cut_top(rest, 30);
    const auto panel = static_cast<Panel>(index);
    Layout& layout = app.sharing.layout;
    if (!checkbox(ui, cut_left(row, rest.width() / static_cast<float>(columns)), title_of(panel),
                  layout.shows(panel)))
      continue;
    if (std::erase(layout.hidden, panel) == 0) layout.hidden.push_back(panel);
    request_link(app);
  }
}

void link_row(Ui& ui, App& app, Box& rest) {
  const Sharing& sharing = app.sharing;
  std::string status = sharing.link.empty() ? "Making the link…" : sharing.status;
  if (sharing.too_long()) {
    status = fmt::format(
        "With your instance in it, the link has {}, more than many programs pass on. Save it as a file "
        "instead: "
        "opened on this page, that restores the same view.",
        counted(sharing.link.size(), "character"));
  } else {
    field(ui, cut_top(rest, theme::control_height, 8), "Link", sharing.link);
  }
  paragraph(ui, rest, {"status", status, {}, "status"}, theme::body, Role::muted);
  rest.top += 10;
  Box row = cut_top(rest, theme::control_height, 18);
  const bool unusable = sharing.link.empty() || sharing.too_long();
  if (button_left(ui, row, {.name = "Copy link", .look = Button::Look::primary, .disabled = unusable}))
    app.host.copy(sharing.link);
  if (button_left(ui, row, {.name = "Save as file", .disabled = sharing.link.empty()})) {
    const std::string address = sharing.link.substr(sharing.link.find('#') + 1);
    app.host.save(app.run.setup().file_stem + ".swarmlab",
                  fmt::format(R"({{"format": "swarmlab-link", "version": 1, "address": "{}"}})", address));
  }
  if (row.width() < 150) row = cut_top(rest, theme::control_height, 18);
  if (button_left(ui, row,
                  {"Copy embed code", "An HTML frame for a course page.", Button::Look::outlined, Icon::none,
                   unusable})) {
    std::string source;
    for (const char character : sharing.link)
      source += character == '&' ? "&amp;" : std::string(1, character);
    app.host.copy(
        fmt::format(R"(<iframe src="{}" title="Swarmlab" width="100%" height="720"></iframe>)", source));
  }
}

}  // namespace

void request_link(App& app) {
  app.sharing.link.clear();
  app.run.send({.verb = Verb::deliver,
                .number = static_cast<int>(Delivery::Kind::link),
                .layout = app.sharing.layout});
}

bool share_dialog(Ui& ui, App& app) {
  return dialog(ui, "Share this step", 600, [&](Box& rest) {
    link_row(ui, app, rest);
    if (app.sharing.layout.tab == Tab::explore) panel_boxes(ui, app, rest);
  });
}

}  // namespace swarmlab::web
