#pragma once

#include <array>

#include "engine/problems/batch_delivery/subset_bounds.hpp"

namespace swarmlab::batch_delivery {

/// Two sets of orders make one key of Visits.
inline constexpr int most_tree_orders = 15;

/// The beginnings of plans that have been searched, to recognise a later one that cannot do better.
class Visits {
 public:
  /// `key` names the orders that are made and those that wait, and `weight` is that of all undelivered ones.
  /// A beginning that no earlier one beats is remembered.
  bool beaten(int key, double cost, Keys front, double weight);

  void digest(Digest& digest) const { digest.add_all(heads_, links_, keys_, numbers_); }

 private:
  std::vector<int> heads_;
  std::vector<int> links_;
  std::vector<int> keys_;
  std::vector<double> numbers_;  // For each visit its cost, then its front.
};

/// Depth-first branch and bound. A branch makes one more order, and may send a vehicle off with it.
class Tree {
 public:
  enum class Fate : std::uint8_t { split, too_dear, beaten, complete };

  struct Branch {
    int depth = 0;  ///< How many orders are made.
    int order = 0;
    Orders sent = 0;  ///< With `order`.
    Orders made = 0;
    Orders waiting = 0;
    double cost = 0;  ///< Of the vehicles that have left.
    double bound = 0;

    void digest(Digest& digest) const { digest.add_all(depth, order, sent, made, waiting, cost, bound); }
  };

  /// What became of the branches.
  struct Tally {
    double split = 0;
    double too_dear = 0;
    double beaten = 0;
  };

  void plant(const Shop& shop, const SubsetBounds& bounds);
  bool exhausted() const { return open_.empty(); }

  /// Deals with the next open branch, given the cost to beat. After `complete`, `plan` is a cheaper one.
  Fate visit(const Shop& shop, const SubsetBounds& bounds, double record);
  Plan plan() const;

  /// No plan costs less than this.
  double lower_bound(double record) const;

  const Tally& tally() const { return tally_; }
  const Branch& last_visited() const { return path_[depth_]; }
  void digest(Digest& digest) const;

 private:
  /// How things stand once one more order is made.
  struct Outlook {
    double ready = 0;
    Orders urgent = 0;                             ///< The orders that must leave with it.
    std::array<double, most_tree_orders> costs{};  ///< The least for each order that goes on waiting.
  };

  Outlook look_ahead(const Shop& shop, Orders unmade, int order) const;
  void split(const Shop& shop, const SubsetBounds& bounds, double record);
  void add_branches(const Shop& shop, const SubsetBounds& bounds, int order, double record);

  std::vector<Branch> open_;
  std::vector<Branch> path_;  // By depth.
  int depth_ = 0;
  Matrix fronts_;
  Visits visits_;
  Tally tally_;
};

}  // namespace swarmlab::batch_delivery
