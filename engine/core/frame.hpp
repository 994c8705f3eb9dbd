#pragma once

#include <string>
#include <vector>

#include "engine/core/camera.hpp"
#include "engine/core/inspection.hpp"
#include "engine/core/trace.hpp"
#include "engine/picture/picture.hpp"

namespace swarmlab {

class Timeline;
struct Study;

/// The population, projected to the plane.
struct SwarmView {
  struct Arrow {
    Spot from;
    Spot to;
    Role role = Role::text;
  };

  std::string noun;
  std::vector<Spot> members;
  std::vector<Cost> costs;
  std::vector<Spot> personal_bests;       ///< Empty where the algorithm has none.
  std::vector<Spot> trials;               ///< Likewise.
  std::vector<std::vector<Spot>> trails;  ///< Earlier positions of all members, oldest first.
  Spot leader;
  Cost leader_cost;
  std::vector<Arrow> arrows;  ///< The chosen member's terms, tip to tail.
  Camera camera;
};

/// How the population is looked at: projected, on a slice through two keys, or as a map of all keys.
enum class Lens : std::uint8_t { plane, slice, keys };

/// Which member the user has chosen, and which solution the picture shows: by default the best.
struct Choice {
  int member = 0;
  bool pictured = false;
  std::string named_plan;  ///< A NamedPlan's title. It goes before the member, for as long as it exists.
  int decision = -1;       ///< From 0: the pictured member's keys are decoded only so far.
  Lens lens = Lens::plane;
  int across = 0;  ///< The two keys of a slice.
  int up = 1;
};

/// The chosen decision, on the way from a member's keys to its solution.
struct Decoding {
  int decisions = 0;
  std::string words;
  int key = -1;
};

/// All that the screen shows of one step. It depends on that step alone, not on the way there.
struct Frame {
  std::int64_t iteration = 0;
  std::int64_t evaluations = 0;
  int line = 0;
  bool mid_phase = false;
  Choice choice;
  std::string narration;
  Picture picture;
  Cost pictured_cost;
  SwarmView swarm;
  Inspection inspection;
  std::vector<Pane> exhibits;
  int featured_exhibit = 0;
  std::vector<double> keys;       ///< The chosen member's.
  std::vector<int> ranking;       ///< Those of its keys that compete for an order, first to last.
  std::vector<TraceRow> history;  ///< Up to this step, thinned to a few hundred rows.
  Decoding decoding;
  std::optional<Pane> lens;  ///< Where the choice is not the plane.
};

/// The timeline must have finished its first phase. The choice may also name one of `own_plans`.
Frame frame_of(const Study& study, const Timeline& timeline, Choice choice,
               const std::vector<NamedPlan>& own_plans = {});

}  // namespace swarmlab
