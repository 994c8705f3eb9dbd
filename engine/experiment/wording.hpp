#pragma once

#include <string>
#include <vector>

#include "engine/experiment/comparison.hpp"

// A report's sentences.
namespace swarmlab::experiments {

/// "0.031", "<0.001", or a dash.
std::string p_text(double p);

/// "12 instances", "30 paired runs".
std::string blocks_text(const Comparison& comparison);

/// "3 algorithms on 2 instances with seeds 1 to 10, 100,000 evaluations a run."
std::string setting_text(const Experiment& experiment);

/// What may be concluded, and how far it carries.
std::string conclusion_text(const Evidence& evidence, const Comparison& comparison);

/// What a reader must know besides: missing runs, unequal work, runs counted apart.
std::vector<std::string> cautions_of(const Evidence& evidence);

}  // namespace swarmlab::experiments
