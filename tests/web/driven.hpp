#pragma once

#include <map>

#include "tests/support/support.hpp"
#include "web/worker/session.hpp"

namespace swarmlab::web {

using Verb = Command::Verb;
using Act = DeskCommand::Act;
using Storage = std::map<std::string, std::string>;

/// A session behind the page's own encoding, on a clock that ticks whenever it is read.
class Driven {
 public:
  explicit Driven(const std::string& address, Storage stored = {}) : storage(std::move(stored)) {
    for (const auto& [name, record] : storage) post({Verb::restore_file, 0, name, record});
    send({Verb::open_address, 0, "", address});
  }

  void post(const Command& command) {
    session_.handle(decoded_command(encoded(command)));
    last.transport.settled = false;
  }

  void turn() {
    const double wait = session_.work();
    if (wait < infinity) now_ += wait;
    const auto update = session_.take_update(true);
    if (!update) return;
    last = decoded_update(encoded(*update));
    if (last.setup) setup = *last.setup;
    if (last.frame) frame = *last.frame, board = last.board;
    if (last.race) race = *last.race;
    if (last.desk) draft = *last.desk;
    if (!last.error.empty()) error = last.error;
    deliveries.insert(deliveries.end(), last.deliveries.begin(), last.deliveries.end());
    for (const Keepsake& keepsake : last.keepsakes) {
      storage[keepsake.name] = keepsake.text;
      if (keepsake.text.empty()) storage.erase(keepsake.name);
    }
  }

  void send(const Command& command) {
    error.clear();
    post(command);
    do turn();
    while (!last.transport.settled);
  }

  void desk(const DeskCommand& command) { send({.verb = Verb::desk, .desk = command}); }

  /// Opens a file and accepts its preview.
  void load(const std::string& name, const std::string& text, bool replace = false) {
    send({Verb::open_file, 0, name, text});
    desk({Act::accept, replace ? 1 : 0});
  }

  Json result() const { return Json::parse(session_.result().value()); }
  std::string state() const { return result()["state"]; }

  Update last;
  Setup setup;
  Frame frame;
  RaceView race;
  std::optional<BoardView> board;
  DeskView draft;
  std::vector<Delivery> deliveries;
  Storage storage;
  std::string error;

 private:
  double now_ = 0;
  Session session_{[this] { return now_ += 0.5; }};
};

}  // namespace swarmlab::web
