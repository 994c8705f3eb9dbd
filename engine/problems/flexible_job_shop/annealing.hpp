#pragma once

#include "engine/core/parameters.hpp"
#include "engine/core/random.hpp"
#include "engine/problems/flexible_job_shop/graph.hpp"

namespace swarmlab::flexible_job_shop {

/// The cooling schedule of the paper's section 4.3.
struct Cooling {
  /// `start_temperature`, `end_temperature` and `cooling`.
  static Parameters parameters(const Shop& shop);
  explicit Cooling(const Parameters& values);

  int epochs() const { return static_cast<int>(temperatures.size()); }

  std::vector<double> temperatures;  ///< One for each epoch.
};

/// Anneals the machine orders of one assignment. An epoch tries every pair of neighbours on every machine
/// once.
class Annealing {
 public:
  enum class Fate : std::uint8_t { none, cycle, no_worse, risked, refused };

  /// One swap that was tried.
  struct Trial {
    Fate fate = Fate::none;
    int first = 0;
    int second = 0;
    int machine = 0;
    int epoch = 0;
    double change = 0;  ///< In the weighted sum.
    double draw = 0;    ///< The random number that a worse swap was judged by.

    bool kept() const { return fate == Fate::no_worse || fate == Fate::risked; }
  };

  void begin(const Shop& shop, const Plan& plan, Random random);
  bool cold(const Cooling& cooling) const { return epoch_ >= cooling.epochs() || !has_pairs_; }

  /// Tries the next swap. It must not be cold.
  const Trial& try_swap(const Shop& shop, const Cooling& cooling);

  const Graph& graph() const { return graph_; }
  const Trial& last_trial() const { return trial_; }

  /// How many epochs are finished.
  int epoch() const { return epoch_; }

  /// Tells the last trial.
  std::string narrate(const Shop& shop, const Cooling& cooling) const;
  void digest(Digest& digest) const { digest.add_all(graph_, epoch_, machine_, index_); }

 private:
  Fate judge(const Shop& shop, double temperature);
  void find_pair();

  Graph graph_;
  Random random_;
  Trial trial_;
  int epoch_ = 0;
  int machine_ = 0;
  int index_ = 0;
  bool has_pairs_ = false;
};

}  // namespace swarmlab::flexible_job_shop
