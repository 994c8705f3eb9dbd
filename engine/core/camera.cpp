#include "engine/core/camera.hpp"

#include <algorithm>
#include <cmath>

namespace swarmlab {
namespace {

/// The stretch that holds the leader and all members but the outer 5% on each side.
std::pair<double, double> bulk_along(double Spot::*axis, const std::vector<Spot>& members, Spot leader) {
  std::vector<double> values;
  values.reserve(members.size());
  for (const Spot& member : members) values.push_back(member.*axis);
  const auto low = values.begin() + std::ssize(values) / 20;
  const auto high = values.end() - 1 - std::ssize(values) / 20;
  std::nth_element(values.begin(), high, values.end());
  std::nth_element(values.begin(), low, high);
  return {std::min(*low, leader.*axis), std::max(*high, leader.*axis)};
}

}  // namespace

void Camera::follow(const std::vector<Spot>& members, Spot leader) {
  const auto [left, right] = bulk_along(&Spot::x, members, leader);
  const auto [bottom, top] = bulk_along(&Spot::y, members, leader);
  const Spot middle{(left + right) / 2, (bottom + top) / 2};
  // Any closer, and the axes' ticks would read alike.
  const double least = 1e-4 * std::max({1.0, std::abs(middle.x), std::abs(middle.y)});
  const double needed = std::max({(right - left) / 2, (top - bottom) / 2, least});
  const double reach = std::max({right - centre.x, centre.x - left, top - centre.y, centre.y - bottom});
  if (reach < 0.9 * radius && needed > 0.4 * radius) return;
  centre = middle;
  radius = 1.4 * needed;
}

}  // namespace swarmlab
