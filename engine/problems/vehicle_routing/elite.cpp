#include "engine/problems/vehicle_routing/elite.hpp"

#include <algorithm>

#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// Two plans are alike where less than this share of the customers has another successor.
constexpr double least_difference = 0.15;
constexpr int most_grafted = 12;

bool alike(const Elite::Member& a, const Elite::Member& b) {
  int different = 0;
  for (std::size_t customer = 1; customer < a.next.size(); ++customer)
    different += a.next[customer] != b.next[customer] ? 1 : 0;
  return different < least_difference * static_cast<double>(a.next.size() - 1);
}

/// Up to half of the donor's routes that the host lacks: those closest to a customer of one of them.
Routes choose_graft(const Network& network, const Elite::Member& host, const Elite::Member& donor,
                    Random& random) {
  Routes routes = routes_of(donor.plan);
  std::erase_if(routes, [&](const std::vector<int>& route) {
    return std::all_of(route.begin(), route.end(),
                       [&](int customer) { return host.next[customer] == donor.next[customer]; });
  });
  if (routes.empty()) return {};
  const auto count = static_cast<int>(routes.size());
  const std::vector<int>& first = routes[random.below(count)];
  const double* distance = network.around(first[random.below(static_cast<int>(first.size()))]);
  std::vector<std::pair<double, int>> order;
  for (int index = 0; index < count; ++index) {
    double nearest = infinity;
    for (const int customer : routes[index]) nearest = std::min(nearest, distance[customer]);
    order.emplace_back(nearest, index);
  }
  std::sort(order.begin(), order.end());
  Routes graft(random.integer(1, std::min(most_grafted, (count + 1) / 2)));
  for (std::size_t at = 0; at < graft.size(); ++at) graft[at] = std::move(routes[order[at].second]);
  return graft;
}

}  // namespace

int Elite::admit(const Network& network, const Plan& plan, Cost cost, int room) {
  Member newcomer{plan, cost, std::vector<int>(network.sites.size(), -1)};
  for (std::size_t at = 0; at + 1 < plan.size(); ++at) {
    if (plan[at] > depot) newcomer.next[plan[at]] = plan[at + 1];
  }
  int rank = 0;
  for (; rank < size() && members_[rank].cost <= cost; ++rank) {
    if (alike(members_[rank], newcomer)) return -1;
  }
  if (rank >= room) return -1;
  std::erase_if(members_, [&](const Member& member) { return alike(member, newcomer); });
  members_.insert(members_.begin() + rank, std::move(newcomer));
  if (size() > room) members_.pop_back();
  return rank;
}

Elite::Child Elite::cross(const Network& network, int host, int donor, Random& random) const {
  Routes routes = choose_graft(network, members_[host], members_[donor], random);
  Child child{.grafted = static_cast<int>(routes.size())};
  std::vector<bool> grafted(network.sites.size());
  for (const auto& route : routes) {
    for (const int customer : route) grafted[customer] = true;
  }
  for (const std::vector<int>& whole : routes_of(members_[host].plan)) {
    std::vector<int> rest = whole;
    std::erase_if(rest, [&](int customer) { return grafted[customer]; });
    if (!rest.empty() && rest.size() < whole.size())
      child.disturbed.insert(child.disturbed.end(), whole.begin(), whole.end());
    if (2 * rest.size() >= whole.size()) routes.push_back(std::move(rest));
  }
  // Where the fleet is too small for all, the host's shortest routes give way.
  while (std::ssize(routes) > network.vehicles) {
    routes.erase(std::min_element(routes.begin() + child.grafted, routes.end(),
                                  [](const auto& a, const auto& b) { return a.size() < b.size(); }));
  }
  child.plan = plan_of(routes);
  return child;
}

}  // namespace swarmlab::vehicle_routing
