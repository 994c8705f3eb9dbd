#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/parameter_rows.hpp"

namespace swarmlab::web {
namespace {

void run_parameter_row(Ui& ui, RunLink& run, Box row, const Parameter& parameter) {
  const auto entered = parameter_row(
      ui, row, parameter, run.transport().settled || run.transport().playing,
      parameter.live() ? " A change acts from the next iteration on." : " A change restarts the run.");
  if (entered) run.send({Verb::set_parameter, 0, parameter.key, *entered});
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
    if (const auto seed = seed_row(ui, cut_top(rest, tight_row), run.setup().seed))
      run.send({Verb::set_seed, 0, "", *seed});
    for (const Parameter& parameter : parameters) run_parameter_row(ui, run, cut_top(rest, pitch), parameter);
  });
}

}  // namespace swarmlab::web
