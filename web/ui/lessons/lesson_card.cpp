#include <fmt/core.h>

#include "web/ui/kit/widgets.hpp"
#include "web/ui/lessons/lessons.hpp"

namespace swarmlab::web {
namespace {

using Outcome = LessonView::Outcome;
constexpr Type prose{15};

/// What the student last gave for a step.
struct Given {
  std::string answer;
  Outcome seen = Outcome::open;
};

void choices(Ui& ui, RunLink& run, const LessonView& lesson, Given& given, Box& rest) {
  for (std::size_t index = 0; index < lesson.choices.size(); ++index) {
    const std::string& words = lesson.choices[index];
    const std::string answer = std::to_string(index);
    const Box box = cut_top(rest, paragraph_height(ui, words, rest.width() - 44) + 14, 6);
    const bool chosen = given.answer == answer && lesson.outcome != Outcome::open;
    const Touch touch = ui.control({.role = "toggle",
                                    .name = words,
                                    .box = box,
                                    .id = answer,
                                    .chosen = chosen,
                                    .disabled = lesson.outcome == Outcome::right});
    const Ink ink{!chosen ? Role::muted : lesson.outcome == Outcome::right ? Role::own : Role::fault};
    if (touch.hovered || chosen) ui.pen.box(box, ink.faded(0.1F), theme::control_rounding);
    ui.pen.box(box, ink.faded(chosen ? 1 : 0.35F), theme::control_rounding).outlined(1);
    Box area = box.inset(10, 7);
    const Point mark = cut_right(area, 16, 8).centre();
    if (chosen) draw_icon(ui.pen, lesson.outcome == Outcome::right ? Icon::tick : Icon::close, mark, ink);
    for (const std::string& line : ui.pen.wrapped(words, area.width(), theme::body))
      label(ui, cut_top(area, theme::line_height), line);
    if (touch.clicked) run.send({Verb::lesson_answer, 0, "", given.answer = answer});
  }
}

void answer_controls(Ui& ui, RunLink& run, const LessonView& lesson, Given& given, Box& rest) {
  if (lesson.kind == LessonView::Kind::choice) return choices(ui, run, lesson, given, rest);
  Box row = cut_top(rest, theme::control_height, 6);
  const Button check{
      .name = "Check", .look = Button::Look::primary, .disabled = lesson.outcome == Outcome::right};
  bool asked = button_right(ui, row, check);
  if (lesson.kind == LessonView::Kind::number) {
    const auto entered = field(ui, row, "Your answer", given.answer, "A number");
    given.answer = entered.value_or(given.answer);
    asked = (asked || entered) && !given.answer.empty();
  }
  if (asked) run.send({Verb::lesson_answer, 0, "", given.answer});
}

void feedback(Ui& ui, const LessonView& lesson, Given& given, Box& rest) {
  const bool right = lesson.outcome == Outcome::right;
  const std::string words =
      lesson.outcome == Outcome::open ? "" : (right ? "Right. " : "Not yet. ") + lesson.feedback;
  const Box box = cut_top(rest, paragraph_height(ui, words, rest.width() - 22) + 16);
  if (!words.empty()) ui.pen.box(box, Ink{right ? Role::own : Role::fault}.faded(0.12F), 8);
  Box area = box.inset(11, 8);
  paragraph(ui, area, {.role = "status", .name = words, .id = "feedback"});
  if (std::exchange(given.seen, lesson.outcome) != lesson.outcome) {
    ui.to_reveal = box;
    ui.redo();
  }
}

void leave(RunLink& run) {
  run.send({Verb::lesson_leave});
  run.arrange([](Layout& layout) { layout.tab = Tab::lessons; });
}

void navigation(Ui& ui, RunLink& run, const LessonView& lesson, Box row) {
  const bool right = lesson.outcome == Outcome::right;
  const bool last = lesson.step + 1 == lesson.steps;
  if (button_left(ui, row, {.name = "Back", .disabled = lesson.step == 0}))
    run.send({Verb::lesson_begin, lesson.step - 1, lesson.id});
  if (button_left(ui, row, {"Reset", "Set this step's scene again.", Button::Look::link}))
    run.send({Verb::lesson_begin, lesson.step, lesson.id});
  const Button on{.name = last    ? "Finish"
                          : right ? "Continue"
                                  : "Skip",
                  .look = right ? Button::Look::primary : Button::Look::outlined,
                  .id = "on"};
  if (!button(ui, cut_right(row, 96), on)) return;
  if (last) return leave(run);
  run.send({Verb::lesson_begin, lesson.step + 1, lesson.id});
}

}  // namespace

void lesson_card(Ui& ui, App& app, Box& area) {
  RunLink& run = app.run;
  const LessonView& lesson = *run.lesson();
  if (lesson.outcome == Outcome::right && steps_done(app.host, lesson.id) <= lesson.step) {
    app.host.remember("lesson." + lesson.id, std::to_string(lesson.step + 1));
  }
  const bool beside = area.width() >= 760;
  Box box = (beside ? cut_right(area, 332) : cut_top(area, 0.42F * area.height())).inset(0, theme::gap);
  box.right -= theme::gap;
  if (!beside) box = {box.left + theme::gap, box.top, box.right, box.bottom + theme::gap - 2};
  ui.group({"region", "Lesson", box}, [&] {
    Box rest = card_frame(ui, box);
    Box heading = cut_top(rest, 27, 2);
    if (icon_button(ui, heading, Icon::close, "Leave the lesson")) leave(run);
    const std::string place = fmt::format("Step {} of {}", lesson.step + 1, lesson.steps);
    label(ui, heading, place, theme::note, Role::muted);
    ui.describe({"text", place, heading, "place"});
    const Box buttons = cut_bottom(rest, theme::control_height, 8);
    ui.group({"group", "", rest, fmt::format("{} {}", lesson.id, lesson.step)}, [&] {
      auto& given = ui.state<Given>("given");
      flow(ui, rest, [&](Box& column) {
        paragraph(ui, column, {"heading", lesson.title}, theme::heading);
        column.top += 6;
        paragraph(ui, column, {"text", lesson.text, {}, "text"}, prose);
        column.top += 10;
        paragraph(ui, column, {"text", lesson.question, {}, "question"}, {prose.size, true});
        column.top += 8;
        answer_controls(ui, run, lesson, given, column);
        feedback(ui, lesson, given, column);
      });
    });
    navigation(ui, run, lesson, buttons);
  });
}

}  // namespace swarmlab::web
