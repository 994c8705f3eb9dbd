#include <nlohmann/json.hpp>

#include "web/worker/deliveries.hpp"
#include "web/worker/session.hpp"

namespace swarmlab::web {
namespace {

// The milliseconds between updates, and how long one waits for the run to reach a step worth showing.
constexpr double frame_interval = 25;
constexpr double longest_interval = 1000;
constexpr double progress_interval = 125;

/// Flat out, the run works so many times as long as its last picture took to make.
constexpr double work_per_picture = 16;

}  // namespace

double Session::work() {
  double wait = player_->work(speeds[speed_]);
  // A level race is shown before it moves on.
  if (race_) wait = std::min(wait, race_moved() && race_->playing() ? frame_interval : race_->work());
  // A frame that is held back must not wait for the next stride.
  return told_.revision == player_->revision() || wait == infinity ? wait : std::min(wait, frame_interval);
}

bool Session::settled() const {
  return player_->arrived() && !player_->playing() && (!race_ || (race_->level() && !race_->playing()));
}

bool Session::race_moved() const {
  return race_ && race_->level() && told_.race_revision != race_->revision();
}

bool Session::frame_due(double now) {
  const bool flat_out = player_->playing() && speeds[speed_].flat_out() && told_.commands == commands_;
  const double rest = flat_out ? std::min(work_per_picture * told_.effort, longest_interval) : 0;
  if (now - told_.at < std::max(frame_interval, rest)) return false;
  if (!told_.due_since) told_.due_since = now;
  return player_->arrived() || now - *told_.due_since >= progress_interval;
}

std::optional<Update> Session::take_update(bool ready) {
  const bool news = told_.revision != player_->revision() || race_moved() || told_.commands != commands_;
  const double start = clock_();
  const bool due = ready && news && frame_due(start);
  const bool urgent = !error_.empty() || !keepsakes_.empty() || (settled() && (news || !told_.settled));
  if (!urgent && !due) return {};

  Update update{
      .answered = commands_, .transport = transport(), .layout = layout_, .error = std::exchange(error_, {})};
  add_frame(update);
  update.deliveries = std::exchange(deliveries_, {});
  update.keepsakes = std::exchange(keepsakes_, {});
  update.yardstick = yardstick_.view();
  if (std::exchange(desk_changed_, false)) update.desk = desk_.view(selection_);
  if (layout_.tab == Tab::experiment) update.experiment = laboratory_.take_view();
  update.lesson = tutor_.view();
  if (layout_.tab == Tab::lessons) update.lessons = tutor_.entries();
  if (race_moved() && told_.setup) {
    update.race = race_->view();
    told_.race_revision = race_->revision();
  }
  if (player_->arrived()) update.address = address_text(address());
  for (const Command& order : settled() ? std::exchange(orders_, {}) : std::vector<Command>()) {
    Address shared = address();
    shared.layout = order.layout;
    update.deliveries.push_back(
        delivery_of(static_cast<Delivery::Kind>(order.number), selection_.study(), *player_, shared));
  }
  told_.settled = settled();
  told_.commands = commands_;
  told_.due_since.reset();
  told_.at = clock_();
  told_.effort = told_.at - start;
  return update;
}

void Session::add_frame(Update& update) {
  const Timeline& timeline = player_->timeline();
  // A replay passes steps that nobody asked to see.
  const bool replaying = !player_->arrived() && timeline.run().step() < timeline.furthest_step();
  if (timeline.run().step() == 0 || (told_.setup && (replaying || told_.revision == player_->revision())))
    return;
  update.frame = frame();
  if (board_open_)
    update.board = own_plan_->view(
        timeline.run().progress().best.cost,
        selection_.study().parameters.has("population") && selection_.study().algorithm->takes_presets);
  // A decoder's cost overlooks what no keys can do, such as overloading a batch.
  if (update.board && update.frame->choice.named_plan == own_plan_title)
    update.frame->pictured_cost = update.board->plan.cost;
  if (player_->arrived()) choice_ = update.frame->choice;
  told_.revision = player_->revision();
  if (!std::exchange(told_.setup, true)) update.setup = selection_.setup(timeline.run().listing());
}

Frame Session::frame() const {
  std::vector<NamedPlan> own;
  if (board_open_) own.push_back({std::string(own_plan_title), own_plan_->plan()});
  return frame_of(selection_.study(), player_->timeline(), choice_, own);
}

Transport Session::transport() const {
  Transport transport = player_->transport();
  transport.speed = speed_;
  transport.settled = settled();
  const Study& study = selection_.study();
  for (const Change& change : study.changes) transport.changes.push_back(change.iteration);
  const Parameters parameters = study.parameters_after(player_->iteration());
  for (const Parameter& parameter : parameters.list()) transport.values.push_back(parameter.value);
  return transport;
}

Address Session::address() const {
  const Run& run = player_->timeline().run();
  Address address = selection_.address();
  address.stand_at(run.listing(), run.step());
  if (run.mid_phase()) address.evaluation = run.progress().evaluations;
  address.choice = choice_;
  address.layout = layout_;
  if (const auto lesson = tutor_.view()) {
    address.lesson = lesson->id;
    address.page = lesson->step;
  }
  if (race_ && layout_.tab == Tab::race) address.race = race_->entry();
  return address;
}

std::optional<std::string> Session::result() const {
  const Run& run = player_->timeline().run();
  const bool moving = player_->playing() || (race_ && race_->playing());
  if (run.step() == 0 || !(settled() || moving)) return {};
  return selection_.study().result(run, player_->seconds()).dump();
}

}  // namespace swarmlab::web
