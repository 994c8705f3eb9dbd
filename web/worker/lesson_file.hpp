#pragma once

#include <map>
#include <optional>
#include <string_view>

#include "web/protocol/lesson.hpp"

namespace swarmlab {

/// The files under web/lessons/, by name. The build generates the definition.
const std::map<std::string_view, std::string_view>& embedded_lessons();

}  // namespace swarmlab

namespace swarmlab::web::lessons {

/// A text, a formula or an address as the lecturer wrote it.
struct Written {
  std::string text;
  std::string place;  ///< `step 3, "hint"`.
};

struct Definition {
  std::string name;
  Written value;
};

/// An answer that the lecturer foresaw: a choice, or a typical mistake in a number.
struct Foreseen {
  Written label;
  Written formula;  ///< When the choice is right, or the mistaken number.
  std::optional<Written> hint;
};

/// Its addresses are whole.
struct Step {
  std::string place;
  Written scene;
  Panel panel = Panel::picture;
  std::vector<Definition> runs;
  std::vector<Definition> facts;
  Written text;
  Written question;
  LessonView::Kind kind = LessonView::Kind::choice;
  std::vector<Foreseen> foreseen;
  Written goal;  ///< The number asked for, or the condition that a task's run must meet.
  std::optional<double> tolerance;
  Written solved_by;
  Written hint;
  Written explanation;
  std::vector<Written> claims;
  std::optional<Written> then;
};

struct Lesson {
  LessonEntry entry;
  std::vector<Step> steps;
};

/// Gives nothing where the file is no lesson, and an InputError where it is a damaged one. It runs nothing.
std::optional<Lesson> read_lesson(std::string_view bytes);

/// Refuses a text of more than `limit` characters.
void require_fit(std::string_view text, std::size_t limit);

}  // namespace swarmlab::web::lessons
