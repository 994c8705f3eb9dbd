#include "engine/formats/numbers.hpp"
#include "web/ui/explore/panels.hpp"

namespace swarmlab::web {
namespace {

constexpr float tight_row = 28;
constexpr float roomy_row = 46;

/// A knob stays where it was let go until the worker has answered.
struct LetGo {
  std::optional<double> value;
};

void parameter_row(Ui& ui, RunLink& run, Box row, const Parameter& parameter) {
  auto& let_go = ui.state<LetGo>(parameter.key);
  if (run.transport().settled || run.transport().playing) let_go = {};
  const bool roomy = row.height() >= roomy_row;
  Box line = roomy ? cut_top(row, 24) : row;
  const Box value_box = middle_of(cut_right(line, 54, 2), 23);
  const Box name_box = roomy ? line : cut_left(line, 130);
  const Box track = roomy ? cut_top(row, 18).inset(-6, 0) : line;
  label(ui, name_box, parameter.label, roomy ? theme::body : theme::note,
        parameter.value == parameter.standard ? Role::text : Role::accent);
  const std::string help =
      parameter.help + "\nDefault: " + exact_text(parameter.standard) +
      (parameter.live() ? ". A change acts from the next iteration on." : ". A change restarts the run.");
  if (ui.pointing_at(name_box)) ui.hint(help);

  const Slid slid = slider(
      ui, track,
      {parameter.label, help, parameter.usual, parameter.step, let_go.value.value_or(parameter.value)});
  std::optional<std::string> entered = field(ui, value_box, parameter.label, exact_text(slid.value));
  if (slid.committed && slid.value != let_go.value.value_or(parameter.value)) {
    let_go.value = slid.value;
    entered = exact_text(slid.value);
  }
  if (entered) run.send({Verb::set_parameter, 0, parameter.key, *entered});
}

void seed_row(Ui& ui, RunLink& run, Box row) {
  const std::uint64_t seed = run.setup().seed;
  const std::string digits = std::to_string(seed);
  const Box value_box =
      middle_of(cut_right(row, std::clamp(ui.pen.width(digits, theme::strong) + 14, 54.0F, 160.0F), 4), 23);
  Box line = middle_of(row, 24);
  if (button_right(ui, line,
                   {"Next seed", "The same settings with other random numbers.", Button::Look::link})) {
    run.send({Verb::set_seed, 0, "", std::to_string(seed % largest_seed + 1)});
  }
  label(ui, line, "Seed", theme::note);
  if (ui.pointing_at(line)) ui.hint("Fixes the random numbers: the same seed always gives the same run.");
  if (const auto entered = field(ui, value_box, "Seed", digits)) run.send({Verb::set_seed, 0, "", *entered});
}

}  // namespace

float parameters_height(const RunLink& run) {
  return 54 + tight_row + roomy_row * static_cast<float>(run.setup().parameters.size());
}

void parameters_panel(Ui& ui, RunLink& run, Card card) {
  const std::vector<Parameter>& parameters = run.setup().parameters;
  const bool changed = std::any_of(parameters.begin(), parameters.end(),
                                   [](const Parameter& one) { return one.value != one.standard; });
  card_title(ui, card.heading, "Parameters");
  if (button_right(ui, card.heading,
                   {"Defaults", "Back to the paper's values, or this instance's own.", Button::Look::link,
                    Icon::none, !changed && run.transport().changes.empty()})) {
    run.send({Verb::reset_parameters});
  }
  const auto count = static_cast<float>(parameters.size());
  const float pitch = tight_row + count * roomy_row <= card.body.height() ? roomy_row : tight_row;
  scroller(ui, card.body.inset(-theme::padding + 2, 0), tight_row + count * pitch, [&](Box rest) {
    rest = rest.inset(theme::padding - 2, 0);
    seed_row(ui, run, cut_top(rest, tight_row));
    for (const Parameter& parameter : parameters) parameter_row(ui, run, cut_top(rest, pitch), parameter);
  });
}

}  // namespace swarmlab::web
