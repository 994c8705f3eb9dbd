#pragma once

#include <string>
#include <string_view>

#include "engine/core/problem.hpp"

namespace swarmlab {

/// A text whose problem and format are known, before one of its instances is picked.
struct Recognised {
  const Problem* problem = nullptr;
  Collection collection;
  std::optional<std::string> name;  ///< Where the text gives one.
  bool is_json = false;
};

/// Tells the format from the content. The result refers to `text` and `options`.
Recognised recognise(std::string_view text, const ReadOptions& options);

}  // namespace swarmlab
