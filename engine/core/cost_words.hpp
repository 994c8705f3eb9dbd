#pragma once

#include <string>

#include "engine/core/candidate.hpp"

namespace swarmlab {

/// "1,204", or "1,204 (infeasible)".
std::string cost_text(const Cost& cost);

/// "from 12 to 10", or "by 0.003, to 1.17" where the two would read alike.
std::string fall_text(const Cost& before, const Cost& now);

}  // namespace swarmlab
