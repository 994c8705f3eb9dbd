#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/hybrid_state.hpp"
#include "engine/problems/selective_sequencing/picture.hpp"

namespace swarmlab::selective_sequencing {
namespace {

Pane shares_pane(const Neighbourhoods& neighbourhoods, std::int64_t iteration) {
  constexpr Role roles[]{Role::accent, Role::nearby, Role::own, Role::local, Role::inertia, Role::best};
  const bool adaptive = neighbourhoods.choosing() == Choosing::adaptive;
  const auto now = static_cast<double>(iteration);
  Plot plot{"Iteration", adaptive ? "Probability of each block size, %" : "Rounds with each block size, %",
            std::max(now, 5.0)};
  for (int block = 1; block <= neighbourhoods.count(); ++block) {
    Plot::Series series{Plot::Style::line, counted(block, "job"), {roles[(block - 1) % std::size(roles)]}};
    for (const Neighbourhoods::Sample& sample : neighbourhoods.history()) {
      if (sample.iteration == now) break;
      series.x.push_back(sample.iteration);
      series.y.push_back(100 * sample.shares[block - 1]);
    }
    series.x.push_back(now);
    series.y.push_back(100 * neighbourhoods.share(block));
    plot.series.push_back(std::move(series));
  }
  return {"Neighbourhoods", std::move(plot)};
}

Pane search_pane(const Shop& shop, const BlockSearch& search, bool under_way) {
  Gantt gantt{"Time", time_extent(shop)};
  gantt.notes_title = "Ends";
  const auto add_row = [&](const char* label, const TimedSequence& sequence) {
    const int copy = static_cast<int>(gantt.rows.size());
    gantt.rows.push_back({.label = label,
                          .height = 24,
                          .bars = sequence_bars(shop, sequence.jobs, copy),
                          .note = sequence.jobs.empty() ? "" : readable(sequence.makespan)});
  };
  add_row("Start", search.start());
  add_row("Best", search.shortest());
  add_row("Trial", under_way ? search.trial() : TimedSequence{});
  return {"Local search", std::move(gantt)};
}

/// Each bar is the weight that an elite selects, and opens its plan.
Pane pool_pane(const Hybrid& hybrid, const AtHybrid& at, int chosen, std::vector<NamedPlan>& plans) {
  const Shop& shop = *hybrid.shop;
  const std::vector<Elite>& elites = at.now.pool.members();
  Gauges chart{{}, "Weight selected", "Cost", readable(shop.capacity) + " (new)"};
  for (int place = 0; place < hybrid.pool_size; ++place) {
    chart.gauges.push_back({std::to_string(place + 1), shop.capacity, {}, shop.capacity});
    if (place >= std::ssize(elites)) continue;
    const Elite& elite = elites[place];
    const Cost cost = elite.solution.cost;
    Gauges::Gauge& gauge = chart.gauges.back();
    gauge.opens = fmt::format("Elite {}", place + 1);
    gauge.tooltip = fmt::format("{} costs {}\n{}, ending at {}\nJoined in iteration {}", gauge.opens,
                                cost_text(cost), counted(elite.solution.plan.size(), "job"),
                                readable(elite.makespan), readable(elite.joined));
    gauge.stressed = place == chosen;
    gauge.faulty = !cost.feasible();
    gauge.note = gauge.faulty
                     ? readable(cost.shortfall) + " short"
                     : (elite.joined == at.now.progress.iteration ? "(new) " : "") + readable(cost.objective);
    const Ink ink{gauge.stressed ? Role::accent : Role::best};
    gauge.parts = {{no_item, place, shop.capacity - cost.objective, ink.faded(gauge.stressed ? 1 : 0.55F), "",
                    gauge.tooltip}};
    plans.push_back({gauge.opens, elite.solution.plan});
  }
  return {"Elite pool", std::move(chart)};
}

}  // namespace

Exhibit exhibit_hybrid(const Hybrid& hybrid, const AtHybrid& at) {
  const Polish& polish = at.now.polish;
  const bool searching = at.now.progress.cursor > 0 && at.after("leader") && !at.after("search");
  const bool searched = at.after("search") && !at.after("refill");
  const bool begun = polish.neighbourhoods.count() > 0;
  Exhibit exhibit{{shares_pane(begun ? polish.neighbourhoods : hybrid.untried, at.now.progress.iteration),
                   search_pane(*hybrid.shop, polish.search, searching)}};
  if (searching) exhibit.featured = 1;
  if (hybrid.pool_size == 0) return exhibit;
  const int chosen = searching || searched ? polish.source : at.after("refill") ? polish.destination : -1;
  exhibit.panes.push_back(pool_pane(hybrid, at, chosen, exhibit.plans));
  if (at.after("leader") && !searching && !at.after("search")) exhibit.featured = 2;
  return exhibit;
}

}  // namespace swarmlab::selective_sequencing
