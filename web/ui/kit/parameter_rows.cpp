#include "web/ui/kit/parameter_rows.hpp"

#include "engine/core/study.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::web {
namespace {

struct LetGo {
  std::optional<double> value;
};

}  // namespace

std::optional<std::string> parameter_row(Ui& ui, Box row, const Parameter& parameter, bool answered,
                                         const std::string& effect) {
  auto& let_go = ui.state<LetGo>(parameter.key);
  if (answered) let_go = {};
  const bool roomy = row.height() >= roomy_row;
  Box line = roomy ? cut_top(row, 24) : row;
  const Box value_box = middle_of(cut_right(line, 54, 2), 23);
  const Box name_box = roomy ? line : cut_left(line, 130);
  const Box track = roomy ? cut_top(row, 18).inset(-6, 0) : line;
  label(ui, name_box, parameter.label, roomy ? theme::body : theme::note,
        parameter.value == parameter.standard ? Role::text : Role::accent);
  const std::string help = parameter.help + "\nDefault: " + exact_text(parameter.standard) + "." + effect;
  if (ui.pointing_at(name_box)) ui.hint(help);

  const Slid slid = slider(
      ui, track,
      {parameter.label, help, parameter.usual, parameter.step, let_go.value.value_or(parameter.value)});
  std::optional<std::string> entered = field(ui, value_box, parameter.label, exact_text(slid.value));
  if (slid.committed && slid.value != let_go.value.value_or(parameter.value)) {
    let_go.value = slid.value;
    entered = exact_text(slid.value);
  }
  return entered;
}

std::optional<std::string> seed_row(Ui& ui, Box row, std::uint64_t seed) {
  const std::string digits = std::to_string(seed);
  const Box value_box =
      middle_of(cut_right(row, std::clamp(ui.pen.width(digits, theme::strong) + 14, 54.0F, 160.0F), 4), 23);
  Box line = middle_of(row, 24);
  const bool next = button_right(
      ui, line, {"Next seed", "The same settings with other random numbers.", Button::Look::link});
  label(ui, line, "Seed", theme::note);
  if (ui.pointing_at(line)) ui.hint("Fixes the random numbers: the same seed always gives the same outcome.");
  const std::optional<std::string> entered = field(ui, value_box, "Seed", digits);
  return next ? seed_after(seed) : entered;
}

std::string seed_after(std::uint64_t seed) {
  return std::to_string(seed % largest_seed + 1);
}

}  // namespace swarmlab::web
