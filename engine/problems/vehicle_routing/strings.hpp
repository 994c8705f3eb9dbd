#pragma once

#include <span>
#include <utility>
#include <vector>

#include "engine/core/random.hpp"
#include "engine/problems/vehicle_routing/draft.hpp"

// Ruin and recreate, after the string removals of Christiaens and Vanden Berghe (2020).
namespace swarmlab::vehicle_routing {

/// For each customer, itself and then the closest others, nearest first.
class Neighbours {
 public:
  explicit Neighbours(const Network& network);

  std::span<const int> of(int customer) const {
    return std::span<const int>(lists_).subspan(count_ * (customer - 1), count_);
  }

 private:
  std::size_t count_;
  std::vector<int> lists_;
};

/// What a round works with, and never changes.
struct Workshop {
  const Network& network;
  Neighbours neighbours;
  double mean_removed;
  double longest_string;
  double blink;  ///< The chance that reinsertion overlooks a place.
};

/// What a removal did.
struct Ruin {
  enum class Surgery : std::uint8_t { none, tails_swapped, route_split };

  int centre = 0;
  int strings = 0;
  Surgery surgery = Surgery::none;

  void digest(Digest& digest) const { digest.add_all(centre, strings, static_cast<int>(surgery)); }
};

/// Removes a string of consecutive customers from each of a few routes that pass near `centre`. Sometimes it
/// also joins the routes anew at the gaps, which moves more customers at once than any string could.
Ruin remove_strings(const Workshop& workshop, Draft& draft, int centre, Random& random);

/// Puts unplaced customers back, one by one, each at its cheapest feasible place. It holds only scratch
/// memory.
class Reinsertion {
 public:
  struct Terms {
    double ceiling = infinity;  ///< Gives up once the length with the penalties must reach this.
    double penalty = infinity;  ///< A customer stays out where that is cheaper.
  };

  /// Returns false where it gave up; the draft must then be undone.
  bool run(const Workshop& workshop, Draft& draft, Terms terms, Random& random);

 private:
  void line_up(const Network& network, const std::vector<int>& customers, Random& random);
  std::span<const int> candidates(const Workshop& workshop, const Draft& draft, int customer,
                                  bool everywhere);

  std::vector<std::pair<double, int>> queue_;
  std::vector<int> vehicles_;
  std::vector<std::int64_t> listed_in_;  // By vehicle, from Draft::no_vehicle: the last listing that held it.
  std::int64_t listing_ = 0;
};

}  // namespace swarmlab::vehicle_routing
