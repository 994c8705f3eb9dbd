#include "engine/search/vector_code.hpp"

#include <algorithm>
#include <atomic>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

std::atomic<Code> chosen_code{widest_code()};

}  // namespace

Code widest_code() {
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512bw")) {
    return Code::vectors_512;
  }
  if (__builtin_cpu_supports("avx2")) return Code::vectors_256;
#endif
  return Code::vectors_128;
}

Code code_in_use() {
  return chosen_code.load(std::memory_order_relaxed);
}

void use_code(Code code) {
  chosen_code = std::min(code, widest_code());
}

Code code_named(std::string_view name) {
  if (name == "plain") return Code::plain;
  if (name == "128") return Code::vectors_128;
  if (name == "256") return Code::vectors_256;
  if (name == "512") return Code::vectors_512;
  throw InputError("must be plain, 128, 256 or 512, not " + in_quotes(name));
}

}  // namespace swarmlab
