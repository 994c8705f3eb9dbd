#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/frame.hpp"
#include "engine/core/study.hpp"

// What the page and the worker say to each other. Both come from one build, so no message needs a version.
namespace swarmlab::web {

struct Command {
  enum class Verb : std::uint8_t {
    open_address,      ///< `text`, without its "#".
    open_file,         ///< `name`, and its bytes in `text`.
    choose_problem,    ///< The `number`-th of the menu, from 0.
    choose_instance,   ///< Likewise.
    choose_algorithm,  ///< Likewise.
    set_parameter,     ///< `name` to `text`.
    set_seed,          ///< To `text`.
    reset_parameters,
    play,
    pause,
    step,           ///< One phase in the direction of `number`.
    iterate,        ///< To the next end of an iteration in the direction of `number`.
    seek,           ///< To the end of iteration `number`.
    set_speed,      ///< To `speeds[number]`.
    choose_member,  ///< `number`, from 0.
    picture_member,
    picture_plan,  ///< The NamedPlan `name`, or the best solution where there is none of that name.
  };

  Verb verb = Verb::pause;
  std::int64_t number = 0;
  std::string name;
  std::string text;
};

struct Speed {
  std::string_view label;
  double pause;  ///< Milliseconds from one stride to the next.
  bool whole_iterations;
};

inline constexpr std::array<Speed, 7> speeds{{{"1 phase/s", 1000, false},
                                              {"3 phases/s", 1000.0 / 3, false},
                                              {"8 phases/s", 125, false},
                                              {"3 iterations/s", 1000.0 / 3, true},
                                              {"10 iterations/s", 100, true},
                                              {"30 iterations/s", 1000.0 / 30, true},
                                              {"Flat out", 0, true}}};
inline constexpr int usual_speed = 3;

struct Menu {
  struct Option {
    std::string title;
    std::string detail;
  };

  std::vector<Option> options;
  int chosen = 0;
};

/// What stays the same throughout a run.
struct Setup {
  Menu problems;
  Menu instances;
  Menu algorithms;
  std::vector<Parameter> parameters;
  std::uint64_t seed = 1;
  Listing listing;
  std::string objective;
  std::optional<KnownValue> known;
  std::vector<Decoder::Key> keys;
  std::string rank_title;
  std::vector<std::string> landmarks;
};

struct Transport {
  bool playing = false;
  bool settled = false;    ///< Paused, with the step asked for on screen.
  bool laborious = false;  ///< On its way to a step for so long that the user may want to stop it.
  int speed = usual_speed;
  std::int64_t wanted_step = 0;
  std::int64_t furthest_step = 0;
  std::int64_t limit = 0;                  ///< The iteration at which playing pauses.
  bool concluded = false;                  ///< The algorithm stops itself at `limit`.
  std::vector<std::int64_t> improvements;  ///< The iterations that found a new best.
};

struct Update {
  std::uint32_t answered = 0;  ///< How many commands this takes into account.
  std::optional<Setup> setup;  ///< With the first frame of a new run.
  std::optional<Frame> frame;
  Transport transport;
  std::string address;
  std::string error;
};

std::string encoded(const Command& command);
std::string encoded(const Update& update);
Command decoded_command(const std::string& bytes);
Update decoded_update(const std::string& bytes);

}  // namespace swarmlab::web
