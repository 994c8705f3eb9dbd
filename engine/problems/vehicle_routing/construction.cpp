#include "engine/problems/vehicle_routing/construction.hpp"

#include <numeric>

#include "engine/search/random_keys.hpp"

namespace swarmlab::vehicle_routing {

Region::Region(const Network& network) : low{infinity, infinity}, high{-infinity, -infinity} {
  for (const Site& site : network.sites) {
    low = {std::min(low.x, site.x), std::min(low.y, site.y)};
    high = {std::max(high.x, site.x), std::max(high.y, site.y)};
  }
}

Location Region::at(double x_key, double y_key) const {
  const auto share = [](double key) { return (std::clamp(key, -1.0, 1.0) + 1) / 2; };
  return {low.x + share(x_key) * (high.x - low.x), low.y + share(y_key) * (high.y - low.y)};
}

void locate_references(const Region& region, Keys pairs, std::vector<Location>& references) {
  references.clear();
  for (std::size_t key = 0; key + 1 < pairs.size(); key += 2) {
    references.push_back(region.at(pairs[key], pairs[key + 1]));
  }
}

int quick_route_count(const Network& network) {
  std::vector<int> order(network.customers());
  std::iota(order.begin(), order.end(), 1);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return network.sites[a].due < network.sites[b].due; });
  std::vector<Route> routes{Route(network)};
  for (const int customer : order) {
    Insertion best{1};
    Route* chosen = &routes.back();
    for (Route& route : routes) {
      if (!route.has_room(network, customer)) continue;
      const Insertion insertion = route.cheapest(network, customer, best.detour);
      if (insertion.place == 0) continue;
      best = insertion;
      chosen = &route;
    }
    chosen->insert(network, best.place, customer);
    if (!routes.back().empty()) routes.emplace_back(network);
  }
  return static_cast<int>(routes.size()) - 1;
}

void Construction::insert(Keys keys, Plan& plan, const Observer<Placement>& observer) {
  sort_keys(keys.first(network_.customers()), order_);
  locate_references(region_, keys.subspan(network_.customers()), references_);
  remoteness_.resize(references_.size());
  stranded_.clear();
  for (open_ = 0; open_ < std::ssize(references_);) open_route();
  for (const int key : order_) {
    const Placement placement = find_place(key + 1);
    if (placement.vehicle < 0) {
      stranded_.push_back(placement.customer);
    } else {
      routes_[placement.vehicle].insert(network_, placement.insertion.place, placement.customer);
    }
    if (!observer) continue;
    write(plan);
    observer(placement, plan);
  }
  write(plan);
}

Construction::Placement Construction::find_place(int customer) {
  Placement placement{customer};
  const Site& site = network_.sites[customer];
  const auto guided = static_cast<int>(references_.size());
  for (int vehicle = 0; vehicle < guided; ++vehicle) {
    const double across = references_[vehicle].x - site.x;
    const double up = references_[vehicle].y - site.y;
    remoteness_[vehicle] = across * across + up * up;
  }
  // The nearest vehicle mostly has a place, so picking them one by one beats sorting.
  for (int tried = 0; tried < guided; ++tried) {
    Least nearest;
    for (int vehicle = 0; vehicle < guided; ++vehicle) nearest.offer(vehicle, remoteness_[vehicle]);
    if (try_vehicle(nearest.index, placement)) return placement;
    remoteness_[nearest.index] = infinity;
  }
  for (int spare = guided; spare < network_.usable_vehicles(); ++spare) {
    if (spare == open_) open_route();
    if (try_vehicle(spare, placement)) break;
  }
  return placement;
}

bool Construction::try_vehicle(int vehicle, Placement& placement) const {
  if (!routes_[vehicle].has_room(network_, placement.customer)) {
    ++placement.full;
    return false;
  }
  placement.insertion = routes_[vehicle].cheapest(network_, placement.customer);
  if (placement.insertion.place == 0) {
    ++placement.late;
    return false;
  }
  placement.vehicle = vehicle;
  return true;
}

void Construction::open_route() {
  if (open_ == std::ssize(routes_)) routes_.emplace_back(network_);
  routes_[open_++].assign(network_, {});
}

void Construction::write(Plan& plan) const {
  plan.clear();
  for (int vehicle = 0; vehicle < open_; ++vehicle) routes_[vehicle].append_to(plan);
  for (const int customer : stranded_) plan.push_back(-customer);
}

void Construction::improve(Plan& plan, const Observer<Reversal>& observer) {
  int start = 0;
  int vehicle = 0;
  for (int end = 0; end < std::ssize(plan); ++end) {
    if (plan[end] != depot) continue;
    // Turning two customers round changes no distance.
    if (end - start > 2) {
      scratch_.assign(network_, std::span<const int>(plan).subspan(start, end - start));
      untangle(plan, start, vehicle, observer);
    }
    start = end + 1;
    ++vehicle;
  }
}

void Construction::untangle(Plan& plan, int start, int vehicle, const Observer<Reversal>& observer) {
  Route& route = scratch_;
  // A saving within the rounding error could be undone by the next one, for ever.
  const double noticeable = 1e-12 * route.length();
  for (bool improved = true; improved;) {
    improved = false;
    for (int first = 1; first < route.size(); ++first) {
      for (int last = first + 1; last <= route.size(); ++last) {
        // Longer stretches also put this customer before the first.
        if (network_.sites[route[last].site].ready > network_.sites[route[first].site].due + tolerance) break;
        const double saving = route[first].leg + route[last + 1].leg -
                              network_.distance(route[first - 1].site, route[last].site) -
                              network_.distance(route[first].site, route[last + 1].site);
        if (saving <= noticeable || !route.can_reverse(network_, first, last)) continue;
        const Reversal reversal{vehicle, route[first].site, route[last].site, saving};
        route.reverse(network_, first, last);
        std::reverse(plan.begin() + start + first - 1, plan.begin() + start + last);
        if (observer) observer(reversal, plan);
        improved = true;
      }
    }
  }
}

}  // namespace swarmlab::vehicle_routing
