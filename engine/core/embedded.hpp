#pragma once

#include <map>
#include <string_view>

namespace swarmlab {

/// The files under instances/, by their path there. The build generates the definition.
const std::map<std::string_view, std::string_view>& embedded_files();

}  // namespace swarmlab
