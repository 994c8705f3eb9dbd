#include "native/flag_advice.hpp"

#include <fmt/core.h>

#include "engine/formats/text.hpp"

namespace swarmlab::native {
namespace {

/// As a POSIX shell takes it back.
std::string shell_word(const std::string& word) {
  if (word.find_first_of(" ()[]{}#&;|<>*?$!~`'\"\\") == std::string::npos) return word;
  std::string text = "'";
  for (const char character : word) text += character == '\'' ? R"('\'')" : std::string(1, character);
  return text + '\'';
}

/// The option "jobs" is --jobs VALUE, and "with.KEY" is --with KEY=VALUE.
std::string flag_of(const std::string& option, const std::string& value) {
  const std::size_t dot = option.find('.');
  const std::string word = dot == std::string::npos ? value : option.substr(dot + 1) + '=' + value;
  return fmt::format("--{} {}", option.substr(0, dot), shell_word(printable(word)));
}

std::string answers_to(const Question& question) {
  std::vector<std::string> answers;
  answers.reserve(question.choices.size());
  for (const Question::Choice& choice : question.choices) {
    const std::string flag = flag_of(question.option, choice.value);
    answers.push_back(choice.label == in_quotes(choice.value) ? flag
                                                              : fmt::format("{} [{}]", flag, choice.label));
  }
  std::string text = answers.empty() ? flag_of(question.option, "N") : listed(answers, "or");
  if (question.option == "problem") text += ". `swarmlab template PROBLEM` shows a table's columns";
  return text;
}

}  // namespace

std::string with_flag_advice(const InputError& error) {
  std::string message = error.what();
  if (!error.question) {
    for (const std::string& option : error.options) {
      message += fmt::format(" (see --{})", option.substr(0, option.find('.')));
    }
    return message;
  }
  if (!error.question->choices.empty() || error.options.empty()) {
    return fmt::format("{}. {} Give {}", message, error.question->words, answers_to(*error.question));
  }
  // The page asks for one missing value after another, but a command can give them all at once.
  message += "; add";
  for (const std::string& option : error.options) message += ' ' + flag_of(option, "N");
  return message;
}

}  // namespace swarmlab::native
