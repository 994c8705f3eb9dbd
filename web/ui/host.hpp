#pragma once

#include <string>

namespace swarmlab::web {

/// All that the interface asks of the browser. web/page/main.ts provides it.
class Host {
 public:
  virtual ~Host() = default;

  /// Hands the worker an encoded Command.
  virtual void send(const std::string& bytes) = 0;

  virtual void show_address(const std::string& address) = 0;
  virtual void choose_file() = 0;

  /// Small settings that survive a reload, where the browser allows it. An unknown key gives "".
  virtual std::string recall(const std::string& key) = 0;
  virtual void remember(const std::string& key, const std::string& value) = 0;
};

}  // namespace swarmlab::web
