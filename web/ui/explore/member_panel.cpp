#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/stage.hpp"

namespace swarmlab::web {
namespace {

constexpr float column_width = 58;
constexpr float term_pitch = 23;

/// The keys in sight. They follow the narration until the user turns a page.
struct Columns {
  int first = 0;
  int count = 0;
  int followed = -1;
};

void turn_pages(Ui& ui, const RunLink& run, Box corner, Columns& columns) {
  const auto keys = static_cast<int>(run.setup().keys.size());
  const int notable = run.frame().inspection.notable_key;
  if (notable >= 0 && std::exchange(columns.followed, notable) != notable &&
      (notable < columns.first || notable >= columns.first + columns.count)) {
    columns.first = notable - columns.count / 2;
  }
  if (columns.count < keys) {
    if (icon_button(ui, corner, Icon::right, "Later keys", columns.first + columns.count >= keys))
      columns.first += columns.count;
    if (icon_button(ui, corner, Icon::left, "Earlier keys", columns.first <= 0))
      columns.first -= columns.count;
    label(ui, corner, counted(keys, "key"), theme::note, Role::muted);
  }
  columns.first = std::clamp(columns.first, 0, keys - columns.count);
}

/// The factors are left out where rows would be too thin for them.
std::vector<const Term*> terms_for(const Inspection& inspection, float height) {
  const bool all = height >= 21 * static_cast<float>(inspection.terms.size() + 1);
  std::vector<const Term*> terms;
  for (const Term& term : inspection.terms) {
    if (all || term.part != Term::Part::factor) terms.push_back(&term);
  }
  return terms;
}

/// A cell with the factors that went into it.
std::string workings_of(const Inspection& inspection, const Term& term, int key) {
  std::string words = fmt::format("{}: {}", term.label, readable(term.values[key], 4));
  for (const Term* factor = &term;
       factor != inspection.terms.data() && factor[-1].part == Term::Part::factor;) {
    --factor;
    if (factor + 1 == &term) words += "\n" + factor->help;
    words += fmt::format("\n{}: {}", factor->label, readable(factor->values[key], 4));
  }
  return words;
}

void draw_column(Ui& ui, const RunLink& run, const std::vector<const Term*>& terms, int index, Box column,
                 float pitch, Node& table) {
  const Decoder::Key& key = run.setup().keys[index];
  const Inspection& inspection = run.frame().inspection;
  const bool lit = key.item != no_item && key.item == ui.lit();
  if (lit || index == inspection.notable_key)
    ui.pen.box(column.inset(0, -2), {lit ? Role::band : Role::inset}, 6);
  if (ui.pointing_at(column)) ui.light(key.item);
  const Box chip = middle_of(cut_top(column, pitch), std::min(pitch - 1, 20.0F));
  if (ui.pointing_at(chip)) ui.tooltip("The key of " + key.name);
  ui.pen.box(chip.inset((chip.width() - 46) / 2, 0), ink_of(key), 5);
  ui.pen.text(chip.centre(), ui.pen.fitted(key.label, 44, {13, true}), {Role::on_item}, {13, true},
              Anchor::centre);
  table.rows[0].push_back(key.name);
  for (std::size_t row = 0; row < terms.size(); ++row) {
    const Term& term = *terms[row];
    const Box cell = cut_top(column, pitch);
    const Point at{chip.centre().x + 23, cell.centre().y};
    if (ui.pointing_at(cell) && !term.values.empty()) ui.hint(workings_of(inspection, term, index));
    const std::string words = term.values.empty() ? "·" : signed_text(term.values[index]);
    const Role role = term.values.empty() || term.part == Term::Part::factor ? Role::muted
                      : term.sources.empty()                                 ? term.role
                                                                             : term.sources[index];
    ui.pen.text(at, words, {role}, {13, term.part == Term::Part::total}, Anchor::right);
    table.rows[row + 1].push_back(term.values.empty() ? "not yet" : words);
  }
}

void term_table(Ui& ui, const RunLink& run, Box area) {
  const std::vector<const Term*> terms = terms_for(run.frame().inspection, area.height());
  const float pitch = std::min(30.0F, area.height() / static_cast<float>(terms.size() + 1));
  area.bottom = area.top + pitch * static_cast<float>(terms.size() + 1);
  Node table{.role = "table",
             .name = "Arithmetic of " + member_name(run.frame()),
             .box = area,
             .id = "terms",
             .rows = {{"Term"}}};
  float widest = 116;
  for (const Term* term : terms) widest = std::max(widest, ui.pen.width(term->label, {13, true}));
  Box labels = cut_left(area, std::min(widest, area.width() * 0.45F), 8);
  auto& columns = ui.state<Columns>("columns");
  columns.count =
      std::clamp(static_cast<int>(area.width() / column_width), 1, static_cast<int>(run.setup().keys.size()));
  turn_pages(ui, run, cut_top(labels, pitch), columns);
  const float width = std::min(90.0F, area.width() / static_cast<float>(columns.count));
  for (const Term* term : terms) table.rows.push_back({term->label});
  for (int index = columns.first; index < columns.first + columns.count; ++index)
    draw_column(ui, run, terms, index, cut_left(area, width), pitch, table);
  for (const Term* shown : terms) {
    const Term& term = *shown;
    const Box row = cut_top(labels, pitch);
    const bool factor = term.part == Term::Part::factor;
    label(ui, row.inset(factor ? 14 : 0, 0), term.label, {13, term.part == Term::Part::total},
          factor ? Role::muted : term.role);
    if (term.part == Term::Part::total)
      ui.pen.path({{row.left, row.top}, {area.left, row.top}}, {Role::grid});
    if (ui.pointing_at(row)) ui.hint(term.help);
  }
  ui.describe(table);
}

void ranking(Ui& ui, const RunLink& run, const Box& area) {
  Pen pen = ui.pen.blank();
  draw_ranking(pen, run, area, ui.lit());
  auto& stage = ui.state<Stage>("ranking");
  stage.show(ui, pen.take(), area, run.revision());
  if (const Shape* shape = ui.pointing_at(area) ? stage.shape_at(ui.pointer()) : nullptr) {
    ui.light(shape->item);
    ui.tooltip(shape->tooltip);
  }
}

}  // namespace

float member_height(const RunLink& run) {
  return 52 + term_pitch * static_cast<float>(
                               std::max<std::size_t>(terms_for(run.frame().inspection, 0).size(), 5) + 1);
}

void member_panel(Ui& ui, RunLink& run, Card card) {
  const Frame& frame = run.frame();
  const auto count = static_cast<int>(frame.swarm.members.size());
  const auto turn = [&](int by) {
    run.look([&](Choice& choice) { choice.member = (choice.member + by) % count; });
  };
  if (icon_button(ui, card.heading, Icon::right, "Next " + frame.swarm.noun) || ui.key("]")) turn(1);
  if (icon_button(ui, card.heading, Icon::left, "Previous " + frame.swarm.noun) || ui.key("["))
    turn(count - 1);
  card_title(ui, card.heading, member_name(frame), frame.inspection.formula);
  if (!frame.ranking.empty() && card.body.height() > 380) {
    ranking(ui, run, cut_bottom(card.body, 0.3F * card.body.height(), 12));
  } else if (!frame.ranking.empty() && card.body.width() > 860) {
    ranking(ui, run, cut_right(card.body, 0.37F * card.body.width(), 28));
  }
  term_table(ui, run, card.body);
}

}  // namespace swarmlab::web
