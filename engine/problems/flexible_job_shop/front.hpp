#pragma once

#include "engine/core/inspection.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {

/// The schedules seen so far that no other equals or beats in all three objectives. It is only shown, and
/// never steers a search.
class Front {
 public:
  /// Beyond so many, the one with the highest weighted sum is dropped.
  static constexpr int capacity = 60;

  struct Entry {
    Objectives values;
    Plan plan;
    int serial = 0;  ///< So many came before it.

    void digest(Digest& digest) const { digest.add_all(values, plan, serial); }
  };

  void offer(const Shop& shop, const Plan& plan);

  /// From the lowest weighted sum up.
  const std::vector<Entry>& entries() const { return entries_; }

  /// The chart beside the picture, with the plans that its dots open.
  Exhibit exhibit(const Shop& shop) const;

  std::string narrate(const Front& before) const;
  void digest(Digest& digest) const { digest.add_all(entries_, admitted_); }

 private:
  std::vector<Entry> entries_;
  int admitted_ = 0;
};

}  // namespace swarmlab::flexible_job_shop
