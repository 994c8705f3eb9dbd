#pragma once

#include <span>

#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// What a search wants to know of a shop beforehand, so that it tries only promising moves.
class Survey {
 public:
  struct Link {
    int job;
    double setup;
  };

  explicit Survey(SharedShop shop);

  const Shop& shop() const { return *shop_; }

  /// The jobs with the shortest setups from and to this one, shortest first. Shop::idle counts as a job.
  std::span<const Link> successors(int job) const { return row(successors_, job); }
  std::span<const Link> predecessors(int job) const { return row(predecessors_, job); }

  /// The jobs by their time and shortest setup per weight, least first.
  const Plan& promising() const { return promising_; }

  bool symmetric() const { return symmetric_; }
  double mean_weight() const { return mean_weight_; }

 private:
  std::span<const Link> row(const std::vector<Link>& links, int job) const {
    return {links.data() + job * width_, width_};
  }
  std::vector<Link> nearest(bool outgoing) const;

  SharedShop shop_;
  std::size_t width_;
  std::vector<Link> successors_;
  std::vector<Link> predecessors_;
  Plan promising_;
  bool symmetric_ = true;
  double mean_weight_ = 0;
};

}  // namespace swarmlab::selective_sequencing
