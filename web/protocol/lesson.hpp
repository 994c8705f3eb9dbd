#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "web/protocol/layout.hpp"

namespace swarmlab::web {

struct LessonEntry {
  std::string id;
  std::string title;
  std::string summary;
  int minutes = 0;
  int steps = 0;
};

/// The step that a student is at, with its run's numbers filled in.
struct LessonView {
  enum class Kind : std::uint8_t { choice, number, task };
  enum class Outcome : std::uint8_t { open, wrong, right };

  std::string id;
  std::string title;
  int step = 0;  ///< From 0.
  int steps = 0;
  std::string text;
  std::string question;
  Panel panel = Panel::picture;  ///< The one that it points at.
  Kind kind = Kind::choice;
  std::vector<std::string> choices;
  Outcome outcome = Outcome::open;
  std::string feedback;  ///< A hint after a wrong answer, the explanation after a right one.
};

}  // namespace swarmlab::web
