#include "engine/problems/catalogue.hpp"

#include "engine/problems/landscape/problem.hpp"
#include "engine/problems/weighted_tardiness/problem.hpp"

namespace swarmlab {

const std::vector<Problem>& problems() {
  static const std::vector<Problem> all{
      weighted_tardiness::problem(),
      landscape::problem(),
  };
  return all;
}

}  // namespace swarmlab
