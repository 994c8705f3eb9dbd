#pragma once

#include <catch2/catch_test_macros.hpp>

#include "engine/search/vector_code.hpp"

namespace swarmlab::testing {

/// Checks that `work` gives what it gives under the plain code, at every vector width of this processor.
template <class Work>
void check_every_code_agrees(Work&& work) {
  struct Restore {
    ~Restore() { use_code(widest_code()); }
  } const restore;
  use_code(Code::plain);
  const auto reference = work();
  for (const Code code : {Code::vectors_128, Code::vectors_256, Code::vectors_512}) {
    if (code > widest_code()) continue;
    use_code(code);
    INFO("code " << static_cast<int>(code));
    CHECK(work() == reference);
  }
}

}  // namespace swarmlab::testing
