#include "web/ui/explore/placement.hpp"

#include "web/ui/explore/panels.hpp"

namespace swarmlab::web {
namespace {

bool in_sight(const RunLink& run, Panel panel) {
  const Layout& layout = run.layout();
  const bool presented =
      panel == Panel::algorithm || panel == Panel::board || panel == layout.enlarged.value_or(Panel::picture);
  return layout.shows(panel) && (panel != Panel::exhibit || !run.frame().exhibits.empty()) &&
         (presented || !layout.presenting);
}

void place_side(const RunLink& run, Box side, Placement& placed) {
  const bool both = in_sight(run, Panel::algorithm) && in_sight(run, Panel::parameters);
  if (in_sight(run, Panel::algorithm)) {
    const float height = both ? std::min(algorithm_height(run), side.height() - 140) : side.height();
    placed.push_back({Panel::algorithm, cut_top(side, height, theme::gap)});
  }
  if (in_sight(run, Panel::parameters)) placed.push_back({Panel::parameters, side});
}

}  // namespace

Placement in_columns(const RunLink& run, Box area, bool member_in_front) {
  Placement placed;
  // On an upright screen, full-height columns would be mostly empty.
  if (run.layout().presenting) area.bottom = std::min(area.bottom, area.top + 0.75F * area.width());
  if (in_sight(run, Panel::algorithm) || in_sight(run, Panel::parameters))
    place_side(run, cut_left(area, 304, theme::gap), placed);
  const Layout& layout = run.layout();
  if (run.board()) {
    placed.push_back(
        {Panel::picture,
         cut_top(area, area.height() * (run.frame().picture.height > 200 ? 0.54F : 0.42F), theme::gap)});
    placed.push_back({Panel::board, area});
    return placed;
  }
  if (layout.enlarged || layout.presenting) {
    const Panel panel = layout.enlarged.value_or(Panel::picture);
    placed.push_back(
        {panel == Panel::exhibit && run.frame().exhibits.empty() ? Panel::picture : panel, area});
    return placed;
  }
  const auto share = [&](Panel panel, float weight) { return in_sight(run, panel) ? weight : 0; };
  const bool tall = run.frame().picture.height > 200 || run.frame().choice.decision >= 0;
  const bool crowded = tall && area.height() < 900 && in_sight(run, Panel::picture) &&
                       in_sight(run, Panel::convergence) && in_sight(run, Panel::member);
  const bool swapped = crowded && member_in_front;
  const Panel middle = swapped ? Panel::member : Panel::convergence;
  const std::vector<float> across{share(Panel::swarm, 1), share(middle, swapped ? 2.2F : 1.1F),
                                  swapped ? 0 : share(Panel::exhibit, 0.95F)};
  const float member =
      crowded ? 0 : share(Panel::member, std::max(member_height(run), area.height() * 0.24F));
  const float rest = area.height() - member - (member > 0 ? 2.0F : 1.0F) * theme::gap;
  const float picture =
      rest * (tall ? std::clamp((run.frame().picture.height + 110) / rest, 0.56F, 0.65F) : 0.47F);
  const bool plots = across[0] + across[1] + across[2] > 0;
  const std::vector<Box> rows =
      divided(area, {share(Panel::picture, picture), plots ? rest - picture : 0, member}, theme::gap, true);
  const std::vector<Box> row = divided(rows[1], across, theme::gap);
  const Placement wanted{{Panel::picture, rows[0]},
                         {Panel::swarm, row[0]},
                         {middle, row[1], crowded},
                         {Panel::exhibit, row[2]},
                         {Panel::member, rows[2]}};
  std::copy_if(wanted.begin(), wanted.end(), std::back_inserter(placed),
               [](const Placed& one) { return one.box.width() > 0; });
  return placed;
}

Placement in_a_stack(const RunLink& run, Box area) {
  Placement placed;
  const bool paired = area.width() > 680;
  const auto add = [&](Panel panel, float height) {
    if (in_sight(run, panel)) placed.push_back({panel, cut_top(area, height, theme::gap)});
  };
  const auto add_pair = [&](Panel left, Panel right, float height, float right_height) {
    if (!paired || !in_sight(run, left) || !in_sight(run, right))
      return add(left, height), add(right, right_height);
    const std::vector<Box> halves = divided(cut_top(area, height, theme::gap), {1, 1}, theme::gap);
    placed.insert(placed.end(), {{left, halves[0]}, {right, halves[1]}});
  };
  const float decisions = run.frame().choice.decision < 0 ? 0 : paired ? 48 : 114;
  add(Panel::picture, decisions + (paired ? run.frame().picture.height + 110 : stacked_picture_height(run)));
  if (run.board()) add(Panel::board, 520);
  add_pair(Panel::algorithm, Panel::swarm, algorithm_height(run), 320);
  add_pair(Panel::convergence, Panel::parameters, 290, parameters_height(run));
  add(Panel::exhibit, 260);
  add(Panel::member, member_height(run));
  return placed;
}

}  // namespace swarmlab::web
