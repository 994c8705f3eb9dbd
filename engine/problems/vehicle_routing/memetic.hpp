#pragma once

#include "engine/problems/vehicle_routing/elite.hpp"
#include "engine/problems/vehicle_routing/held_plans.hpp"
#include "engine/problems/vehicle_routing/strings.hpp"

// The search behind `best`. A round removes strings and reinserts them, a cooling is a run of rounds under a
// falling temperature, and each cooling improves either a founder, built from nothing, or a child of two
// plans of the elite. Coolings are short at first, so that there is a good plan whenever the search is
// stopped.
namespace swarmlab::vehicle_routing {

struct MemeticSettings {
  SharedDeliveries instance;
  Workshop workshop;
  double temperature;  ///< A founder's first, in mean legs.
  int elite_size;
};

struct Cooling {
  int rounds = 0;
  int done = 0;
  double heat = 0;   ///< The temperature, in mean legs.
  double decay = 1;  ///< For each round.
  double mean_leg = 0;
  int lenient_rounds = 0;  ///< In so many first rounds, customers may stay out at a penalty.
  std::vector<int> focus;  ///< The customers around which strings are removed; all, where this is empty.
  int host = -1;           ///< The parents' ranks in the elite, for a child.
  int donor = -1;
  int grafted = 0;
  bool reheated = false;  ///< A founder that starts from the elite's best, and not from nothing.
  Plan best;
  Cost best_cost = Cost::worst();

  bool over() const { return done >= rounds; }
  bool founder() const { return host < 0; }
  double temperature() const { return heat * mean_leg; }

  /// For each customer left out in this round.
  double penalty() const;

  void digest(Digest& digest) const {
    digest.add_all(rounds, done, heat, decay, mean_leg, lenient_rounds, focus, host, donor, grafted, best,
                   best_cost, reheated ? 1 : 0);
  }
};

/// The last round, for the narration.
struct Round {
  Ruin ruin;
  int removed = 0;
  int left_out = 0;
  double before = 0;     ///< The length that it started from.
  double after = 0;      ///< Infinite where reinsertion gave up.
  double allowance = 0;  ///< How much worse it was allowed to be.
  bool kept = false;

  void digest(Digest& digest) const {
    digest.add_all(ruin, removed, left_out, before, after, allowance, kept ? 1 : 0);
  }
};

/// What has happened since the elite was last empty.
struct Era {
  int founder_length = 0;  ///< The rounds of the last founder.
  double founder_rounds = 0;
  double child_rounds = 0;
  int fruitless = 0;  ///< Coolings since the elite's best last improved.

  void digest(Digest& digest) const {
    digest.add_all(founder_length, founder_rounds, child_rounds, fruitless);
  }
};

/// Member 0 is the plan at work, and the others show the elite.
class MemeticState : public DirectState {
 public:
  void begin(const MemeticSettings& settings);

  /// Starts a founder or a child.
  void start_cooling(const MemeticSettings& settings);

  /// The three steps of a round. Where it is `hasty`, reinsertion gives up once the round is lost.
  void remove(const MemeticSettings& settings);
  void reinsert(const MemeticSettings& settings, bool hasty);
  void decide(const MemeticSettings& settings);

  /// Offers the finished cooling's best plan to the elite.
  void finish_cooling(const MemeticSettings& settings);

  /// Makes the plan at work member 0. Customers that are out show as `stranded`, or else as waiting.
  void show_draft(const MemeticSettings& settings, bool stranded = true);

  void digest(Digest& digest) const;

  Elite elite;
  Cooling cooling;
  Round round;
  Era era;
  int rounds_kept = 0;     ///< In this iteration.
  int admitted_rank = -1;  ///< Of the last cooling's plan.

 private:
  bool wants_founder(const MemeticSettings& settings) const;
  void start_founder(const MemeticSettings& settings, Random& random);
  void start_child(const MemeticSettings& settings, Random& random);
  void complete(const MemeticSettings& settings, const Plan& plan, Random& random);
  void note_draft(const MemeticSettings& settings);
  bool serves_better();
  Random round_random(std::uint64_t step) const;

  Draft draft_;
  std::vector<double> absences_;  // For each customer, the rounds in which it fitted nowhere.
  Reinsertion reinsertion_;
  Plan scratch_;
};

}  // namespace swarmlab::vehicle_routing
