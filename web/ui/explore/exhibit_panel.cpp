#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/chart_view.hpp"

namespace swarmlab::web {
namespace {

struct ExhibitState {
  ChartView view;
  std::optional<int> picked;  ///< The user's choice holds for the rest of the run.
  std::uint64_t run = 0;
};

}  // namespace

void exhibit_panel(Ui& ui, RunLink& run, Card card) {
  const std::vector<Pane>& panes = run.frame().exhibits;
  auto& state = ui.state<ExhibitState>("exhibit");
  if (state.run != run.runs()) state = {.run = run.runs()};
  const auto count = static_cast<int>(panes.size());
  const int shown = state.picked.value_or(run.frame().featured_exhibit) % count;
  if (count > 1 && icon_button(ui, card.heading, Icon::right, "Next view")) state.picked = shown + 1;
  if (count > 1 && icon_button(ui, card.heading, Icon::left, "Previous view"))
    state.picked = shown + count - 1;
  Pane pane = panes[shown];
  ui.describe({"img", pane.title, card.body, "exhibit chart"});
  card_title(ui, card.heading, std::exchange(pane.title, ""));
  const Shape* clicked = state.view.show(ui, "pane", pane, card.body, run.revision());
  if (clicked != nullptr && !clicked->opens.empty()) show_plan(run, clicked->opens);
}

}  // namespace swarmlab::web
