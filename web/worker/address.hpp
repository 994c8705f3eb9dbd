#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "engine/core/frame.hpp"
#include "engine/core/study.hpp"
#include "web/protocol/layout.hpp"

namespace swarmlab::web {

inline constexpr std::int64_t most_iterations = 1'000'000;

struct Entrant {
  std::string algorithm;
  Assignments settings;
};

struct RaceEntry {
  std::vector<Entrant> lanes;  ///< None for the default race.
  bool by_time = false;
  double level = 0;
};

/// "KEY=VALUE" pairs between spaces or commas.
Assignments parse_settings(std::string_view text);
std::string settings_text(const Assignments& settings, char separator);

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
  Layout layout;
  RaceEntry race;
  std::string lesson;
  int page = 0;  ///< Its step, from 0.

  /// Sets the iteration and the phase.
  void stand_at(const Listing& listing, std::int64_t step);

  /// The step that they name. A phase that the iteration lacks is an InputError.
  std::int64_t step_in(const Listing& listing) const;
};

/// An unknown part or a bad number is an InputError.
Address parse_address(std::string_view text);

std::string address_text(const Address& address);

}  // namespace swarmlab::web
