#pragma once

#include "engine/core/instance.hpp"
#include "engine/problems/landscape/functions.hpp"

namespace swarmlab::landscape {

/// A coordinate stops here, which keeps every cost below 2^53 however far a swarm explodes.
inline constexpr double farthest = 1000;

/// A plan holds the bits of the two coordinates.
void write_plan(Spot position, Plan& plan);
Spot position_of(const Plan& plan);

/// A test function to minimise over the plane. The two keys are the coordinates.
class Terrain final : public Instance {
 public:
  explicit Terrain(const Field& fields);

  Json fields() const override;
  Sheet sheet() const override { return {}; }
  std::string csv() const override;
  std::string size() const override { return "2 variables"; }
  std::uint64_t fingerprint() const override;
  Decoder decoder() const override;
  Json solution(const Plan& plan) const override;
  Verdict check(const Field& solution) const override;
  Picture picture(const Plan& plan, Keys keys) const override;

 private:
  const Function* function_;
  HeatMap map_;  // Every picture starts from it.
};

HeatMap contour_map(const Function& function);

}  // namespace swarmlab::landscape
