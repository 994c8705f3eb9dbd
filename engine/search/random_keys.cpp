#include "engine/search/random_keys.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swarmlab {

void sort_keys(Keys keys, Plan& order) {
  order.resize(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return keys[a] != keys[b] ? keys[a] < keys[b] : a < b; });
}

void repair_keys(std::span<double> keys, const Plan& order) {
  std::vector<double> values(keys.begin(), keys.end());
  std::stable_sort(values.begin(), values.end());
  for (std::size_t place = 0; place < order.size(); ++place) {
    if (place > 0 && values[place] <= values[place - 1])
      values[place] = std::nextafter(values[place - 1], infinity);
    keys[order[place]] = values[place];
  }
}

double overflow_guard(Keys keys) {
  // Leaves room for one more move and for the squares in the diversity.
  constexpr double ceiling = 0x1p300;
  return std::any_of(keys.begin(), keys.end(), [](double key) { return std::abs(key) > ceiling; }) ? 0x1p-32
                                                                                                   : 1;
}

void scale_keys(std::span<double> keys, double factor) {
  if (factor == 1) return;
  for (double& key : keys) key *= factor;
}

}  // namespace swarmlab
