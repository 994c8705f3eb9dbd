#include "web/worker/session.hpp"

#include <fmt/core.h>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"

namespace swarmlab::web {

Session::Session(Clock clock) : clock_(std::move(clock)) {
  open_address(parse_address(showcase_address));
}

void Session::handle(const Command& command) {
  ++commands_;
  try {
    obey(command);
  } catch (const InputError& error) {
    error_ = error.what();
  }
}

void Session::obey(const Command& command) {
  using Verb = Command::Verb;
  const auto option = static_cast<std::size_t>(command.number);
  switch (command.verb) {
    case Verb::open_address:
      return within("The address", [&] {
        open_address(parse_address(command.text.empty() ? showcase_address : command.text));
      });
    case Verb::open_link:
      return within("The link", [&] { open_link(parse_address(command.text), command.name); });
    case Verb::open_file: return open_file(command.name, command.text);
    case Verb::open_workbook: return open_workbook(command.name, command.text);
    case Verb::restore_file: return restore_file(command.name, command.text);
    case Verb::restore_lesson: return tutor_.restore(command.name, command.text);
    case Verb::desk: return obey_desk(command.desk);
    case Verb::find_reference:
      if (auto job = yardstick_.search()) deliveries_.push_back(std::move(*job));
      return;
    case Verb::yardstick_record: return yardstick_.record(static_cast<int>(command.number), command.text);
    case Verb::choose_problem: return restart(selection_.with_problem(option));
    case Verb::choose_instance: return restart(selection_.with_instance(option));
    case Verb::choose_algorithm: return restart(selection_.with_algorithm(option));
    case Verb::set_parameter: return set_parameter(command.name, command.text);
    case Verb::set_seed:
      return restart(selection_.with_seed(parse_integer("the seed", command.text, 0, largest_seed)));
    case Verb::reset_parameters: return restart(selection_.with_default_settings());
    case Verb::play: return player_->play();
    case Verb::pause: return player_->pause();
    case Verb::step: return player_->step(command.number > 0);
    case Verb::move: return player_->move(command.number > 0);
    case Verb::iterate: return player_->iterate(command.number > 0);
    case Verb::seek: return player_->seek(player_->timeline().run().listing().step_after(command.number));
    case Verb::set_speed:
      speed_ = static_cast<int>(std::clamp<std::int64_t>(command.number, 0, std::ssize(speeds) - 1));
      return;
    case Verb::look: choice_ = command.choice; return told_.revision.reset();
    case Verb::arrange: return arrange(command.layout);
    case Verb::experiment_load: return laboratory_.load_built_in(static_cast<int>(command.number));
    case Verb::experiment_start: return deliveries_.push_back(laboratory_.start(command.form, selection_));
    case Verb::experiment_record: return laboratory_.record(command.text);
    case Verb::experiment_cancel: return laboratory_.cancel();
    case Verb::experiment_replay: {
      auto [selection, place] = laboratory_.replay(static_cast<int>(command.number), selection_);
      return start(std::move(selection), place);
    }
    case Verb::deliver:
      if (const auto kind = static_cast<Delivery::Kind>(command.number); !Delivery::of_run(kind)) {
        return deliveries_.push_back(laboratory_.deliver(kind));
      }
      if (player_->playing()) player_->pause();
      if (race_) race_->play(false);
      return orders_.push_back(command);
    case Verb::race_enter:
    case Verb::race_drop:
    case Verb::race_measure:
    case Verb::race_play:
    case Verb::race_step:
    case Verb::race_restart: return obey_race(command);
    case Verb::lesson_begin: return open_scene(tutor_.begin(command.name, static_cast<int>(command.number)));
    case Verb::lesson_answer:
      if (!tutor_.view() || player_->timeline().run().step() == 0) return;
      if (const auto next = tutor_.answer(command.text, selection_.study(), player_->timeline(), frame()))
        open_scene(*next);
      return;
    case Verb::lesson_leave: return tutor_.leave();
    case Verb::board_open:
    case Verb::board_move:
    case Verb::board_undo:
    case Verb::board_hand_over:
    case Verb::board_close: return obey_board(command);
  }
}

void Session::obey_race(const Command& command) {
  using Verb = Command::Verb;
  if (!race_) return;
  if (command.verb == Verb::race_play) return race_->play(command.number == 1);
  if (command.verb == Verb::race_step) return race_->step();
  RaceEntry entry = race_->entry();
  entry.level = 0;
  const auto lane = static_cast<std::size_t>(command.number);
  if (command.verb == Verb::race_measure) entry.by_time = command.number == 1;
  if (command.verb == Verb::race_drop && lane < entry.lanes.size())
    entry.lanes.erase(entry.lanes.begin() + command.number);
  if (command.verb == Verb::race_enter) {
    const auto& algorithms = selection_.study().instance.problem->algorithms;
    const auto option = parse_integer("the algorithm", command.name, 0, std::ssize(algorithms) - 1);
    entry.lanes.resize(std::max(entry.lanes.size(), lane + 1));
    entry.lanes[lane] = {algorithms[option].name, parse_settings(command.text)};
  }
  race_ = Race(selection_.study(), entry, clock_);
  told_.race_revision.reset();
}

void Session::obey_board(const Command& command) {
  using Verb = Command::Verb;
  const Study& study = selection_.study();
  const Run& run = player_->timeline().run();
  if (!study.instance.problem->planner || run.step() == 0 || (!own_plan_ && command.verb != Verb::board_open))
    return;
  if (command.verb == Verb::board_open) {
    const bool resumed = own_plan_ && !board_open_;
    if (!own_plan_) own_plan_.emplace(study.instance);
    if (command.number == 1) {
      own_plan_->take_artless();
    } else if (!resumed) {
      own_plan_->take(run.progress().best.plan);
    }
  }
  if (command.verb == Verb::board_move) own_plan_->move(command.move);
  if (command.verb == Verb::board_undo) own_plan_->undo(command.number == 1);
  if (command.verb == Verb::board_hand_over) {
    const std::string who = fmt::format("{} {}", capitalised(run.search().crowd().noun), choice_.member + 1);
    const std::int64_t iteration = player_->iteration();
    const std::int64_t end = run.listing().step_after(iteration);
    change({iteration, "", "", choice_.member, own_plan_->keys_for(who)});
    player_->seek(end);
  }
  board_open_ = command.verb != Verb::board_close;
  choice_.pictured = false;
  choice_.decision = -1;
  choice_.named_plan = board_open_ ? own_plan_title : "";
  told_.revision.reset();
}

void Session::open_scene(const std::string& address) {
  Address scene = parse_address(address);
  // How the page is framed belongs to the class, and not to the step.
  scene.layout.presenting = layout_.presenting;
  if (!layout_.shows(Panel::header) && scene.layout.shows(Panel::header))
    scene.layout.hidden.push_back(Panel::header);
  start(selection_.at(scene), scene);
}

void Session::arrange(const Layout& layout) {
  if (layout.tab == Tab::race && !race_) {
    race_.emplace(selection_.study(), RaceEntry{}, clock_);
    told_.race_revision.reset();
  }
  // What is out of sight does not go on working.
  if (layout.tab != Tab::explore && player_->playing()) player_->pause();
  if (layout.tab != Tab::race && race_) race_->play(false);
  layout_ = layout;
}

void Session::open_address(const Address& address) {
  awaited_.reset();
  if (!address.file.empty() && !selection_.shelf().named(address.file)) awaited_ = address;
  if (address.lesson.empty()) {
    start(selection_.at(address), address);
    return tutor_.leave();
  }
  const std::string scene = tutor_.begin(address.lesson, address.page);
  if (!address.problem.empty()) return start(selection_.at(address), address);
  layout_ = address.layout;
  open_scene(scene);
}

void Session::start(Selection selection, const Address& place) {
  Run run = selection.study().start();
  const std::int64_t step = place.step_in(run.listing());
  std::optional<Race> race;
  if (!place.race.lanes.empty()) race.emplace(selection.study(), place.race, clock_);

  player_.emplace(std::move(run), selection.study().default_iterations(), clock_);
  player_->seek(step, place.evaluation);
  if (selection.study().instance.data->fingerprint() != selection_.study().instance.data->fingerprint())
    own_plan_.reset();
  board_open_ = false;
  keep_shelf(selection.shelf());
  selection_ = std::move(selection);
  if (auto job = yardstick_.turn_to(selection_.study().instance)) deliveries_.push_back(std::move(*job));
  race_ = std::move(race);
  choice_ = place.choice;
  told_ = {.commands = told_.commands};
  arrange(place.layout);
}

void Session::restart(Selection selection) {
  Address place{.choice = {.lens = choice_.lens}, .layout = layout_};
  // A race keeps its lanes from one instance or seed to the next, where they suit it.
  if (race_ && selection.study().instance.problem == selection_.study().instance.problem) {
    place.race = {race_->entry().lanes, race_->entry().by_time};
    try {
      return start(selection, place);
    } catch (const InputError&) {
      place.race = {};
    }
  }
  start(std::move(selection), place);
}

void Session::set_parameter(const std::string& key, const std::string& value) {
  // Checks the value, whichever way it is then taken.
  Selection from_start = selection_.with_setting(key, value);
  const auto& list = selection_.study().parameters.list();
  const bool live = std::any_of(list.begin(), list.end(),
                                [&](const Parameter& one) { return one.key == key && one.live(); });
  if (live && player_->iteration() > 0) return change({player_->iteration(), key, value});
  restart(std::move(from_start));
}

void Session::change(const Change& change) {
  Selection changed = selection_.with_change(change);
  player_->fork(change.iteration, changed.study().amendments());
  selection_ = std::move(changed);
}

}  // namespace swarmlab::web
