#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "engine/core/frame.hpp"
#include "engine/core/study.hpp"

namespace swarmlab::web {

inline constexpr std::int64_t most_iterations = 1'000'000;

/// The page's address after its "#". An empty name stands for the default.
struct Address {
  std::string problem;
  std::string instance;
  std::string file;  ///< In place of `instance`: the name of a file that the user has opened.
  int part = 1;      ///< Which of that file's instances.
  std::string algorithm;
  std::uint64_t seed = 1;
  std::int64_t iteration = 0;
  std::optional<int> phase;  ///< How many phases of that iteration are finished; by default all.
  Assignments settings;
  std::int64_t evaluation = 0;  ///< Above 0: within the next phase, after so many evaluations of the run.
  std::vector<Change> changes;
  Choice choice;
};

/// An unknown part or a bad number is an InputError.
Address parse_address(std::string_view text);

std::string address_text(const Address& address);

}  // namespace swarmlab::web
