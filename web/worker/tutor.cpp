#include "web/worker/tutor.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::web {

Tutor::Tutor() {
  for (const auto& file : embedded_lessons())
    lessons_.push_back(
        within(std::string(file.first), [&] { return lessons::read_lesson(file.second).value(); }));
}

std::vector<LessonEntry> Tutor::entries() const {
  std::vector<LessonEntry> entries;
  entries.reserve(lessons_.size());
  for (const lessons::Lesson& lesson : lessons_) entries.push_back(lesson.entry);
  return entries;
}

std::vector<lessons::Lesson>::iterator Tutor::find(const std::string& id) {
  return std::find_if(lessons_.begin(), lessons_.end(),
                      [&](const lessons::Lesson& lesson) { return lesson.entry.id == id; });
}

std::optional<std::string> Tutor::add_file(const std::string& name, std::string_view bytes) {
  return within(printable(name), [&]() -> std::optional<std::string> {
    const auto lesson = lessons::read_lesson(bytes);
    if (!lesson) return {};
    for (const lessons::Step& step : lesson->steps) const lessons::Exercise checked(step);
    put(*lesson);
    return lesson->entry.id;
  });
}

void Tutor::restore(const std::string& name, std::string_view text) {
  if (const auto lesson = within(printable(name), [&] { return lessons::read_lesson(text); })) put(*lesson);
}

void Tutor::put(const lessons::Lesson& lesson) {
  if (view_ && view_->id == lesson.entry.id) leave();
  const auto old = find(lesson.entry.id);
  (old == lessons_.end() ? lessons_.emplace_back() : *old) = lesson;
}

std::string Tutor::begin(const std::string& id, int step) {
  const auto lesson = find(id);
  if (lesson == lessons_.end())
    throw InputError(fmt::format("there is no lesson {}. If it is a file, open that first", in_quotes(id)));
  const LessonEntry& entry = lesson->entry;
  if (step < 0 || step >= entry.steps)
    throw InputError(fmt::format("the lesson {} has only {}", in_quotes(id), counted(entry.steps, "step")));
  exercise_ = std::make_unique<lessons::Exercise>(lesson->steps[step]);
  view_ = {.id = entry.id,
           .title = entry.title,
           .step = step,
           .steps = entry.steps,
           .text = exercise_->text(),
           .question = exercise_->question(),
           .panel = exercise_->step().panel,
           .kind = exercise_->step().kind,
           .choices = exercise_->choices()};
  return exercise_->step().scene.text;
}

std::optional<std::string> Tutor::answer(const std::string& text, const Study& study,
                                         const Timeline& timeline, const Frame& frame) {
  if (!view_ || view_->outcome == LessonView::Outcome::right) return {};
  const lessons::Mark mark = exercise_->mark(text, {study, timeline, frame});
  view_->outcome = mark.right ? LessonView::Outcome::right : LessonView::Outcome::wrong;
  view_->feedback = mark.feedback;
  const auto& then = exercise_->step().then;
  if (!mark.right || !then) return {};
  return then->text;
}

void Tutor::leave() {
  exercise_.reset();
  view_.reset();
}

}  // namespace swarmlab::web
