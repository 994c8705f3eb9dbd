#include "engine/search/proof.hpp"

#include <fmt/core.h>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {

void refuse_proof(const std::string& limit, const std::string& size) {
  throw InputError(
      fmt::format("exact takes at most {}, and this instance has {}; use best instead", limit, size));
}

void require_provable(int count, int most, const char* noun) {
  if (count > most) refuse_proof(counted(most, noun), readable(count));
}

}  // namespace swarmlab
