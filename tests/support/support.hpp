#pragma once

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <functional>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"

namespace swarmlab::testing {

using Catch::Matchers::ContainsSubstring;

inline NamedInstance built_in(std::string_view name) {
  return built_in_instance(name).value();
}

/// An instance from its JSON fields, written without the four that every file starts with.
inline NamedInstance instance_from(const std::string& problem, const std::string& fields) {
  return read_instance(
      R"({"format": "swarmlab-instance", "version": 1, "problem": ")" + problem + "\", " + fields + "}",
      "test.json");
}

/// The message of the InputError that `work` throws, or "no error".
inline std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

inline Run finished(const Study& study, std::int64_t iterations) {
  Run run = study.start();
  run.finish({.iterations = iterations});
  return run;
}

inline std::uint64_t state_of(const Run& run) {
  return run.search().digest().hash();
}

/// Each problem's smallest built-in, under each of its algorithms.
inline void for_each_algorithm(const std::function<void(const Study&)>& visit) {
  for (const Problem& problem : problems()) {
    for (const Algorithm& algorithm : problem.algorithms) {
      INFO(problem.name << ", " << algorithm.name);
      visit(Study(built_in(problem.built_ins.front().name), algorithm.name));
    }
  }
}

inline void for_each_built_in(const std::function<void(const NamedInstance&)>& visit) {
  for (const Problem& problem : problems()) {
    for (const BuiltIn& entry : problem.built_ins) {
      INFO(entry.name);
      visit(built_in(entry.name));
    }
  }
}

}  // namespace swarmlab::testing
