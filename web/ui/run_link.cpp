#include "web/ui/run_link.hpp"

#include "engine/formats/numbers.hpp"

namespace swarmlab::web {
namespace {

/// The user's lessons lie in numbered slots: "own-lesson", "own-lesson.2" and so on.
std::string lesson_key(int slot, const std::string& part = "") {
  return "own-lesson" + part + (slot == 1 ? "" : "." + std::to_string(slot));
}

bool holds_lesson(Host& host, int slot) {
  return !host.recall(lesson_key(slot)).empty();
}

}  // namespace

void RunLink::send(const Command& command) {
  ++sent_;
  if (command.verb != Verb::experiment_record && command.verb != Verb::yardstick_record) error.clear();
  transport_.settled = false;
  switch (command.verb) {
    case Verb::play: transport_.playing = true; break;
    case Verb::seek: transport_.wanted_step = setup_.listing.step_after(command.number); [[fallthrough]];
    case Verb::pause:
    case Verb::step:
    case Verb::move:
    case Verb::iterate: transport_.playing = transport_.laborious = false; break;
    case Verb::set_speed:
      transport_.speed = static_cast<int>(command.number);
      host_.remember("speed", std::to_string(command.number));
      break;
    case Verb::look: choice_ = command.choice; break;
    case Verb::arrange: layout_ = command.layout; break;
    case Verb::desk: foresee(command.desk); break;
    case Verb::experiment_cancel: host_.run_pool("", 0); break;
    case Verb::race_play:
      if (race_) race_->playing = command.number == 1;
      break;
    default: break;
  }
  host_.send(encoded(command));
}

void RunLink::look(const std::function<void(Choice&)>& edit) {
  Command command{.verb = Verb::look, .choice = choice_};
  edit(command.choice);
  send(command);
}

void RunLink::arrange(const std::function<void(Layout&)>& edit) {
  Command command{.verb = Verb::arrange, .layout = layout_};
  edit(command.layout);
  send(command);
}

void RunLink::foresee(const DeskCommand& command) {
  if (command.act == Act::close || command.act == Act::discard) desk_.open = false;
  if (command.act == Act::set_cells && command.text.find_first_of("\t\n") == std::string::npos)
    desk_.sheet.set(command.row, command.column, command.text);
}

void RunLink::restore() {
  for (int slot = 1; holds_lesson(host_, slot); ++slot)
    send({Verb::restore_lesson, 0, host_.recall(lesson_key(slot, "-name")), host_.recall(lesson_key(slot))});
  const auto speed = parse_number(host_.recall("speed"));
  if (speed && *speed >= 0 && *speed < speeds.size()) send({Verb::set_speed, static_cast<int>(*speed)});
}

void RunLink::recover() {
  restore();
  send({Verb::open_address, 0, "", address_});
}

void RunLink::keep(const Keepsake& keepsake) {
  if (keepsake.kind != Keepsake::Kind::lesson)
    return host_.store(keepsake.name, keepsake.text,
                       keepsake.kind == Keepsake::Kind::file && !keepsake.text.empty());
  int slot = 1;
  while (holds_lesson(host_, slot) && host_.recall(lesson_key(slot, "-id")) != keepsake.id) ++slot;
  host_.remember(lesson_key(slot), keepsake.text);
  host_.remember(lesson_key(slot, "-name"), keepsake.name);
  host_.remember(lesson_key(slot, "-id"), keepsake.id);
}

void RunLink::deliver(const Delivery& delivery) {
  using Kind = Delivery::Kind;
  switch (delivery.kind) {
    case Kind::link: return host_.make_link(delivery.name, delivery.text);
    case Kind::pool_job: return host_.run_pool(delivery.text, delivery.number);
    case Kind::yardstick_job: yardstick_job_ = delivery.number; return host_.run_aside(delivery.text);
    default:
      host_.save(Delivery::of_run(delivery.kind) ? setup_.file_stem + "-" + delivery.name : delivery.name,
                 delivery.text);
  }
}

void RunLink::adopt(Update& update) {
  if (update.setup) {
    setup_ = std::move(*update.setup);
    race_.reset();
    ++runs_;
  }
  if (update.frame) {
    frame_ = std::move(*update.frame);
    board_ = std::move(update.board);
  }
  if (update.experiment) {
    experiment_ = std::move(*update.experiment);
    if (!experiment_.running) host_.run_pool("", 0);
  }
  lesson_ = std::move(update.lesson);
  if (!update.lessons.empty()) lessons_ = std::move(update.lessons);
  if (update.race) race_ = std::move(update.race);
  if (update.frame || update.race) ++revision_;
  if (!update.address.empty()) address_ = std::move(update.address);
  if (!update.error.empty()) error = std::move(update.error);
  yardstick_ = std::move(update.yardstick);
  if (update.desk) desk_ = std::move(*update.desk);
}

void RunLink::receive(Update update) {
  adopt(update);
  if (update.answered == sent_) {
    choice_ = frame_.choice;
    layout_ = std::move(update.layout);
  } else {
    update.transport.playing = transport_.playing;
    update.transport.speed = transport_.speed;
    update.transport.wanted_step = transport_.wanted_step;
    update.transport.settled = update.transport.laborious = false;
  }
  transport_ = std::move(update.transport);
  for (std::size_t index = 0;
       index < setup_.parameters.size() && transport_.values.size() == setup_.parameters.size(); ++index) {
    setup_.parameters[index].value = transport_.values[index];
  }
  for (const Delivery& delivery : update.deliveries) deliver(delivery);
  for (const Keepsake& keepsake : update.keepsakes) keep(keepsake);
  // An address that failed stays in the bar, to be corrected.
  if (transport_.settled && error.empty()) host_.show_address(address_);
}

}  // namespace swarmlab::web
