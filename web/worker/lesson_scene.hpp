#pragma once

#include "web/worker/address.hpp"
#include "web/worker/lesson_facts.hpp"

namespace swarmlab::web::lessons {

/// `address` with the parts of `change` in place of its own. A new instance drops all the old parts, a new
/// algorithm the settings and mid-run changes, and a new iteration the phase.
std::string varied(std::string_view address, std::string_view change);

/// The work that a step may ask for. It counts as Slice does, so a lesson that opens here opens everywhere.
class Allowance {
 public:
  /// Overspending is an InputError.
  void spend(std::int64_t work);

 private:
  std::int64_t left_ = 300'000'000;
};

/// The run of an address, taken to its step.
class Scene {
 public:
  Scene(std::string_view address, Allowance& allowance);

  Sight sight() const { return {study_, timeline_, frame_}; }

 private:
  Scene(const Address& address, Allowance& allowance);

  Study study_;
  Timeline timeline_;
  Frame frame_;
};

}  // namespace swarmlab::web::lessons
