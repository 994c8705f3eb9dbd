#pragma once

#include <cstdint>
#include <cstring>
#include <type_traits>
#include <vector>

#include "engine/core/random.hpp"

namespace swarmlab {

/// A 64-bit hash of numbers that is the same on every platform, and a count of the bytes they take.
class Digest {
 public:
  void add(double number) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    absorb(bits, sizeof number);
  }

  void add(int number) { absorb(static_cast<std::uint32_t>(number), sizeof number); }

  template <class Value>
  void add(const std::vector<Value>& values) {
    absorb(values.size(), sizeof(std::vector<Value>));
    for (const Value& value : values) add(value);
  }

  template <class Value>
  requires std::is_class_v<Value>
  void add(const Value& value) { value.digest(*this); }

  template <class... Values>
  void add_all(const Values&... values) {
    (add(values), ...);
  }

  std::uint64_t hash() const { return Random::mix(hash_); }
  std::size_t bytes() const { return bytes_; }

 private:
  void absorb(std::uint64_t bits, std::size_t size) {
    hash_ = ((hash_ << 23 | hash_ >> 41) ^ bits) * 0x9E3779B97F4A7C15 + 1;
    bytes_ += size;
  }

  std::uint64_t hash_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace swarmlab
