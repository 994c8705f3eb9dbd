#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {

/// The entry that has this name. Any other name is an InputError that lists the choices.
template <class Entry>
const Entry& find_named(const std::vector<Entry>& entries, std::string_view name, const char* kind) {
  std::vector<std::string> names;
  for (const Entry& entry : entries) {
    if (entry.name == name) return entry;
    names.push_back(entry.name);
  }
  throw InputError("unknown " + std::string(kind) + ' ' + in_quotes(name) + "; choose from " +
                   listed(names, "or"));
}

}  // namespace swarmlab
