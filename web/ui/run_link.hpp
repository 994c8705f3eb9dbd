#pragma once

#include "web/protocol/messages.hpp"
#include "web/ui/host.hpp"

namespace swarmlab::web {

using Verb = Command::Verb;
using Act = DeskCommand::Act;

/// The page's side of the worker: what it last said, and the way to command it.
class RunLink {
 public:
  explicit RunLink(Host& host) : host_(host) {}

  /// Controls show a command's effect at once, without waiting for the worker.
  void send(const Command& command);
  void receive(Update update);

  /// These send a copy of the current choice or layout, as `edit` leaves it.
  void look(const std::function<void(Choice&)>& edit);
  void arrange(const std::function<void(Layout&)>& edit);

  void tell_desk(DeskCommand command) { send({.verb = Verb::desk, .desk = std::move(command)}); }

  /// Gives a new worker the user's own lessons and speed, which a reload must not lose.
  void restore();

  /// These stand on either side of giving a dead worker's successor the stored files.
  void lose_worker() { sent_ = 0; }
  void recover();

  /// The line that answers the yardstick's last job.
  void yardstick_done(const std::string& line) { send({Verb::yardstick_record, yardstick_job_, "", line}); }

  /// Whether there is a run to show.
  bool ready() const { return runs_ > 0; }

  const Setup& setup() const { return setup_; }
  const Frame& frame() const { return frame_; }
  const Transport& transport() const { return transport_; }
  const Layout& layout() const { return layout_; }
  const std::optional<RaceView>& race() const { return race_; }
  const ExperimentView& experiment() const { return experiment_; }
  const std::optional<BoardView>& board() const { return board_; }
  const std::optional<LessonView>& lesson() const { return lesson_; }
  const std::vector<LessonEntry>& lessons() const { return lessons_; }
  const YardstickView& yardstick() const { return yardstick_; }
  const DeskView& desk() const { return desk_; }
  const std::string& address() const { return address_; }

  /// These grow with every new picture, and with every new run.
  std::uint64_t revision() const { return revision_; }
  std::uint64_t runs() const { return runs_; }

  /// Shown until it is dismissed or the next command is sent.
  std::string error;

 private:
  void foresee(const DeskCommand& command);
  void adopt(Update& update);
  void deliver(const Delivery& delivery);
  void keep(const Keepsake& keepsake);

  Host& host_;
  Setup setup_;
  Frame frame_;
  Transport transport_;
  Choice choice_;
  Layout layout_;
  std::optional<RaceView> race_;
  ExperimentView experiment_;
  std::optional<BoardView> board_;
  std::optional<LessonView> lesson_;
  std::vector<LessonEntry> lessons_;
  std::string address_;
  std::uint64_t revision_ = 0;
  std::uint64_t runs_ = 0;
  std::uint32_t sent_ = 0;
  YardstickView yardstick_;
  int yardstick_job_ = 0;
  DeskView desk_;
};

}  // namespace swarmlab::web
