#include "web/worker/lesson_exercise.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/core/find_named.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::web::lessons {
namespace {

using Kind = LessonView::Kind;

// In characters: what the page's column has room for.
constexpr std::size_t text_room = 420;
constexpr std::size_t question_room = 160;
constexpr std::size_t choice_room = 60;
constexpr std::size_t feedback_room = 300;

// Some facts draw a picture or decode a plan.
constexpr std::int64_t work_of_a_fact = 20'000;
constexpr std::int64_t work_of_a_fact_per_key = 3000;

/// What a typed number may mean: "1,250" has two readings, as a comma also serves for a decimal point.
std::vector<double> readings_of(const std::string& reply) {
  std::string point = with_plain_minus(reply);
  std::erase_if(point, [](char letter) { return letter == ' ' || letter == '%'; });
  std::string grouped = point;
  std::erase(grouped, ',');
  const std::size_t comma = point.rfind(',');
  const bool groups = comma != std::string::npos && std::min(point.find('.'), point.size()) == comma + 4;
  std::replace(point.begin(), point.end(), ',', '.');
  std::vector<double> readings;
  if (const auto number = parse_number(point)) readings.push_back(*number);
  if (const auto number = parse_number(grouped); number && groups) readings.push_back(*number);
  return readings;
}

bool same_subject(const Study& a, const Study& b) {
  return a.algorithm == b.algorithm && a.instance.data->fingerprint() == b.instance.data->fingerprint();
}

}  // namespace

Exercise::Exercise(Step step) : step_(std::move(step)) {
  const Sight scene = sight_at(step_.scene);
  if (step_.panel == Panel::exhibit && scene.frame.exhibits.empty())
    throw InputError(step_.place, "this algorithm has no exhibit to point at");
  for (const Definition& run : step_.runs) sight_at(run.value);
  if (step_.then) sight_at(*step_.then);
  for (const Definition& fact : step_.facts)
    facts_[fact.name] = within(fact.value.place, [&] { return evaluate(fact.value.text, *this); });
  for (const Written& claim : step_.claims) within(claim.place, [&] { require(claim.text, *this); });
  text_ = fill(step_.text, text_room);
  question_ = fill(step_.question, question_room);
  if (step_.kind == Kind::task) {
    prepare_task();
    return;
  }
  hint_ = fill(step_.hint, feedback_room);
  explanation_ = fill(step_.explanation, feedback_room);
  for (const Foreseen& answer : step_.foreseen)
    hints_.push_back(answer.hint ? fill(*answer.hint, feedback_room) : hint_);
  step_.kind == Kind::choice ? prepare_choices() : prepare_number();
}

void Exercise::prepare_choices() {
  int right = 0;
  for (const Foreseen& choice : step_.foreseen) {
    if (holds(choice.formula)) {
      answer_ = static_cast<double>(choices_.size());
      ++right;
    }
    std::string label = fill(choice.label, choice_room);
    if (std::find(choices_.begin(), choices_.end(), label) != choices_.end())
      throw InputError(choice.label.place, "an earlier choice also reads " + in_quotes(label));
    choices_.push_back(std::move(label));
  }
  if (right != 1)
    throw InputError(step_.place, fmt::format("exactly one choice must be right, but {} are", right));
}

void Exercise::prepare_number() {
  answer_ = number(step_.goal);
  if (!step_.tolerance && !is_near(answer_, std::round(answer_))) {
    throw InputError(
        step_.goal.place,
        fmt::format(R"(the answer is {}, so say in "within" how near is near enough)", readable(answer_, 6)));
  }
  for (const Foreseen& mistake : step_.foreseen) {
    mistakes_.push_back(number(mistake.formula));
    if (is_near(mistakes_.back(), answer_))
      throw InputError(mistake.formula.place, "this is the right answer");
  }
}

void Exercise::prepare_task() {
  const Sight scene = sight_at(step_.scene);
  const Sight solved = sight_at(step_.solved_by);
  if (same_subject(scene.study, solved.study)) {
    now_.emplace(scene);
    if (holds(step_.goal)) throw InputError(step_.goal.place, "the scene already solves this task");
  }
  now_.emplace(solved);
  holds(step_.goal);  // A mistake in the formula is not the fault of "solved_by".
  within(step_.solved_by.place, [&] { require(step_.goal.text, *this); });
  fill(step_.hint, feedback_room);
  fill(step_.explanation, feedback_room);
  now_.reset();
}

