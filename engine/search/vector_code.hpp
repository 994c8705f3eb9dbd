#pragma once

#include <cstdint>
#include <string_view>
#include <type_traits>

#include "engine/core/random.hpp"

// For loops that draw random numbers: browsers emulate the vector multiplication of 64-bit integers, slowly.
#ifdef __wasm__
#define SWARMLAB_SCALAR_IN_WASM _Pragma("clang loop vectorize(disable)")
#else
#define SWARMLAB_SCALAR_IN_WASM
#endif

namespace swarmlab {

/// Which version of the inner loops runs. All compute the same bits, so only benchmarks and tests choose.
enum class Code : std::uint8_t {
  plain,  ///< The reference: std::sort, scalar random numbers and full re-evaluation.
  vectors_128,
  vectors_256,
  vectors_512,
};

/// The widest that this processor has, which is the default.
Code widest_code();

Code code_in_use();

/// Holds for the whole process. Vectors that the processor lacks give way to its widest.
void use_code(Code code);

/// "plain", "128", "256" or "512". Any other name is an InputError.
Code code_named(std::string_view name);

struct Vectors128 {
  using Doubles [[gnu::vector_size(16)]] = double;
  using Integers [[gnu::vector_size(16)]] = std::int32_t;
};

struct Vectors256 {
  using Doubles [[gnu::vector_size(32)]] = double;
  using Integers [[gnu::vector_size(32)]] = std::int32_t;
};

struct Vectors512 {
  using Doubles [[gnu::vector_size(64)]] = double;
  using Integers [[gnu::vector_size(64)]] = std::int32_t;
};

#ifdef __x86_64__
template <class Body>
[[gnu::flatten, gnu::target("avx2")]] void with_256_bits(Body& body) {
  body(Vectors256{});
}

template <class Body>
[[gnu::flatten, gnu::target("avx512f,avx512dq,avx512vl,avx512bw")]] void with_512_bits(Body& body) {
  body(Vectors512{});
}
#endif

/// Calls `body` with one of the three, compiled with all that it calls for the vectors in use.
template <class Body>
void vectorised(Body&& body) {
#ifdef __x86_64__
  const Code code = code_in_use();
  if (code == Code::vectors_512) return with_512_bits(body);
  if (code == Code::vectors_256) return with_256_bits(body);
#endif
  body(Vectors128{});
}

inline std::uint64_t bits_of(double number) {
  return __builtin_bit_cast(std::uint64_t, number);
}

inline double double_of(std::uint64_t bits) {
  return __builtin_bit_cast(double, bits);
}

/// Random::unit, bit for bit, in the form that vectorises best at this width.
template <class Vectors>
double vector_unit(Random& random, Vectors) {
  // 512-bit vectors convert 64-bit integers, and two lanes cannot outrun the scalar multiplier.
  if (!std::is_same_v<Vectors, Vectors256>) return random.unit();
  const auto fraction = [](std::uint64_t mantissa, double power) {
    return double_of(bits_of(power) | mantissa) - power;
  };
  const std::uint64_t bits = random.next();
  return fraction(bits >> 12, 1) + fraction(bits >> 11 & 1, 0.5);
}

}  // namespace swarmlab
