#pragma once

#include <limits>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

// std::max and std::min of two numbers, bit for bit, for inner loops. In WebAssembly those two become a
// branch that is often mispredicted, and only the vector instructions reach the processor's own maximum and
// minimum.
namespace swarmlab {

inline double larger(double a, double b) {
#ifdef __wasm_simd128__
  return wasm_f64x2_extract_lane(wasm_f64x2_pmax(wasm_f64x2_splat(a), wasm_f64x2_splat(b)), 0);
#else
  return a < b ? b : a;
#endif
}

inline double smaller(double a, double b) {
#ifdef __wasm_simd128__
  return wasm_f64x2_extract_lane(wasm_f64x2_pmin(wasm_f64x2_splat(a), wasm_f64x2_splat(b)), 0);
#else
  return b < a ? b : a;
#endif
}

/// The first of the least values offered.
struct Least {
  int index = 0;
  double value = std::numeric_limits<double>::infinity();

  void offer(int candidate, double offered) {
    index = offered < value ? candidate : index;
    value = smaller(value, offered);
  }
};

}  // namespace swarmlab
