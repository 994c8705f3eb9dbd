#pragma once

#include "engine/problems/selective_sequencing/survey.hpp"
#include "engine/problems/selective_sequencing/tour.hpp"

namespace swarmlab::selective_sequencing {

/// A plan that is being changed, and the jobs that the change has affected so far.
struct Draft {
  Tour tour;
  Plan unsettled;  ///< Jobs whose following setup is new, and may be worth shortening.
  Plan forced;     ///< Put in by the disturbance, and the last to be trimmed.
  Plan barred;     ///< Taken out by it, and not to return in this round.

  /// Only scratch space, which keeps its memory between rounds.
  struct Offer {
    int job;
    int before;
    int after;
    double time;
    double luck;
  };
  std::vector<Offer> offers;

  void digest(Digest& digest) const { digest.add_all(tour, unsettled, forced, barred); }
};

/// The moves that change a draft's selection and order together.
class Reshaper {
 public:
  /// Weight that a line is short of is worth `urgency` more than other weight.
  Reshaper(const Survey& survey, Draft& draft, Random& random, double urgency)
      : survey_(survey),
        shop_(survey.shop()),
        draft_(draft),
        tour_(draft.tour),
        random_(random),
        urgency_(urgency) {}

  /// Takes a few jobs out, forces a few in, or exchanges two stretches. This may break any limit.
  void disturb();

  /// Shortens the setups, trims jobs until every upper limit holds, and fills what room is left.
  void mend();

 private:
  using Offer = Draft::Offer;

  void insert(int before, int job);
  void remove(int job);
  void lift_string();
  void force_chain();
  void exchange_stretches();
  int draw_outsider();

  bool shorten();
  bool exchange_after(int job);
  bool reverse_after(int job);

  void trim();
  int least_useful(int line, double overrun);

  bool fill();
  void gather_offers();
  bool has_room_for(int index) const;
  void place(Offer& offer) const;
  void consider(Offer& offer, int before, int after) const;
  double lack(int line) const { return excess(shop_.lines[line].demand, tour_.usage().loads[line]); }

  const Survey& survey_;
  const Shop& shop_;
  Draft& draft_;
  Tour& tour_;
  Random& random_;
  double urgency_;
};

}  // namespace swarmlab::selective_sequencing
