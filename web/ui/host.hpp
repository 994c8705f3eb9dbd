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

  /// A name that ends in ".png" takes an SVG document, to be rasterised.
  virtual void save(const std::string& name, const std::string& text) = 0;

  /// Adds an SVG document to an animation, which `finish_animation` saves, or drops where it gets no name.
  virtual void add_to_animation(const std::string& svg) = 0;
  virtual void finish_animation(const std::string& name) = 0;

  /// Has a pool of workers make an experiment's runs, whose records come back as commands. No trials stop it.
  virtual void run_pool(const std::string& job, int trials) = 0;

  /// Has one more worker make a job's one run, for RunLink::yardstick_done. An empty job stops it.
  virtual void run_aside(const std::string& job) = 0;

  /// Packs an address and an instance into a link, which comes back through App::link_made.
  virtual void make_link(const std::string& address, const std::string& instance) = 0;
  virtual void copy(const std::string& text) = 0;

  /// Small settings that survive a reload, where the browser allows it. An unknown key gives "".
  virtual std::string recall(const std::string& key) = 0;
  virtual void remember(const std::string& key, const std::string& value) = 0;

  /// Keeps an instance's record, which comes back to every new worker. An empty one removes it. The
  /// user is told where an `only_copy` cannot be kept.
  virtual void store(const std::string& name, const std::string& record, bool only_copy) = 0;
};

}  // namespace swarmlab::web
