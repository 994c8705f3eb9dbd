#include "engine/search/random_keys.hpp"

#include <algorithm>
#include <cmath>

#include "engine/search/vector_code.hpp"

namespace swarmlab {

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
  std::int64_t huge = 0;
  vectorised([&](auto) {
    std::int64_t count = 0;
    for (const double key : keys) count += std::abs(key) > ceiling ? 1 : 0;
    huge = count;
  });
  return huge > 0 ? 0x1p-32 : 1;
}

void scale_keys(std::span<double> keys, double factor) {
  if (factor == 1) return;
  for (double& key : keys) key *= factor;
}

}  // namespace swarmlab
