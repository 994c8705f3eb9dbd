#pragma once

#include <vector>

#include "engine/core/random.hpp"
#include "engine/problems/vehicle_routing/network.hpp"

namespace swarmlab::vehicle_routing {

/// Good plans that differ from each other, cheapest first.
class Elite {
 public:
  struct Member {
    Plan plan;
    Cost cost;
    std::vector<int> next;  ///< The site after each customer.

    void digest(Digest& digest) const { digest.add_all(plan, cost, next); }
  };

  /// A plan made of two members' routes. It may leave customers out.
  struct Child {
    Plan plan;
    std::vector<int> disturbed;  ///< The customers of the routes that were torn.
    int grafted = 0;             ///< The routes that came from the donor.
  };

  int size() const { return static_cast<int>(members_.size()); }
  const Member& operator[](int rank) const { return members_[rank]; }

  /// A plan takes the place of all that are like it and dearer, or else that of the dearest once there are
  /// `room` members. Returns its rank, or −1 where it is turned away.
  int admit(const Network& network, const Plan& plan, Cost cost, int room);

  /// Grafts a few neighbouring routes of `donor` into `host`, in place of the routes most like them.
  Child cross(const Network& network, int host, int donor, Random& random) const;

  void digest(Digest& digest) const { digest.add(members_); }

 private:
  std::vector<Member> members_;
};

}  // namespace swarmlab::vehicle_routing
