#include "engine/problems/vehicle_routing/network.hpp"

#include <cmath>

namespace swarmlab::vehicle_routing {

double Network::measure(int from, int to) const {
  const double across = sites[from].x - sites[to].x;
  const double up = sites[from].y - sites[to].y;
  const double length = std::sqrt(across * across + up * up);
  switch (convention) {
    case Convention::exact: break;
    // The nudge keeps a length such as 0.3, which a double holds a little short, from losing a tenth.
    case Convention::truncate_1: return std::floor(length * 10 + 1e-9) / 10;
    case Convention::round: return std::floor(length + 0.5);
  }
  return length;
}

void Network::tabulate() {
  pace = 1 / speed;
  distances.clear();
  distances.reserve(sites.size() * sites.size());
  for (int from = 0; from <= customers(); ++from) {
    for (int to = 0; to <= customers(); ++to) distances.push_back(measure(from, to));
  }
}

double settled(double total) {
  return std::floor(total * 1e6 + 0.5) / 1e6;
}

}  // namespace swarmlab::vehicle_routing
