#include "web/ui/experiment/experiment_tab.hpp"
#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

struct FormState {
  ExperimentForm form;
  int problem = -1;
  std::size_t instances = 0;
};

void ticks(Ui& ui, Box& rest, const std::string& name, const Menu& menu, std::vector<int>& ticked) {
  constexpr int most_listed = 150;
  const int count = std::min(static_cast<int>(menu.options.size()), most_listed);
  form_heading(ui, rest, name);
  ui.group({"group", name, rest}, [&] {
    Box row{};
    for (int option = 0; option < count; ++option) {
      const std::string& title = menu.options[option].title;
      const float width =
          ui.pen.width(title, theme::body) + 30 > rest.width() / 2 ? rest.width() : rest.width() / 2;
      if (row.width() < width - 1) row = cut_top(rest, 26);
      const auto place = std::lower_bound(ticked.begin(), ticked.end(), option);
      const bool on = place != ticked.end() && *place == option;
      if (!checkbox(ui, cut_left(row, width), title, on)) continue;
      if (on) {
        ticked.erase(place);
      } else {
        ticked.insert(place, option);
      }
    }
  });
}

void sweep_rows(Ui& ui, Box& rest, const Setup& setup, ExperimentForm::Sweep& sweep,
                const std::string& name) {
  Menu menu{{{"none"}}};
  for (const Parameter& parameter : setup.sweepable) {
    if (parameter.key == sweep.parameter) menu.chosen = static_cast<int>(menu.options.size());
    menu.options.push_back({parameter.label, parameter.key});
  }
  rest.top += 4;
  if (const auto picked = drop_down(ui, cut_top(rest, 30), name, menu))
    sweep = {menu.options[*picked].detail};
  if (sweep.parameter.empty()) return;
  rest.top += 4;
  sweep.values =
      field(ui, cut_top(rest, 28, 4), "Values of " + name, sweep.values, "Values, such as 0.4 0.6 0.8")
          .value_or(sweep.values);
}

void budget_rows(Ui& ui, Box& rest, ExperimentForm& form) {
  form_heading(ui, rest, "Each run");
  Box row = cut_top(rest, 30, 4);
  form.budget = field(ui, cut_left(row, 100, 8), "Budget", form.budget).value_or(form.budget);
  const Menu units{{{"evaluations"}, {"iterations"}, {"seconds"}}, static_cast<int>(form.unit)};
  if (const auto picked = drop_down(ui, row, "Unit", units)) {
    form.unit = static_cast<ExperimentForm::Unit>(*picked);
    form.budget = std::array{"10000", "100", "0.5"}[*picked];
  }
  row = cut_top(rest, 30, 4);
  form.seeds = field(ui, cut_left(row, 100, 18), "Seeds", form.seeds).value_or(form.seeds);
  label(ui, row, "seeds");
  if (checkbox(ui, cut_top(rest, 28), "Stop at the known optimum", form.stop_at_known))
    form.stop_at_known = !form.stop_at_known;
}

}  // namespace

const ExperimentForm& experiment_form(Ui& ui, RunLink& run, Box& rest) {
  const Setup& setup = run.setup();
  auto& state = ui.state<FormState>("form");
  ExperimentForm& form = state.form;
  if (state.problem != setup.problems.chosen || state.instances != setup.instances.options.size()) {
    state = {{{setup.instances.chosen}, {0, 1, 2}}, setup.problems.chosen, setup.instances.options.size()};
  }
  if (run.experiment().loaded) return form;
  ticks(ui, rest, "Instances", setup.instances, form.instances);
  ticks(ui, rest, "Algorithms", setup.algorithms, form.algorithms);
  budget_rows(ui, rest, form);
  form_heading(ui, rest, "Try several values of a parameter");
  sweep_rows(ui, rest, setup, form.sweeps[0], "Sweep 1");
  sweep_rows(ui, rest, setup, form.sweeps[1], "Sweep 2");
  return form;
}

}  // namespace swarmlab::web
