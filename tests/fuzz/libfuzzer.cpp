// The entry for libFuzzer, which tools/fuzz runs. SWARMLAB_FUZZ_TARGET names the parser, and its seeds are
// written into the folder SWARMLAB_FUZZ_SEEDS. Without a target, the program lists them all.
#include <fmt/core.h>

#include <cstdint>
#include <cstdlib>
#include <fstream>

#include "engine/core/find_named.hpp"
#include "tests/fuzz/targets.hpp"

namespace {

const swarmlab::fuzzing::Target* chosen_target = nullptr;

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int*, char***) {
  const auto& targets = swarmlab::fuzzing::targets();
  const char* name = std::getenv("SWARMLAB_FUZZ_TARGET");
  if (name == nullptr) {
    for (const auto& target : targets) fmt::print("{}\n", target.name);
    std::exit(0);
  }
  chosen_target = &swarmlab::find_named(targets, name, "target");
  if (const char* folder = std::getenv("SWARMLAB_FUZZ_SEEDS")) {
    int number = 0;
    for (const std::string& seed : chosen_target->seeds()) {
      std::ofstream(fmt::format("{}/seed-{}", folder, ++number), std::ios::binary) << seed;
    }
  }
  return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen_target->accepts({reinterpret_cast<const char*>(data), size});
  return 0;
}
