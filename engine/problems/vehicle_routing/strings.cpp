#include "engine/problems/vehicle_routing/strings.hpp"

#include <array>

namespace swarmlab::vehicle_routing {
namespace {

constexpr int neighbours_listed = 100;
constexpr std::size_t neighbours_followed = 21;  // Reinsertion mostly tries only these customers' routes.

constexpr double chance_of_island = 0.5;  // That a string leaves some customers standing in its middle.
constexpr double chance_island_grows = 0.8;
constexpr double chance_of_tail_swap = 0.35;
constexpr double chance_of_split = 0.06;
constexpr double chance_of_new_route = 0.02;
constexpr double chance_of_all_routes = 0.05;

/// Where a string was: before this place of the shortened route.
struct Gap {
  int vehicle = 0;
  int place = 0;
};

Gap remove_string(const Network& network, Draft& draft, int customer, double longest, Random& random) {
  const int vehicle = draft.vehicle_of(customer);
  const int size = draft.routes()[vehicle].size();
  const int length = std::min(size, 1 + static_cast<int>(random.unit() * std::min<double>(size, longest)));
  int island = 0;
  if (length > 1 && length < size && random.unit() < chance_of_island) {
    island = 1;
    while (length + island < size && random.unit() < chance_island_grows) ++island;
  }
  const int span = length + island;
  const int place = draft.place_of(customer);
  const int first = random.integer(std::max(1, place - span + 1), std::min(place, size - span + 1));
  const int shore = island > 0 ? first + random.integer(1, length - 1) : first;
  draft.remove(network, vehicle, [&](int at) {
    return (at >= first && at < shore) || (at >= shore + island && at < first + span);
  });
  return {vehicle, std::min(first, draft.routes()[vehicle].size() + 1)};
}

/// What a customer is sorted by, under each of the 17 equally likely rules.
double urgency(const Network& network, int customer, int rule, Random& random) {
  const Site& site = network.sites[customer];
  if (rule < 4) return random.unit();
  if (rule < 8) return -site.demand;
  if (rule < 10) return -network.distance(depot, customer);
  if (rule < 11) return network.distance(depot, customer);
  if (rule < 13) return site.due - site.ready;
  return rule < 15 ? site.ready : -site.due;
}

}  // namespace

Neighbours::Neighbours(const Network& network) : count_(std::min(network.customers(), neighbours_listed)) {
  std::vector<std::pair<double, int>> others(network.customers());
  const auto end = others.begin() + static_cast<int>(count_);
  for (int customer = 1; customer <= network.customers(); ++customer) {
    for (int other = 1; other <= network.customers(); ++other) {
      others[other - 1] = {other == customer ? -1 : network.distance(customer, other), other};
    }
    std::nth_element(others.begin(), end - 1, others.end());
    std::sort(others.begin(), end);
    for (auto other = others.begin(); other != end; ++other) lists_.push_back(other->second);
  }
}

Ruin remove_strings(const Workshop& workshop, Draft& draft, int centre, Random& random) {
  const Network& network = workshop.network;
  const double longest =
      std::min(workshop.longest_string, 1.0 * network.customers() / std::max(1, draft.vehicles_used()));
  const bool swap_tails = random.unit() < chance_of_tail_swap;
  const double most_strings = 4 * workshop.mean_removed / (1 + longest) - 1;
  const int wanted = std::max(swap_tails ? 2 : 1, 1 + static_cast<int>(random.unit() * most_strings));
  Ruin ruin{centre};
  std::array<Gap, 2> gaps;
  for (const int customer : workshop.neighbours.of(centre)) {
    const int vehicle = draft.vehicle_of(customer);
    if (vehicle == Draft::no_vehicle || draft.touched(vehicle)) continue;
    const Gap gap = remove_string(network, draft, customer, longest, random);
    if (ruin.strings < 2) gaps[ruin.strings] = gap;
    if (++ruin.strings == wanted) break;
  }
  const auto rejoin = [&](Gap other, Ruin::Surgery surgery) {
    if (draft.swap_tails(network, gaps[0].vehicle, gaps[0].place, other.vehicle, other.place))
      ruin.surgery = surgery;
  };
  if (swap_tails && ruin.strings >= 2) {
    rejoin(gaps[1], Ruin::Surgery::tails_swapped);
  } else if (ruin.strings > 0 && random.unit() < chance_of_split &&
             draft.vehicles_used() < network.vehicles && gaps[0].place > 1 &&
             gaps[0].place <= draft.routes()[gaps[0].vehicle].size()) {
    rejoin({draft.idle_vehicle(network), 1}, Ruin::Surgery::route_split);
  }
  return ruin;
}

bool Reinsertion::run(const Workshop& workshop, Draft& draft, Terms terms, Random& random) {
  const Network& network = workshop.network;
  line_up(network, draft.unplaced(), random);
  draft.unplaced().clear();
  const bool everywhere = random.unit() < chance_of_all_routes || terms.ceiling == infinity;
  // A new route never pays for its first customer alone, so now and then one is opened regardless.
  bool must_open = random.unit() < chance_of_new_route;
  const auto blink = [&] { return random.unit() < workshop.blink; };
  for (const auto& entry : queue_) {
    const int customer = entry.second;
    Insertion best{0, std::min(terms.penalty, terms.ceiling - draft.length())};
    int chosen = Draft::no_vehicle;
    const double own_trip = 2 * network.distance(depot, customer);
    if (draft.vehicles_used() < network.vehicles && own_trip < best.detour) best = {1, own_trip};
    if (!(best.place == 1 && std::exchange(must_open, false))) {
      for (const int vehicle : candidates(workshop, draft, customer, everywhere)) {
        const Insertion insertion = draft.routes()[vehicle].cheapest(network, customer, best.detour, blink);
        if (insertion.place == 0) continue;
        best = insertion;
        chosen = vehicle;
      }
    }
    if (best.place > 0) {
      draft.insert(network, chosen == Draft::no_vehicle ? draft.idle_vehicle(network) : chosen, best.place,
                   customer);
      continue;
    }
    draft.unplaced().push_back(customer);
    if (terms.ceiling < infinity) terms.ceiling -= terms.penalty;
    if (draft.length() >= terms.ceiling) return false;
  }
  return draft.length() < terms.ceiling;
}

void Reinsertion::line_up(const Network& network, const std::vector<int>& customers, Random& random) {
  const int rule = random.below(17);
  queue_.clear();
  for (const int customer : customers)
    queue_.emplace_back(urgency(network, customer, rule, random), customer);
  std::sort(queue_.begin(), queue_.end());
  vehicles_.resize(network.sites.size() + 1);
  listed_in_.resize(network.sites.size() + 1);
}

// Which vehicles qualify is hard to predict, so these loops count in place of branching.
std::span<const int> Reinsertion::candidates(const Workshop& workshop, const Draft& draft, int customer,
                                             bool everywhere) {
  const std::vector<Route>& routes = draft.routes();
  std::size_t listed = 0;
  if (everywhere) {
    for (; listed < routes.size(); ++listed) vehicles_[listed] = static_cast<int>(listed);
  } else {
    const std::int64_t listing = listed_in_[0] = ++listing_;
    const auto list = [&](int vehicle) {
      vehicles_[listed] = vehicle;
      listed += std::exchange(listed_in_[vehicle + 1], listing) != listing ? 1 : 0;
    };
    for (const int vehicle : draft.touched()) list(vehicle);
    const std::span<const int> near = workshop.neighbours.of(customer);
    for (const int other : near.first(std::min(near.size(), neighbours_followed)))
      list(draft.vehicle_of(other));
  }
  std::size_t kept = 0;
  for (std::size_t at = 0; at < listed; ++at) {
    const Route& route = routes[vehicles_[at]];
    vehicles_[kept] = vehicles_[at];
    kept += static_cast<std::size_t>(route.has_room(workshop.network, customer)) &
            static_cast<std::size_t>(!route.empty());
  }
  return {vehicles_.data(), kept};
}

}  // namespace swarmlab::vehicle_routing
