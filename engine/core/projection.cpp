#include "engine/core/projection.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace swarmlab {

Projection::Projection(int dimensions) {
  // Two keys are the plane's own axes.
  if (dimensions <= 2) {
    spokes_ = {{1, 0}, {0, 1}};
    return;
  }
  // More are spread evenly, and scaled to keep both axes of unit length.
  const double turn = 2 * std::numbers::pi / dimensions;
  const double length = std::sqrt(2.0 / dimensions);
  for (int key = 0; key < dimensions; ++key) {
    spokes_.push_back({length * std::cos(turn * key), length * std::sin(turn * key)});
  }
}

Spot Projection::operator()(Keys keys) const {
  Spot spot;
  for (std::size_t key = 0; key < keys.size(); ++key) {
    spot.x += keys[key] * spokes_[key].x;
    spot.y += keys[key] * spokes_[key].y;
  }
  return spot;
}

std::vector<Spot> Projection::operator()(const Matrix& rows) const {
  std::vector<Spot> spots(rows.rows());
  // Each sum waits for its last addition, so several rows go side by side.
  constexpr int abreast = 4;
  int row = 0;
  for (; row + abreast <= rows.rows(); row += abreast) {
    std::array<Spot, abreast> sums{};
    const std::size_t columns = rows.columns();
    const double* keys = rows[row].data();
    for (std::size_t key = 0; key < columns; ++key) {
      for (std::size_t lane = 0; lane < abreast; ++lane) {
        sums[lane].x += keys[lane * columns + key] * spokes_[key].x;
        sums[lane].y += keys[lane * columns + key] * spokes_[key].y;
      }
    }
    std::copy(sums.begin(), sums.end(), spots.begin() + row);
  }
  for (; row < rows.rows(); ++row) spots[row] = (*this)(rows[row]);
  return spots;
}

}  // namespace swarmlab
