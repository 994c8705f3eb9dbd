#include "engine/problems/catalogue.hpp"

#include "engine/problems/batch_delivery/problem.hpp"
#include "engine/problems/flexible_job_shop/problem.hpp"
#include "engine/problems/landscape/problem.hpp"
#include "engine/problems/selective_sequencing/problem.hpp"
#include "engine/problems/vehicle_routing/problem.hpp"
#include "engine/problems/weighted_tardiness/problem.hpp"

namespace swarmlab {

const std::vector<Problem>& problems() {
  static const std::vector<Problem> all{
      weighted_tardiness::problem(), batch_delivery::problem(),  selective_sequencing::problem(),
      flexible_job_shop::problem(),  vehicle_routing::problem(), landscape::problem(),
  };
  return all;
}

}  // namespace swarmlab
