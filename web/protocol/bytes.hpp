#pragma once

#include <emscripten/val.h>

#include <string>

namespace swarmlab::web {

/// A copy as a Uint8Array. Embind would decode a std::string as text.
inline emscripten::val byte_array(const std::string& bytes) {
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  return emscripten::val(emscripten::typed_memory_view(bytes.size(), data)).call<emscripten::val>("slice");
}

}  // namespace swarmlab::web
