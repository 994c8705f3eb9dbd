#pragma once

#include <memory>

#include "web/worker/lesson_exercise.hpp"

namespace swarmlab::web {

/// The lessons, and the step that a student is at. An InputError leaves it as it was.
class Tutor {
 public:
  /// With the built-in lessons.
  Tutor();

  std::vector<LessonEntry> entries() const;

  /// Gives the lesson's id, or nothing where the file is no lesson. Every step is checked against its runs.
  /// It replaces a lesson of the same id, and leaves that one if it is under way.
  std::optional<std::string> add_file(const std::string& name, std::string_view bytes);

  /// Takes back a lesson that add_file has checked before, without running its steps again.
  void restore(const std::string& name, std::string_view text);

  /// Goes to a step, from 0, and gives the address of its scene.
  std::string begin(const std::string& id, int step);

  /// `text` is a choice's index or a typed number; a task looks at the run on screen. The first right answer
  /// gives the address to show next, where the step has one.
  std::optional<std::string> answer(const std::string& text, const Study& study, const Timeline& timeline,
                                    const Frame& frame);

  void leave();
  std::optional<LessonView> view() const { return view_; }

 private:
  void put(const lessons::Lesson& lesson);
  std::vector<lessons::Lesson>::iterator find(const std::string& id);

  std::vector<lessons::Lesson> lessons_;
  std::unique_ptr<lessons::Exercise> exercise_;
  std::optional<LessonView> view_;
};

}  // namespace swarmlab::web
