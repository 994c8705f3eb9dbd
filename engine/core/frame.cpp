#include "engine/core/frame.hpp"

#include <algorithm>

#include "engine/core/key_views.hpp"
#include "engine/core/study.hpp"
#include "engine/core/timeline.hpp"

namespace swarmlab {
namespace {

std::vector<SwarmView::Arrow> arrows_of(const Inspection& inspection, const Projection& project) {
  std::vector<SwarmView::Arrow> arrows;
  Spot tip;
  for (const Term& term : inspection.terms) {
    if (term.values.empty()) continue;
    const Spot spot = project(term.values);
    if (term.part == Term::Part::origin) tip = spot;
    if (term.part != Term::Part::addend) continue;
    arrows.push_back({tip, {tip.x + spot.x, tip.y + spot.y}, term.role});
    tip = arrows.back().to;
  }
  return arrows;
}

SwarmView swarm_of(const Crowd& crowd, const Timeline& timeline, const Inspection& inspection) {
  const Projection project(crowd.keys->columns());
  SwarmView swarm{crowd.noun, project(*crowd.keys), *crowd.costs};
  if (crowd.personal_bests != nullptr) swarm.personal_bests = project(*crowd.personal_bests);
  if (crowd.trials != nullptr) swarm.trials = project(*crowd.trials);
  swarm.trails.assign(timeline.trails().begin(), timeline.trails().end());
  swarm.leader = project(crowd.leader->keys);
  swarm.leader_cost = crowd.leader->cost;
  swarm.arrows = arrows_of(inspection, project);
  swarm.camera = timeline.camera();
  if (swarm.camera.radius == 0) swarm.camera.follow(swarm.members, swarm.leader);
  return swarm;
}

std::vector<TraceRow> history_of(const Timeline& timeline) {
  constexpr std::int64_t most_rows = 400;
  const Run& run = timeline.run();
  const std::int64_t rows = run.progress().iteration + (run.between_iterations() ? 1 : 0);
  std::int64_t stride = 1;
  while (rows / stride > most_rows) stride *= 2;
  std::vector<TraceRow> history;
  for (std::int64_t row = 0; row < rows - 1; row += stride) history.push_back(timeline.trace()[row]);
  if (rows > 0) history.push_back(timeline.trace()[rows - 1]);
  return history;
}

/// A member's stored cost lags behind its plan from decoding until evaluation.
Candidate solution_of(const Crowd& crowd, int member, const Decoder& decoder) {
  Candidate solution;
  solution.assign((*crowd.keys)[member], (*crowd.plans)[member], decoder.cost((*crowd.plans)[member]));
  return solution;
}

void show_decision(Frame& frame, const Decoder& decoder, Candidate& pictured) {
  std::vector<Decoder::Decision> decisions;
  if (decoder.explain) decisions = decoder.explain(pictured.keys);
  int& chosen = frame.choice.decision;
  chosen = std::min(chosen, static_cast<int>(decisions.size()) - 1);
  if (chosen < 0) return;
  frame.decoding = {static_cast<int>(decisions.size()), decisions[chosen].words, decisions[chosen].key};
  pictured.cost = decoder.cost(decisions.back().plan);
  pictured.plan = std::move(decisions[chosen].plan);
}

}  // namespace

Frame frame_of(const Study& study, const Timeline& timeline, Choice choice,
               const std::vector<NamedPlan>& own_plans) {
  const Run& run = timeline.run();
  const Search& search = run.search();
  const Crowd crowd = search.crowd();
  choice.member = std::clamp(choice.member, 0, crowd.keys->rows() - 1);
  const Focus focus{run.line(), !run.mid_phase(), choice.member};
  const Search& before = timeline.before().search();
  const Instance& instance = *study.instance.data;
  const auto& decoder_of = study.algorithm->decoder_of;
  const Decoder decoder =
      decoder_of ? decoder_of(instance, study.parameters, choice.member) : instance.decoder();
  const Keys keys = (*crowd.keys)[choice.member];
  Exhibit exhibit = search.exhibit(before, focus);
  for (NamedPlan& landmark : instance.landmarks()) exhibit.plans.push_back(std::move(landmark));
  exhibit.plans.insert(exhibit.plans.end(), own_plans.begin(), own_plans.end());
  const auto named = std::find_if(exhibit.plans.begin(), exhibit.plans.end(),
                                  [&](const NamedPlan& plan) { return plan.title == choice.named_plan; });
  Candidate pictured = run.progress().best;
  if (named != exhibit.plans.end()) {
    pictured.assign({}, named->plan, decoder.cost(named->plan));
  } else {
    choice.named_plan.clear();
    if (choice.pictured) pictured = solution_of(crowd, choice.member, decoder);
  }

  Frame frame{run.progress().iteration, run.progress().evaluations, run.line(), run.mid_phase(), choice};
  if (choice.pictured && choice.decision >= 0) show_decision(frame, decoder, pictured);
  frame.narration = search.narrate(before, focus);
  frame.picture = instance.picture(pictured.plan, pictured.keys);
  for (Pane& pane : exhibit.beside_picture) frame.picture.panes.push_back(std::move(pane));
  frame.pictured_cost = pictured.cost;
  frame.inspection = search.inspect(before, focus);
  frame.swarm = swarm_of(crowd, timeline, frame.inspection);
  frame.exhibits = std::move(exhibit.panes);
  frame.featured_exhibit = exhibit.featured;
  frame.keys.assign(keys.begin(), keys.end());
  if (decoder.rank) decoder.rank(keys, frame.ranking);
  if (choice.lens == Lens::slice)
    frame.lens = slice_view(decoder, crowd, choice.member, choice.across, choice.up);
  if (choice.lens == Lens::keys) frame.lens = key_map(decoder, crowd, choice.member);
  frame.history = history_of(timeline);
  put_swarm_on_map(frame, decoder);
  return frame;
}

}  // namespace swarmlab
