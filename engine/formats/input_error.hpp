#pragma once

#include <stdexcept>
#include <string>

namespace swarmlab {

/// A mistake in what a user gave us. The message is one line: the place, then the cause.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  InputError(const std::string& place, const std::string& cause)
      : std::runtime_error(place.empty() ? cause : place + ": " + cause) {}
};

/// Runs `work`, and puts `place` (a file's name, say) in front of any InputError that it throws.
template <class Work>
auto within(const std::string& place, Work&& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(place, error.what());
  }
}

}  // namespace swarmlab
