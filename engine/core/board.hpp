#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/core/instance.hpp"

namespace swarmlab {

/// A plan as lanes of cards, for building one by hand. It is plain data, made afresh from each plan.
struct Board {
  struct Card {
    int identity = 0;  ///< Unique on the board and the same for every plan.
    int item = no_item;
    std::string label;
    std::string tooltip;
    Ink ink;
    bool faulty = false;     ///< Late, say.
    std::vector<int> lanes;  ///< The only ones that can take it. If empty, any of its group can.
  };

  struct Lane {
    std::string title;
    std::string note;  ///< Its load, say.
    bool faulty = false;
    bool ordered = true;  ///< If not, a card's place means nothing, and the board chooses it.
    int group = 0;        ///< Cards move only between lanes of one group.
    std::vector<Card> cards;
  };

  /// Puts a card, named by its identity, at `place` among the other cards of a lane. A place past the last
  /// one means the end.
  struct Move {
    int card = 0;
    int lane = 0;
    int place = 0;
  };

  std::string help;  ///< What to do, in a sentence or two.
  std::vector<Lane>
      lanes;  ///< Their number can change with the plan: there is always one spare vehicle, say.
};

/// A plan with all that the page says of it. Instance::picture draws it, however wrong it is.
struct HandPlan {
  Plan plan;
  Board board;
  Cost cost;                            ///< Infeasible exactly where there are violations.
  std::vector<std::string> violations;  ///< As Instance::check names them.
};

/// Lets a user build plans for one instance, which it keeps alive. It holds no plan itself, so undo is a
/// stack of plans, and any complete plan of a search can be taken over.
class Planner {
 public:
  struct Outcome {
    Plan plan;            ///< The old one where the move is refused.
    std::string refusal;  ///< A sentence that says why no plan can stand for the move. Empty if it was made.
  };

  /// A plan handed to a swarm, and what the decoder makes of it.
  struct Particle {
    Candidate decoded;
    bool same = false;  ///< Whether that is the very solution handed over.
  };

  explicit Planner(const Instance& instance) : instance_(instance.shared_from_this()) {}
  virtual ~Planner() = default;

  /// An artless plan to start from.
  virtual Plan start() const = 0;

  HandPlan describe(const Plan& plan) const;
  Outcome move(const Plan& plan, Board::Move move) const;
  Particle particle(const Plan& plan) const;

 protected:
  /// The identities of each lane's cards.
  using Arrangement = std::vector<std::vector<int>>;

  virtual Board board(const Plan& plan) const = 0;

  /// `lanes` is the board of `before` with the move made, whose place is in range by now.
  virtual Outcome arrange(const Arrangement& lanes, const Plan& before, Board::Move move) const = 0;

  /// Keys that decode to this plan, or to one as near as the decoder allows.
  virtual std::vector<double> keys(const Plan& plan) const = 0;

  /// What Instance::check is asked about. Its violations must number things as the lanes do.
  virtual Json solution(const Plan& plan) const;

  template <class Derived>
  const Derived& instance_as() const {
    return instance_->as<Derived>();
  }

 private:
  std::shared_ptr<const Instance> instance_;
};

}  // namespace swarmlab
