#include "web/worker/session.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"

namespace swarmlab::web {
namespace {

// The least milliseconds between updates: at a step that was asked for, and on the way to one.
constexpr double frame_interval = 25;
constexpr double progress_interval = 150;

}  // namespace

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
    case Verb::open_file: return open_file(command.name, command.text);
    case Verb::choose_problem: return start(selection_.with_problem(option));
    case Verb::choose_instance: return start(selection_.with_instance(option));
    case Verb::choose_algorithm: return start(selection_.with_algorithm(option));
    case Verb::set_parameter: return start(selection_.with_setting(command.name, command.text));
    case Verb::set_seed:
      return start(selection_.with_seed(parse_integer("the seed", command.text, 0, largest_seed)));
    case Verb::reset_parameters: return start(selection_.with_default_settings());
    case Verb::play: return player_->play();
    case Verb::pause: return player_->pause();
    case Verb::step: return player_->step(command.number > 0);
    case Verb::iterate: return player_->iterate(command.number > 0);
    case Verb::seek: return player_->seek(player_->timeline().run().listing().step_after(command.number));
    case Verb::set_speed:
      speed_ = static_cast<int>(std::clamp<std::int64_t>(command.number, 0, std::ssize(speeds) - 1));
      return;
    case Verb::choose_member: choice_.member = static_cast<int>(command.number); break;
    case Verb::picture_member: choice_ = {choice_.member, true}; break;
    case Verb::picture_plan: choice_ = {choice_.member, false, command.name}; break;
  }
  revision_told_.reset();
}

void Session::open_address(const Address& address) {
  awaited_.reset();
  if (!address.file.empty() && !selection_.has_file(address.file)) awaited_ = address;
  start(selection_.at(address), address.iteration, address.phase);
}

void Session::open_file(const std::string& name, const std::string& bytes) {
  start(selection_.with_file(name, bytes));
  if (awaited_ && awaited_->file == name) within("The address", [&] { open_address(Address(*awaited_)); });
}

void Session::start(Selection selection, std::int64_t iteration, std::optional<int> phase) {
  Run run = selection.study().start();
  const int phases = iteration == 0 ? run.listing().setup : run.listing().loop();
  if (phase > phases)
    throw InputError(fmt::format("iteration {} has only {}", iteration, counted(phases, "phase")));
  const std::int64_t step = run.listing().step_after(iteration) - (phases - phase.value_or(phases));
  player_.emplace(std::move(run), selection.study().default_iterations(), clock_);
  player_->seek(step);
  selection_ = std::move(selection);
  choice_ = {};
  setup_told_ = false;
  revision_told_.reset();
}

double Session::work() {
  const double wait = player_->work(speeds[speed_]);
  // A frame that is held back must not wait for the next stride.
  return revision_told_ == player_->revision() || wait == infinity ? wait : std::min(wait, frame_interval);
}

std::optional<Update> Session::take_update(bool ready) {
  const Timeline& timeline = player_->timeline();
  const bool settled = player_->arrived() && !player_->playing();
  const bool moved = revision_told_ != player_->revision();
  const bool drawable = timeline.run().step() > 0;
  const bool due = ready && clock_() - told_at_ >= (player_->arrived() ? frame_interval : progress_interval);
  const bool urgent =
      !error_.empty() || (settled && (moved || !settled_told_ || commands_told_ != commands_));
  if (!urgent && !(due && (moved || commands_told_ != commands_))) return {};

  Update update{.answered = commands_, .transport = player_->transport(), .error = std::exchange(error_, {})};
  update.transport.speed = speed_;
  // A replay passes steps that nobody asked to see.
  const bool replaying =
      !player_->arrived() && !player_->playing() && timeline.run().step() < timeline.furthest_step();
  if (drawable && (!setup_told_ || (moved && !replaying))) {
    update.frame = frame_of(selection_.study(), timeline, choice_);
    choice_ = update.frame->choice;
    revision_told_ = player_->revision();
    if (!std::exchange(setup_told_, true)) update.setup = selection_.setup(timeline.run().listing());
  }
  if (settled) update.address = address();
  settled_told_ = settled;
  commands_told_ = commands_;
  told_at_ = clock_();
  return update;
}

std::string Session::address() const {
  const Run& run = player_->timeline().run();
  Address address = selection_.address();
  address.iteration = run.listing().iteration_at(run.step());
  if (run.step() != run.listing().step_after(address.iteration)) {
    address.phase =
        run.listing().line_at(run.step()) + 1 - (address.iteration == 0 ? 0 : run.listing().setup);
  }
  return address_text(address);
}

std::optional<std::string> Session::result() const {
  const Run& run = player_->timeline().run();
  if (run.step() == 0 || !(player_->arrived() || player_->playing())) return {};
  return selection_.study().result(run, player_->seconds()).dump();
}

}  // namespace swarmlab::web
