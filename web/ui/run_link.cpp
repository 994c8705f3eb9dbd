#include "web/ui/run_link.hpp"

namespace swarmlab::web {

void RunLink::send(const Command& command) {
  ++sent_;
  error.clear();
  transport_.settled = false;
  switch (command.verb) {
    case Verb::play: transport_.playing = true; break;
    case Verb::seek: transport_.wanted_step = setup_.listing.step_after(command.number); [[fallthrough]];
    case Verb::pause:
    case Verb::step:
    case Verb::iterate: transport_.playing = transport_.laborious = false; break;
    case Verb::set_speed: transport_.speed = static_cast<int>(command.number); break;
    default: break;
  }
  host_.send(encoded(command));
}

void RunLink::receive(Update update) {
  if (update.setup) {
    setup_ = std::move(*update.setup);
    ++runs_;
  }
  if (update.frame) {
    frame_ = std::move(*update.frame);
    ++revision_;
  }
  if (!update.error.empty()) error = std::move(update.error);
  if (update.answered != sent_) {
    update.transport.playing = transport_.playing;
    update.transport.speed = transport_.speed;
    update.transport.wanted_step = transport_.wanted_step;
    update.transport.settled = update.transport.laborious = false;
  }
  transport_ = std::move(update.transport);
  // An address that failed stays in the bar, to be corrected.
  if (transport_.settled && error.empty()) host_.show_address(update.address);
}

}  // namespace swarmlab::web
