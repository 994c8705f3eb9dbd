#pragma once

#include "web/protocol/messages.hpp"
#include "web/ui/host.hpp"

namespace swarmlab::web {

using Verb = Command::Verb;

/// The page's side of a run: what the worker last said, and the way to command it.
class RunLink {
 public:
  explicit RunLink(Host& host) : host_(host) {}

  /// Controls show a command's effect at once, without waiting for the worker.
  void send(const Command& command);
  void receive(Update update);

  /// Whether there is a run to show.
  bool ready() const { return runs_ > 0; }

  const Setup& setup() const { return setup_; }
  const Frame& frame() const { return frame_; }
  const Transport& transport() const { return transport_; }

  /// These grow with every new frame, and with every new run.
  std::uint64_t revision() const { return revision_; }
  std::uint64_t runs() const { return runs_; }

  /// Shown until it is dismissed or the next command is sent.
  std::string error;

 private:
  Host& host_;
  Setup setup_;
  Frame frame_;
  Transport transport_;
  std::uint64_t revision_ = 0;
  std::uint64_t runs_ = 0;
  std::uint32_t sent_ = 0;
};

}  // namespace swarmlab::web
