#include "engine/core/cost_words.hpp"

#include "tests/support/support.hpp"

namespace swarmlab {

TEST_CASE("A fall too small to show is told by its size", "[search]") {
  CHECK(fall_text({12}, {10}) == "from 12 to 10");
  CHECK(fall_text({1.173}, {1.17}) == "by 0.003, to 1.17");
}

}  // namespace swarmlab
