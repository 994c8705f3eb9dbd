#include "web/ui/data/data_dialog.hpp"
#include "web/ui/kit/menu.hpp"
#include "web/ui/kit/parameter_rows.hpp"

namespace swarmlab::web {
namespace {

struct Forgetting {
  std::string name;  ///< The file that a second press removes.
};

void note_list(Ui& ui, Box& rest, const std::string& title, const std::vector<std::string>& notes,
               Role role) {
  if (!notes.empty()) form_heading(ui, rest, title);
  for (std::size_t index = 0; index < notes.size(); ++index) {
    paragraph(ui, rest, {"text", notes[index], {}, title + std::to_string(index)}, theme::note, role);
    rest.top += 5;
  }
}

std::optional<std::string> choice_of(Ui& ui, const Box& box, const std::string& name,
                                     std::vector<Question::Choice> choices, const std::string& value) {
  const auto is_chosen = [&](const Question::Choice& choice) { return choice.value == value; };
  if (std::none_of(choices.begin(), choices.end(), is_chosen))
    choices.insert(choices.begin(), {value.empty() ? "Choose…" : value, value});
  Menu menu{.chosen =
                static_cast<int>(std::find_if(choices.begin(), choices.end(), is_chosen) - choices.begin())};
  for (const Question::Choice& choice : choices) menu.options.push_back({choice.label});
  const std::optional<int> picked = drop_down(ui, box, name, menu, false);
  if (!picked || *picked == menu.chosen) return {};
  return choices[*picked].value;
}

void question_rows(Ui& ui, RunLink& run, Box& rest) {
  const DeskView& desk = run.desk();
  for (int index = 0; index < std::ssize(desk.questions); ++index) {
    const auto& [question, answer] = desk.questions[index];
    const bool pressing = desk.sheet.rows.empty() && desk.fault.words.empty() && answer.empty();
    paragraph(ui, rest, {"text", question.words, {}, "question " + question.option},
              pressing ? theme::strong : theme::body, pressing ? Role::accent : Role::text);
    rest.top += 4;
    const Box box = cut_top(rest, 30, 10);
    const auto given =
        question.choices.empty()
            ? field(ui, box, question.words, answer, pressing ? "Type it, and press Enter" : "")
            : choice_of(ui, box, question.words, question.choices, answer);
    if (given) run.tell_desk({Act::answer, index, 0, "", *given});
  }
}

void generator_rows(Ui& ui, RunLink& run, const GeneratorForm& form, Box& rest) {
  paragraph(ui, rest, {"text", run.desk().generators[form.problem]}, theme::strong);
  if (const auto seed = seed_row(ui, cut_top(rest, tight_row + 4), form.seed))
    run.tell_desk({Act::set_generator, 0, 0, "", *seed});
  for (const Parameter& parameter : form.parameters) {
    if (const auto value = parameter_row(ui, cut_top(rest, roomy_row), parameter, run.transport().settled))
      run.tell_desk({Act::set_generator, 0, 0, parameter.key, *value});
  }
  rest.top += 6;
}

/// A title and its value on one line.
std::optional<std::string> setting_row(Ui& ui, Box& rest, const Sheet::Setting& setting, float width,
                                       bool editable) {
  Box row = cut_top(rest, 28, 4);
  const Box box = cut_right(row, width, 8);
  const std::string title = capitalised(setting.title);
  label(ui, row, title);
  if (ui.pointing_at(row) && !setting.help.empty()) ui.hint(setting.help);
  if (!editable) {
    label(ui, box, setting.value, theme::strong);
    return {};
  }
  if (setting.choices.empty()) return field(ui, box, title, setting.value);
  std::vector<Question::Choice> choices;
  choices.reserve(setting.choices.size());
  for (const std::string& choice : setting.choices) choices.push_back({choice, choice});
  return choice_of(ui, box, title, choices, setting.value);
}

void setting_rows(Ui& ui, RunLink& run, Box& rest) {
  const DeskView& desk = run.desk();
  if (const auto name =
          setting_row(ui, rest, {"name", "", desk.sheet.name}, rest.width() - 60, desk.editable))
    run.tell_desk({Act::rename, 0, 0, "", *name});
  for (int index = 0; index < std::ssize(desk.sheet.settings); ++index) {
    const Sheet::Setting& setting = desk.sheet.settings[index];
    if (const auto value = setting_row(ui, rest, setting, setting.choices.empty() ? 84 : 124, desk.editable))
      run.tell_desk({Act::set_setting, index, 0, "", *value});
  }
}

}  // namespace

void draft_form(Ui& ui, RunLink& run, Box& rest) {
  const DeskView& desk = run.desk();
  question_rows(ui, run, rest);
  if (desk.generator)
    ui.group({"group", "Generator", rest}, [&] { generator_rows(ui, run, *desk.generator, rest); });
  if (!desk.sheet.rows.empty()) {
    setting_rows(ui, run, rest);
  } else if (!desk.summary.empty()) {
    paragraph(ui, rest,
              {"text", "This problem has no table to edit. Open, paste or generate another's data."});
  }
  note_list(ui, rest, "Please check", desk.warnings, Role::fault);
  note_list(ui, rest, "What was understood", desk.notes, Role::text);
}

void file_excerpt(Ui& ui, const DeskView& desk, Box& rest) {
  if (desk.excerpt.empty()) return;
  paragraph(ui, rest, {"text", "It starts"}, theme::strong);
  rest.top += 4;
  Box lines = cut_top(rest, theme::line_height * static_cast<float>(desk.excerpt.size()) + 16, 8);
  ui.pen.box(lines, {Role::inset}, 6);
  lines = lines.inset(10, 8);
  for (const std::string& line : desk.excerpt) {
    const Box box = cut_top(lines, theme::line_height);
    label(ui, box, line, theme::note);
    ui.describe({"text", line, box, "line " + std::to_string(&line - desk.excerpt.data())});
  }
}

void stored_list(Ui& ui, RunLink& run, Box& rest) {
  if (run.desk().stored.empty()) return;
  form_heading(ui, rest, "Your instances");
  auto& forgetting = ui.state<Forgetting>("forgetting");
  for (const std::string& name : run.desk().stored) {
    Box row = cut_top(rest, 28);
    ui.group({"group", name, row, "stored " + name}, [&] {
      const bool asked = forgetting.name == name;
      if (button_right(
              ui, row,
              {.name = asked ? "Remove for good" : "Remove", .look = Button::Look::link, .id = "remove"})) {
        if (asked) run.tell_desk({Act::forget, 0, 0, name});
        forgetting.name = asked ? "" : name;
      }
      label(ui, row, printable(name), theme::note);
    });
  }
}

}  // namespace swarmlab::web