Mark Exercise::mark(const std::string& reply, const Sight& live) {
  if (step_.kind == Kind::task) return mark_task(live);
  return step_.kind == Kind::choice ? mark_choice(reply) : mark_number(reply);
}

Mark Exercise::mark_choice(const std::string& reply) const {
  const auto choice = parse_integer("the choice", reply, 0, std::ssize(choices_) - 1);
  return static_cast<double>(choice) == answer_ ? Mark{true, explanation_} : Mark{false, hints_[choice]};
}

Mark Exercise::mark_number(const std::string& reply) const {
  const std::vector<double> readings = readings_of(reply);
  if (readings.empty()) return {false, "Type one number, such as 12 or −0.5."};
  const auto means = [&](double wanted) {
    return std::any_of(readings.begin(), readings.end(), [&](double read) { return is_near(read, wanted); });
  };
  if (means(answer_)) return {true, explanation_};
  const auto mistake = std::find_if(mistakes_.begin(), mistakes_.end(), means);
  return {false, mistake == mistakes_.end() ? hint_ : hints_[mistake - mistakes_.begin()]};
}

Mark Exercise::mark_task(const Sight& live) {
  const Study& wanted = sight_at(step_.solved_by).study;
  if (!same_subject(live.study, wanted)) {
    return {
        false,
        fmt::format("This task is about the instance “{}” with the algorithm “{}”. Choose them at the top.",
                    wanted.instance.built_in->title, wanted.algorithm->title)};
  }
  allowance_ = {};
  now_.emplace(live);
  Mark mark;
  try {
    mark.right = holds(step_.goal);
    mark.feedback = filled((mark.right ? step_.explanation : step_.hint).text, *this, true);
  } catch (const InputError&) {
    // The formulas suit the lecturer's run, but the student's may lack a member or a figure that they name.
    mark = {false, "This run is too far from the one that the task is about. Start the step again."};
  }
  now_.reset();
  return mark;
}

Value Exercise::value_of(const Mention& mention) {
  const auto named = facts_.find(mention.name);
  if (named != facts_.end() && mention.run.empty() && mention.arguments.empty()) {
    if (mention.seed != 0)
      throw InputError(in_quotes(mention.name) +
                       " was measured once; write its formula out to vary the seed");
    return named->second;
  }
  const Sight sight = sight_of(mention);
  allowance_.spend(work_of_a_fact + work_of_a_fact_per_key * std::ssize(sight.frame.keys) +
                   100 * std::ssize(sight.frame.swarm.members) + 2 * sight.frame.iteration);
  return measure_fact(sight, mention.name, mention.arguments);
}

Sight Exercise::sight_of(const Mention& mention) {
  if (mention.run == "now") {
    if (!now_)
      throw InputError(R"("now" is the student's run, which only a task, its hint and its explanation see)");
    return *now_;
  }
  if (!mention.run.empty() && step_.runs.empty())
    throw InputError(fmt::format(R"(unknown run {}; this step has no "runs")", in_quotes(mention.run)));
  const std::string& address =
      (mention.run.empty() ? step_.scene : find_named(step_.runs, mention.run, "run").value).text;
  return sight_at(mention.seed == 0 ? address : varied(address, fmt::format("seed={}", mention.seed)));
}

Sight Exercise::sight_at(const std::string& address) {
  return scenes_.try_emplace(address, address, allowance_).first->second.sight();
}

Sight Exercise::sight_at(const Written& address) {
  return within(address.place, [&] { return sight_at(address.text); });
}

bool Exercise::holds(const Written& condition) {
  return within(condition.place, [&] { return truth_of(evaluate(condition.text, *this)); });
}

double Exercise::number(const Written& formula) {
  const double value = within(formula.place, [&] { return number_of(evaluate(formula.text, *this)); });
  if (!std::isfinite(value)) throw InputError(formula.place, "this has no value in that run");
  return value;
}

std::string Exercise::fill(const Written& text, std::size_t limit) {
  return within(text.place, [&] {
    std::string words = filled(text.text, *this);
    require_fit(words, limit);
    return words;
  });
}

bool Exercise::is_near(double a, double b) const {
  return std::abs(a - b) <= step_.tolerance.value_or(0) + 1e-9;
}

}  // namespace swarmlab::web::lessons
