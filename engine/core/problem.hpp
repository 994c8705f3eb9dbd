#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/instance.hpp"
#include "engine/core/parameters.hpp"
#include "engine/core/search.hpp"
#include "engine/formats/reading.hpp"
#include "engine/formats/tables/layout.hpp"

namespace swarmlab {

class Planner;

inline Parameters no_parameters(const Instance&) {
  return {};
}

struct Algorithm {
  std::string name;
  std::string title;
  std::string summary;
  std::int64_t iterations = 0;  ///< The default limit.
  std::function<Parameters(const Instance&)> parameters;
  std::function<std::unique_ptr<Search>(const Instance&, const Parameters&)> start;
  bool takes_presets = true;  ///< Whether a built-in's own defaults and limit apply.

  /// Optional: where a member's keys are not decoded as Instance::decoder does it.
  std::function<Decoder(const Instance&, const Parameters&, int member)> decoder_of;
};

/// An instance in instances/PROBLEM/NAME.json.
struct BuiltIn {
  std::string name;
  std::string title;
  std::vector<std::pair<std::string, double>> preset;  ///< Defaults that suit it better than the paper's.
  std::optional<std::int64_t> iterations;
};

/// The instances in a file of some other format than ours.
struct Collection {
  int count = 1;

  /// As in the instance JSON, and asked for only once. A required setting that the file lacks is left out.
  std::function<Json(int index, Reading&)> fields;
};

/// All that the command line and the page know of a problem.
struct Problem {
  std::string name;
  std::string title;
  std::string objective;  ///< "Weighted tardiness".
  std::string paper;
  std::vector<Algorithm> algorithms;  ///< The default first.
  std::vector<BuiltIn> built_ins;     ///< The default first.

  /// Reads and checks the fields that Instance::fields writes.
  std::function<std::shared_ptr<const Instance>(const Field&)> parse;

  /// Optional: gives nothing where the text is not in `foreign_formats`, and an InputError where it is but
  /// is damaged.
  std::function<std::optional<Collection>(std::string_view text, const ReadOptions&)> read;
  std::vector<std::string> foreign_formats;

  /// The tables that it reads. The first is that of Instance::sheet.
  std::vector<tables::Layout> layouts;

  /// Optional: reads a solution file of some other format into `{"solution": …, "objective": …}`.
  std::function<std::optional<Json>(std::string_view text)> read_solution;

  /// Optional: writes a result JSON in that format, which is called .sol.
  std::function<std::string(const Json& result)> write_solution;

  Parameters generator;
  std::function<Json(const Parameters&, Random)> generate;  ///< Empty where there are only built-ins.

  /// Optional: for building plans by hand. See board.hpp.
  std::function<std::shared_ptr<const Planner>(const Instance&)> planner;
};

}  // namespace swarmlab
