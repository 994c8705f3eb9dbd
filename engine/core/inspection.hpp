#pragma once

#include <string>
#include <vector>

#include "engine/core/candidate.hpp"
#include "engine/picture/picture.hpp"

namespace swarmlab {

/// An algorithm's population, for drawing and statistics. It points into the state, and dies with it.
struct Crowd {
  std::string noun;  ///< "particle", "individual".
  const Matrix* keys = nullptr;
  const std::vector<Plan>* plans = nullptr;
  const std::vector<Cost>* costs = nullptr;
  const Candidate* leader = nullptr;
  const Matrix* personal_bests = nullptr;       ///< Optional.
  const Matrix* trials = nullptr;               ///< Optional: where each member might go.
  const std::vector<Cost>* outcomes = nullptr;  ///< Optional: costs to plot in place of the members'.
  bool travels = true;                          ///< Whether a member's successive positions make a trail.
};

/// One line of a member's arithmetic, with a number for each key.
struct Term {
  enum class Part : std::uint8_t {
    plain,
    origin,  ///< The position from which the addends' arrows start.
    addend,
    total,
    factor,  ///< It goes into the next addend, and is shown where there is room.
  };

  std::string label;
  std::string help;
  Role role = Role::text;
  Part part = Part::plain;
  std::vector<double> values;  ///< Empty until the phase that computes them has run.
  std::vector<Role> sources;   ///< Optional: where each value came from.
  std::string arrow;           ///< An addend's name in the swarm's legend.
};

/// What happens to one member in this iteration.
struct Inspection {
  std::string formula;
  std::vector<Term> terms;
  int notable_key = -1;  ///< The one that the narration speaks of.
};

/// What an algorithm shows of itself besides its population.
struct Exhibit {
  std::vector<Pane> panes;           ///< The same titles at every step. The page shows one at a time.
  int featured = 0;                  ///< The pane that suits this phase.
  std::vector<Pane> beside_picture;  ///< Added to the solution's picture.
  std::vector<NamedPlan> plans;      ///< What the panes' shapes open.
};

}  // namespace swarmlab
