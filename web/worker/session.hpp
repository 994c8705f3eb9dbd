#pragma once

#include "web/worker/player.hpp"
#include "web/worker/selection.hpp"

namespace swarmlab::web {

/// All that the worker does, free of the browser: it takes commands, works, and says what to show.
class Session {
 public:
  explicit Session(Clock clock);

  /// Bad input changes nothing, and comes back as the next update's error.
  void handle(const Command& command);

  /// Works for a few milliseconds. Returns how many may pass before it has more to do, up to infinity.
  double work();

  /// What the page has not been told. While the run moves, it is told only when it is `ready` for more.
  std::optional<Update> take_update(bool ready);

  /// The result JSON of the run on screen. Nothing while that is on its way to a step asked for.
  std::optional<std::string> result() const;

 private:
  void obey(const Command& command);
  void open_address(const Address& address);
  void open_file(const std::string& name, const std::string& bytes);
  void start(Selection selection, std::int64_t iteration = 0, std::optional<int> phase = {});
  std::string address() const;

  Clock clock_;
  Selection selection_;
  std::optional<Player> player_;
  Choice choice_;
  int speed_ = usual_speed;
  std::optional<Address> awaited_;  // An address whose file is still to be opened.

  std::uint32_t commands_ = 0;
  std::string error_;
  bool setup_told_ = false;
  std::optional<std::uint64_t> revision_told_;
  bool settled_told_ = false;
  std::uint32_t commands_told_ = 0;
  double told_at_ = 0;
};

}  // namespace swarmlab::web
