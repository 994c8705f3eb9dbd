#include "engine/picture/lanes.hpp"

#include <algorithm>
#include <numeric>

namespace swarmlab {

Lanes pack_lanes(const std::vector<std::pair<float, float>>& stretches) {
  std::vector<std::size_t> order(stretches.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return stretches[a].first < stretches[b].first; });
  Lanes lanes{std::vector<int>(stretches.size())};
  std::vector<float> ends;
  for (const std::size_t index : order) {
    auto lane =
        std::find_if(ends.begin(), ends.end(), [&](float end) { return end <= stretches[index].first; });
    if (lane == ends.end()) lane = ends.emplace(lane);
    *lane = stretches[index].second;
    lanes.of[index] = static_cast<int>(lane - ends.begin());
  }
  lanes.count = static_cast<int>(ends.size());
  return lanes;
}

}  // namespace swarmlab
