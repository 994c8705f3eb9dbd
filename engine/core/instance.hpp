#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/candidate.hpp"
#include "engine/formats/json.hpp"
#include "engine/formats/tables/layout.hpp"
#include "engine/picture/picture.hpp"

namespace swarmlab {

/// How keys become a solution. This is all that a search blind to the problem gets to see.
struct Decoder {
  /// A stage is a phase of its own in every algorithm: sorting, then batching or repairing, say.
  struct Stage {
    std::string title;
    std::string help;

    /// Every stage leaves a plan that `cost` and Instance::picture accept, even if an infeasible one.
    std::function<void(Keys, Plan&)> apply;

    /// Tells what the stage made of one member, which is called `who` ("Particle 4").
    std::function<std::string(const std::string& who, Keys, const Plan&)> narrate;
  };

  /// What a key stands for.
  struct Key {
    std::string label;  ///< Short: "C".
    std::string name;   ///< For a sentence: "job C".
    int item = no_item;
    std::optional<Ink> ink;  ///< By default its item's, or else a neutral one.
  };

  /// One choice on the way from keys to a solution.
  struct Decision {
    std::string words;  ///< What was chosen, and why.
    Plan plan;          ///< The solution so far, which Instance::picture accepts.
    int key = -1;       ///< The one that decided it, if any.
  };

  std::vector<Key> keys;
  std::vector<Stage> stages;
  std::function<Cost(const Plan&)> cost;

  /// Optional: the keys that compete for an order, first to last, for the page to show the sorting.
  std::function<void(Keys, std::vector<int>&)> rank;
  std::string rank_title = "Smallest key first";

  /// The stages told one decision at a time. The last decision's plan is the one that they give.
  std::function<std::vector<Decision>(Keys)> explain;

  std::string plural;     ///< What the plans are: "schedules".
  std::int64_t work = 1;  ///< Of one stage or evaluation, for Slice.

  /// Whether `explain` tells the decision at `place`. Each holds a plan, so of very many only a sample is
  /// told, which ends with the last.
  static bool tells(int place, int decisions) {
    constexpr int most = 600;
    return (decisions - 1 - place) % ((decisions + most - 1) / most) == 0;
  }

  int dimensions() const { return static_cast<int>(keys.size()); }

  Cost evaluate(Keys position, Plan& plan) const {
    for (const Stage& stage : stages) stage.apply(position, plan);
    return cost(plan);
  }
};

struct Verdict {
  std::optional<double> objective;  ///< Missing where the solution is too broken to have one.
  std::vector<std::string> violations;
  std::string misstatement;  ///< Where a result states another objective than its solution has.

  bool feasible() const { return violations.empty(); }
};

/// One problem's data. It never changes, and is always held by a shared pointer.
class Instance : public std::enable_shared_from_this<Instance> {
 public:
  virtual ~Instance() = default;

  /// The instance JSON's fields after "name".
  virtual Json fields() const = 0;

  /// The same as a table to edit. Its name is left empty.
  virtual Sheet sheet() const = 0;
  virtual std::string csv() const { return tables::csv_text(sheet()); }

  /// "40 jobs".
  virtual std::string size() const = 0;

  /// A hash of all that affects the objective, by which a known instance is recognised.
  virtual std::uint64_t fingerprint() const = 0;

  /// The decoder keeps the instance alive.
  virtual Decoder decoder() const = 0;

  /// The "solution" of the result JSON.
  virtual Json solution(const Plan& plan) const = 0;

  /// The slow, obvious evaluator, which every reported solution passes. A solution of the wrong shape is an
  /// InputError.
  virtual Verdict check(const Field& solution) const = 0;

  /// `keys` are those behind the plan, or empty where it has none.
  virtual Picture picture(const Plan& plan, Keys keys) const = 0;

  /// Plans to compare with, such as the one that a paper prints. They never reach a search.
  virtual std::vector<NamedPlan> landmarks() const { return {}; }

  /// The integer model in LP format, where the problem has one.
  virtual std::optional<std::string> integer_model() const { return {}; }

  /// This instance as what it is, for its own problem's algorithms.
  template <class Derived>
  const Derived& as() const {
    return static_cast<const Derived&>(*this);
  }

  /// The same, kept alive.
  template <class Derived>
  std::shared_ptr<const Derived> shared_as() const {
    return std::static_pointer_cast<const Derived>(shared_from_this());
  }
};

}  // namespace swarmlab
