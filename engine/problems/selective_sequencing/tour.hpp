#pragma once

#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// A sequence closed into a ring by Shop::idle. It knows each job's neighbours and all that it takes up.
class Tour {
 public:
  void assign(const Shop& shop, const Plan& sequence);
  Plan sequence() const { return {ring_.begin() + 1, ring_.end() - 1}; }

  const Usage& usage() const { return usage_; }
  int length() const { return static_cast<int>(ring_.size()) - 2; }
  bool has(int job) const { return places_[job] >= 0; }

  /// The jobs stand at places 1 to length(), and `idle` at 0 and again after them.
  int at(int place) const { return ring_[place]; }
  int place(int job) const { return places_[job]; }
  int next(int job) const { return ring_[places_[job] + 1]; }
  int previous(int job) const { return ring_[places_[job] > 0 ? places_[job] - 1 : length()]; }

  /// How many steps round the ring lead from one job to another.
  int steps(int from, int to) const {
    const int difference = places_[to] - places_[from];
    return difference < 0 ? difference + length() + 1 : difference;
  }

  void insert(const Shop& shop, int before, int job);
  void remove(const Shop& shop, int job);

  /// Cuts the ring after three different jobs, and joins the pieces in the only other way that reverses none.
  void exchange(const Shop& shop, int a, int b, int c);

  /// Cuts the ring after two different jobs, and reverses the piece between. Setups must be symmetric.
  void reverse(const Shop& shop, int a, int b);

  void digest(Digest& digest) const {
    digest.add_all(ring_, places_, usage_.makespan, usage_.weight, usage_.loads);
  }

 private:
  void renumber(int first, int last);
  double setup_after(const Shop& shop, int place) const { return shop.setup(ring_[place], ring_[place + 1]); }

  Plan ring_;
  std::vector<int> places_;  // -1 for a job left out.
  Usage usage_;
};

}  // namespace swarmlab::selective_sequencing
