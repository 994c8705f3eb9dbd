#include "engine/problems/vehicle_routing/subsets.hpp"

#include <algorithm>
#include <bit>

namespace swarmlab::vehicle_routing {
namespace {

int bit_of(int customer) {
  return 1 << (customer - 1);
}

int members_of(int set) {
  return std::popcount(static_cast<unsigned>(set));
}

/// Visits each part of `set` that holds its lowest customer, so that no split comes up twice.
template <class Visit>
void for_each_first_route(int set, Visit&& visit) {
  const int lowest = set & -set;
  const int others = set ^ lowest;
  for (int part = others;; part = (part - 1) & others) {
    visit(part | lowest);
    if (part == 0) return;
  }
}

}  // namespace

void SubsetTables::begin(const Network& network) {
  const int count = 1 << network.customers();
  fleet_ = network.usable_vehicles();
  index_of_.resize(count);
  route_length_.assign(count, infinity);
  route_order_.resize(count);
  least_.assign(slot(count, 0), infinity);
  std::fill_n(least_.begin(), fleet_ + 1, 0.0);
  now_ = {{{0, network.sites[depot].ready}}, {0, 1}};
}

void SubsetTables::grow(const Network& network) {
  ++size_;
  beaten_ = 0;
  before_ = std::move(now_);
  now_ = {};
  sets_.clear();
  for (int set = 1; set < 1 << network.customers(); ++set) {
    if (members_of(set) != size_) continue;
    index_of_[set] = static_cast<int>(sets_.size());
    sets_.push_back(set);
  }
}

int SubsetTables::extend(const Network& network, int index) {
  const int set = sets_[index];
  double load = 0;
  for (int customer = 1; customer <= network.customers(); ++customer) {
    if ((set & bit_of(customer)) != 0) load += network.sites[customer].demand;
  }
  int tried = 0;
  for (int last = 1; last <= network.customers() && load <= network.capacity + tolerance; ++last) {
    if ((set & bit_of(last)) != 0) tried += extend_to(network, set, last);
  }
  now_.starts.push_back(paths_kept());
  for (int at = now_.starts[index]; at < paths_kept(); ++at) {
    const Path& path = now_.paths[at];
    const double home = network.distance(path.order.at(size_ - 1), depot);
    if (path.departure + home / network.speed > network.sites[depot].due + tolerance) continue;
    if (path.length + home >= route_length_[set]) continue;
    route_length_[set] = path.length + home;
    route_order_[set] = path.order;
  }
  return tried;
}

// The times are worked out exactly as the check does, so that both call the same routes feasible.
int SubsetTables::extend_to(const Network& network, int set, int last) {
  const Site& site = network.sites[last];
  const int shorter = index_of_[set ^ bit_of(last)];
  const std::size_t first_rival = now_.paths.size();
  for (int at = before_.starts[shorter]; at < before_.starts[shorter + 1]; ++at) {
    const Path& path = before_.paths[at];
    const double leg = network.distance(size_ == 1 ? depot : path.order.at(size_ - 2), last);
    const double start = std::max(path.departure + leg / network.speed, site.ready);
    if (start > site.due + tolerance) continue;
    const Order order{path.order.bits | static_cast<std::uint64_t>(last - 1) << (4 * (size_ - 1))};
    keep_unbeaten({path.length + leg, start + site.service, order}, first_rival);
  }
  return before_.starts[shorter + 1] - before_.starts[shorter];
}

// Of two paths through the same customers to the same last one, one that is no longer and no later can go on
// in every way that the other can.
void SubsetTables::keep_unbeaten(const Path& path, std::size_t first_rival) {
  const auto beats = [](const Path& a, const Path& b) {
    return a.length <= b.length && a.departure <= b.departure;
  };
  std::vector<Path>& paths = now_.paths;
  const auto rivals = paths.begin() + static_cast<int>(first_rival);
  if (std::any_of(rivals, paths.end(), [&](const Path& rival) { return beats(rival, path); })) {
    ++beaten_;
    return;
  }
  const auto end = std::remove_if(rivals, paths.end(), [&](const Path& rival) { return beats(path, rival); });
  beaten_ += static_cast<int>(paths.end() - end);
  paths.erase(end, paths.end());
  paths.push_back(path);
}

int SubsetTables::split(int set) {
  double* least = &least_[slot(set, 0)];
  const int useful = std::min(fleet_, size_);
  int tried = 0;
  for_each_first_route(set, [&](int route) {
    ++tried;
    const double length = route_length_[route];
    if (length == infinity) return;
    const double* rest = &least_[slot(set ^ route, 0)];
    for (int vehicles = 1; vehicles <= useful; ++vehicles)
      least[vehicles] = std::min(least[vehicles], length + rest[vehicles - 1]);
    tried += useful;
  });
  std::fill(least + useful + 1, least + fleet_ + 1, least[useful]);
  return tried;
}

Plan SubsetTables::plan_for(int set) const {
  Plan plan;
  for (int vehicles = fleet_; set != 0; --vehicles) {
    int chosen = 0;
    double least = infinity;
    for_each_first_route(set, [&](int route) {
      const double total = route_length_[route] + least_[slot(set ^ route, vehicles - 1)];
      if (total >= least) return;
      least = total;
      chosen = route;
    });
    for (int place = 0; place < members_of(chosen); ++place) plan.push_back(route_order_[chosen].at(place));
    plan.push_back(depot);
    set ^= chosen;
  }
  return plan;
}

void SubsetTables::digest(Digest& digest) const {
  digest.add_all(fleet_, size_, beaten_, sets_, index_of_, before_, now_, route_length_, route_order_,
                 least_);
}

}  // namespace swarmlab::vehicle_routing
