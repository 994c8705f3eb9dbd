#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "engine/formats/question.hpp"

namespace swarmlab {

/// A mistake in what a user gave us. The message is one line: the place, then the cause. The page
/// shows it too, so it names no flag: the command line adds those from `question` and `options`.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  InputError(const std::string& place, const std::string& cause)
      : std::runtime_error(place.empty() ? cause : place + ": " + cause) {}
  InputError(const std::string& message, Question asked)
      : std::runtime_error(message), question(std::move(asked)) {}

  /// The same error, which one more reading option bears on.
  InputError about(const std::string& option) const {
    InputError error = *this;
    error.options.push_back(option);
    return error;
  }

  /// The same error, with `place` in front.
  InputError placed(const std::string& place) const {
    InputError error(place, what());
    error.question = question;
    error.options = options;
    error.row = row;
    error.column = column;
    return error;
  }

  std::optional<Question> question;  ///< Where an answer would let the reading go on.
  std::vector<std::string> options;  ///< Those to blame or to add, named as in Question::option.
  int row = -1;                      ///< Of a Sheet, from 0, where the mistake is in one.
  int column = -1;
};

/// Runs `work`, and puts `place` (a file's name, say) in front of any InputError that it throws.
template <class Work>
auto within(const std::string& place, Work&& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw error.placed(place);
  }
}

}  // namespace swarmlab
