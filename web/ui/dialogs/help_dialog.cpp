#include "web/ui/dialogs/dialogs.hpp"
#include "web/ui/kit/widgets.hpp"

// The manual has a line for each block: "# " opens a page, "## " is a heading, and a tab parts a term from
// its meaning. tools/page/manual.ts makes it from the docs.
namespace swarmlab::web {
namespace {

void manual_block(Ui& ui, Box& rest, std::string_view line, int number) {
  const std::string id = std::to_string(number);
  const std::size_t tab = line.find('\t');
  if (line.starts_with("## ")) {
    rest.top += 10;
    paragraph(ui, rest, {"heading", std::string(line.substr(3)), {}, id}, theme::heading);
  } else if (tab == std::string_view::npos) {
    paragraph(ui, rest, {"text", std::string(line), {}, id});
  } else {
    Box meaning = rest;
    Box term =
        cut_left(meaning, tab <= 3 && line.starts_with("•") ? 10 : std::min(170.0F, rest.width() / 3), 10);
    paragraph(ui, term, {"text", std::string(line.substr(0, tab)), {}, id + " term"}, theme::strong);
    paragraph(ui, meaning, {"text", std::string(line.substr(tab + 1)), {}, id});
    rest.top = std::max(term.top, meaning.top);
  }
  rest.top += 6;
}

}  // namespace

bool help_dialog(Ui& ui, App& app) {
  return dialog(ui, "Help", 760, [&](Box& rest) {
    const std::vector<std::string_view> lines = split(app.manual, '\n');
    std::vector<std::string> titles;
    for (const std::string_view line : lines) {
      if (line.starts_with("# ")) titles.emplace_back(line.substr(2));
    }
    Box row = cut_top(rest, 32, 14);
    const int shown = app.help_page;
    app.help_page =
        segments(ui, cut_left(row, std::min(width_of(ui, titles), row.width())), "Page", titles, shown)
            .value_or(shown);
    int page = -1;
    for (int number = 0; number < std::ssize(lines); ++number) {
      if (lines[number].starts_with("# ")) {
        ++page;
      } else if (page == shown) {
        manual_block(ui, rest, lines[number], number);
      }
    }
  });
}

}  // namespace swarmlab::web
