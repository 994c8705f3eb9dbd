#pragma once

#include <cstdint>

namespace swarmlab {

/// SplitMix64 (Steele, Lea, Flood 2014) with our own distributions, so that every platform draws alike.
class Random {
 public:
  Random() = default;
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// A generator of its own for `label`. This one does not advance.
  Random branch(std::uint64_t label) const { return Random(mix(mix(state_ + increment) ^ label)); }

  std::uint64_t next() { return mix(state_ += increment); }

  /// Uniform in [0, 1).
  double unit() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11)) * 0x1p-53; }

  double between(double low, double high) { return low + (high - low) * unit(); }

  /// Uniform in 0..count-1, with a bias below count / 2^32.
  int below(int count) {
    return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(count)) >> 32);
  }

  /// Uniform in low..high, both included.
  int integer(int low, int high) { return low + below(high - low + 1); }

  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
  }

 private:
  static constexpr std::uint64_t increment = 0x9E3779B97F4A7C15;

  std::uint64_t state_ = 0;
};

}  // namespace swarmlab
