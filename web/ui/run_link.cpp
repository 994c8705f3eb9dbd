#include "web/ui/run_link.hpp"

namespace swarmlab::web {

void RunLink::send(const Command& command) {
  ++sent_;
  if (command.verb != Verb::experiment_record) error.clear();
  transport_.settled = false;
  switch (command.verb) {
    case Verb::play: transport_.playing = true; break;
    case Verb::seek: transport_.wanted_step = setup_.listing.step_after(command.number); [[fallthrough]];
    case Verb::pause:
    case Verb::step:
    case Verb::move:
    case Verb::iterate: transport_.playing = transport_.laborious = false; break;
    case Verb::set_speed: transport_.speed = static_cast<int>(command.number); break;
    case Verb::look: choice_ = command.choice; break;
    case Verb::arrange: layout_ = command.layout; break;
    case Verb::open_file: opening_ = command; break;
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

void RunLink::restore_lesson() {
  const std::string lesson = host_.recall("own-lesson");
  if (!lesson.empty()) send({Verb::open_file, 0, host_.recall("own-lesson-name"), lesson});
}

void RunLink::recover() {
  sent_ = 0;
  restore_lesson();
  opening_.reset();
  if (opened_) send(Command(*opened_));
  send({Verb::open_address, 0, "", address_});
}

void RunLink::keep(Command file) {
  const std::string text = decode_text(file.text);
  if (text.find("\"swarmlab-experiment\"") != std::string::npos) return;
  if (text.find("\"swarmlab-lesson\"") == std::string::npos) {
    opened_ = std::move(file);
    return;
  }
  host_.remember("own-lesson", text);
  host_.remember("own-lesson-name", file.name);
}

void RunLink::adopt(Update& update) {
  if (update.setup) {
    setup_ = std::move(*update.setup);
    race_.reset();
    ++runs_;
  }
  if (update.frame) {
    frame_ = std::move(*update.frame);
    hand_ = std::move(update.hand);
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
  if (!update.error.empty()) {
    error = std::move(update.error);
    opening_.reset();
  }
}

void RunLink::receive(Update update) {
  adopt(update);
  if (update.answered == sent_) {
    choice_ = frame_.choice;
    layout_ = std::move(update.layout);
    if (opening_) keep(*std::exchange(opening_, {}));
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
  for (const Delivery& delivery : update.deliveries) {
    if (delivery.kind == Delivery::Kind::link) {
      host_.make_link(delivery.name, delivery.text);
    } else if (delivery.kind == Delivery::Kind::pool_job) {
      host_.run_pool(delivery.text, delivery.trials);
    } else {
      host_.save(
          delivery.kind < Delivery::Kind::link ? setup_.file_stem + "-" + delivery.name : delivery.name,
          delivery.text);
    }
  }
  // An address that failed stays in the bar, to be corrected.
  if (transport_.settled && error.empty()) host_.show_address(address_);
}

}  // namespace swarmlab::web
