#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/board.hpp"
#include "engine/core/frame.hpp"
#include "engine/core/study.hpp"
#include "web/protocol/desk.hpp"
#include "web/protocol/experiment.hpp"
#include "web/protocol/layout.hpp"
#include "web/protocol/lesson.hpp"
#include "web/protocol/race.hpp"

// What the page and the worker say to each other. Both come from one build, so no message needs a version.
namespace swarmlab::web {

struct Command {
  enum class Verb : std::uint8_t {
    open_address,    ///< `text`, without its "#".
    open_link,       ///< Likewise, with the instance that its "file" stands for in `name`.
    open_file,       ///< `name`, and its bytes in `text`.
    open_workbook,   ///< `name`, and a JSON list of its sheets' titles and tab-separated cells in `text`.
    restore_file,    ///< A Keepsake's `name` and `text`.
    restore_lesson,  ///< Likewise.
    desk,            ///< `desk`.
    find_reference,
    yardstick_record,  ///< The journal's line in `text` that answers the job `number`; empty where it failed.
    choose_problem,    ///< The `number`-th of the menu, from 0.
    choose_instance,   ///< Likewise.
    choose_algorithm,  ///< Likewise.
    set_parameter,     ///< `name` to `text`.
    set_seed,          ///< To `text`.
    reset_parameters,
    play,
    pause,
    step,          ///< One phase in the direction of `number`.
    iterate,       ///< To the next end of an iteration in the direction of `number`.
    seek,          ///< To the end of iteration `number`.
    set_speed,     ///< To `speeds[number]`.
    move,          ///< One move of a local search in the direction of `number`.
    look,          ///< At `choice`.
    arrange,       ///< As `layout`.
    deliver,       ///< The Delivery::Kind `number`; a link is to show `layout`.
    race_enter,    ///< Into lane `number`: the `name`-th algorithm with the settings in `text`.
    race_drop,     ///< Lane `number`.
    race_measure,  ///< By time where `number` is 1, else by evaluations.
    race_play,     ///< Or pause, where `number` is 0.
    race_step,
    race_restart,
    lesson_begin,   ///< Step `number` of the lesson `name`.
    lesson_answer,  ///< `text`.
    lesson_leave,
    board_open,  ///< Opens the board, or takes the best plan onto it; an artless one where `number` is 1.
    board_move,  ///< `move`.
    board_undo,  ///< Or redo, where `number` is 1.
    board_hand_over,  ///< To the chosen member.
    board_close,
    experiment_load,    ///< The `number`-th built-in, or back to the form where that is −1.
    experiment_start,   ///< What is loaded, or else `form`.
    experiment_record,  ///< A journal's line from the pool, in `text`.
    experiment_cancel,
    experiment_replay,  ///< Trial `number`, from 0, in Explore.
  };

  Verb verb = Verb::pause;
  std::int64_t number = 0;
  std::string name;
  std::string text;
  Choice choice;
  Layout layout;
  Board::Move move;
  ExperimentForm form;
  DeskCommand desk;
};

inline constexpr std::string_view own_plan_title = "Your plan";

/// The plan that the user is building.
struct BoardView {
  HandPlan plan;
  Cost best;           ///< The run's, to compare with.
  std::string remark;  ///< On the last thing done: why a move was refused, say.
  bool can_undo = false;
  bool can_redo = false;
  bool can_hand_over = false;
};

/// A file that the page has asked for.
struct Delivery {
  enum class Kind : std::uint8_t {
    trace,
    result,
    instance_json,
    instance_csv,
    solution,  ///< In the problem's own format.
    link,
    runs_csv,
    runs_json,
    markdown,
    latex,
    design,
    csv_template,
    pool_job,
    yardstick_job,  ///< An empty one stops the last.
  };

  /// Whether it is made of the run on screen. The kinds that are come first.
  static bool of_run(Kind kind) { return kind <= Kind::link; }

  Kind kind = Kind::trace;
  std::string name;  ///< For a link, its address.
  std::string text;  ///< For a link, the instance JSON where it is the user's own. For the pool, a PoolJob.
  int number = 0;    ///< For the pool, its trials. For the yardstick, which job this is.
};

struct Speed {
  std::string_view label;
  double pause;  ///< Milliseconds from one stride to the next.
  bool whole_iterations;

  bool flat_out() const { return pause == 0; }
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
  std::vector<Decoder::Key> keys;
  std::string rank_title;
  std::vector<std::string> landmarks;
  std::string instance;              ///< Its name.
  std::string file_stem;             ///< What exports are called.
  bool explains = false;             ///< Whether decoding can be followed a decision at a time.
  std::vector<Parameter> sweepable;  ///< Of all the problem's algorithms.
  bool writes_solution = false;      ///< Whether the problem has a solution format of its own.
  bool by_hand = false;              ///< Whether a plan can be built by hand.
};

/// The value that runs are compared with.
struct YardstickView {
  std::optional<KnownValue> known;
  std::string label;        ///< "Optimum", "Best known" or "Reference".
  std::string remark;       ///< "Proving the optimum…"
  bool can_search = false;  ///< For a reference.
};

inline constexpr int reference_seconds = 5;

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
  std::vector<std::int64_t> changes;       ///< The iterations after which the user changed something.
  std::vector<double> values;              ///< The parameters as the next iteration will use them.
};

struct Update {
  std::uint32_t answered = 0;  ///< How many commands this takes into account.
  std::optional<Setup> setup;  ///< With the first frame of a new run.
  std::optional<Frame> frame;
  Transport transport;
  Layout layout;
  std::optional<RaceView> race;
  std::optional<BoardView> board;  ///< With each frame, while the board is open.
  std::optional<ExperimentView> experiment;
  std::optional<LessonView> lesson;
  std::vector<LessonEntry> lessons;
  YardstickView yardstick;
  std::optional<DeskView> desk;
  std::vector<Delivery> deliveries;
  std::vector<Keepsake> keepsakes;
  std::string address;
  std::string error;
};

std::string encoded(const Command& command);
std::string encoded(const Update& update);
std::string encoded(const PoolJob& job);
PoolJob decoded_job(const std::string& bytes);
Command decoded_command(const std::string& bytes);
Update decoded_update(const std::string& bytes);

}  // namespace swarmlab::web
