#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "web/ui/explore/panels.hpp"

namespace swarmlab::web {
namespace {

constexpr float narration_height = 6 * theme::line_height + 12;

struct CodeLine {
  std::string title;
  std::string help;
  int phase = -1;  ///< Its line in the listing; none for "repeat" and "until".
  bool nested = false;
};

std::vector<CodeLine> code_of(const Listing& listing) {
  std::vector<CodeLine> code;
  for (int phase = 0; phase < std::ssize(listing.lines); ++phase) {
    if (phase == listing.setup)
      code.push_back({"repeat", "One pass through the lines below is an iteration."});
    code.push_back({listing.lines[phase].title, listing.lines[phase].help, phase, phase >= listing.setup});
  }
  code.push_back({"until the limit is reached"});
  return code;
}

void code_line(Ui& ui, Box row, const CodeLine& line, int number, bool current, Type type) {
  ui.describe(
      {.role = "listitem", .name = line.title, .box = row, .id = std::to_string(number), .chosen = current});
  if (ui.pointing_at(row) && !line.help.empty()) ui.hint(line.help);
  if (current) {
    const Box light = row.inset(-8, 0);
    ui.pen.box(light, {Role::band}, 5);
    ui.pen.box({light.left, light.top, light.left + 3, light.bottom}, {Role::accent}, 1.5F);
  }
  ui.pen.text(right_middle(cut_left(row, 16, line.nested ? 26 : 12)), std::to_string(number), {Role::muted},
              theme::small, Anchor::right);
  label(ui, row, line.title, {type.size, current},
        current          ? Role::accent
        : line.phase < 0 ? Role::muted
                         : Role::text);
}

void narration(Ui& ui, const RunLink& run, const Box& box, Type type) {
  ui.pen.box(box, {Role::inset}, 8);
  Box area = box.inset(11, 6);
  const std::string& words = run.frame().narration;
  while (type.size > 11 && paragraph_height(ui, words, area.width(), type) > area.height() + 1) --type.size;
  // A screen reader could not keep up with a run that plays.
  const Node node{.role = "status", .name = words, .id = "narration", .disabled = run.transport().playing};
  ui.clipped(box, [&] { paragraph(ui, area, node, type); });
}

/// Offered in and just before a phase that tries moves, and backwards also just after it.
void move_buttons(Ui& ui, RunLink& run, Box& heading) {
  const Listing& listing = run.setup().listing;
  const Frame& frame = run.frame();
  const int next = frame.mid_phase                              ? frame.line
                   : frame.line + 1 < std::ssize(listing.lines) ? frame.line + 1
                                                                : listing.setup;
  const bool back = listing.lines[frame.line].stepwise && frame.iteration > 0;
  const bool on = listing.lines[next].stepwise;
  if (run.transport().playing || (!back && !on)) return;
  using Look = Button::Look;
  if (button(ui, cut_right(heading, 27),
             {"Next move", "One move within this phase (.)", Look::link, Icon::right, !on}) ||
      (on && ui.key("."))) {
    run.send({Verb::move, 1});
  }
  label(ui, cut_right(heading, 36), "move", theme::note, Role::accent);
  if (button(ui, cut_right(heading, 27),
             {"Previous move", "One move back (,)", Look::link, Icon::left, !back}) ||
      (back && ui.key(","))) {
    run.send({Verb::move, -1});
  }
}

}  // namespace

float algorithm_height(const RunLink& run) {
  const auto lines = static_cast<float>(run.setup().listing.lines.size() + 2);
  return 58 + lines * (lines > 11 ? 21.0F : 23.0F) + narration_height;
}

void algorithm_panel(Ui& ui, RunLink& run, Card card) {
  const Frame& frame = run.frame();
  card_title(ui, card.heading, "Algorithm",
             frame.iteration == 0 ? "setting up" : fmt::format("iteration {}", readable(frame.iteration)));
  move_buttons(ui, run, card.heading);
  const bool wide = card.body.width() > 640;
  const Type type = wide && card.body.height() > 400 ? Type{22} : theme::body;
  const float spare = card.body.height() - 26 * static_cast<float>(run.setup().listing.lines.size() + 2) - 8;
  const Box words = wide ? cut_right(card.body, card.body.width() / 2, 24)
                         : cut_bottom(card.body, std::max(narration_height, spare), 8);
  const std::vector<CodeLine> code = code_of(run.setup().listing);
  const float pitch = std::min(2 * type.size, card.body.height() / static_cast<float>(code.size()));
  ui.group({"list", "Pseudo-code", card.body}, [&] {
    int number = 0;
    for (const CodeLine& line : code)
      code_line(ui, cut_top(card.body, pitch), line, ++number, line.phase == frame.line, type);
  });
  narration(ui, run, words.inset(-4, 0), {type.size + 1});
}

}  // namespace swarmlab::web
