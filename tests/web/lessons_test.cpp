#include <catch2/generators/catch_generators.hpp>
#include <set>

#include "engine/formats/numbers.hpp"
#include "tests/support/support.hpp"
#include "web/worker/tutor.hpp"

namespace swarmlab::web::lessons {
namespace {

using testing::ContainsSubstring;
using testing::error_of;
using Outcome = LessonView::Outcome;

/// Answers with the run of `address` on screen.
std::optional<std::string> reply(Tutor& tutor, const std::string& text, const std::string& address) {
  Allowance allowance;
  const Scene scene(address, allowance);
  const Sight sight = scene.sight();
  return tutor.answer(text, sight.study, sight.timeline, sight.frame);
}

std::vector<std::string> wrong_replies(const Exercise& exercise) {
  if (exercise.step().kind != LessonView::Kind::choice)
    return {exact_text(exercise.answer() + 2 * exercise.step().tolerance.value_or(0.5))};
  std::vector<std::string> replies;
  for (int choice = 0; choice < std::ssize(exercise.choices()); ++choice) {
    if (choice != exercise.answer()) replies.push_back(std::to_string(choice));
  }
  return replies;
}

void play_step(Tutor& tutor, const std::string& id, int index, const Step& step) {
  const Exercise exercise(step);
  const std::string scene = tutor.begin(id, index);
  CHECK(tutor.view()->outcome == Outcome::open);
  std::set<std::string> hints;
  for (const std::string& wrong : wrong_replies(exercise)) {
    CHECK_FALSE(reply(tutor, wrong, scene));
    CHECK(tutor.view()->outcome == Outcome::wrong);
    hints.insert(tutor.view()->feedback);
  }
  const bool task = step.kind == LessonView::Kind::task;
  const auto next = reply(tutor, exact_text(exercise.answer()), task ? step.solved_by.text : scene);
  CHECK(tutor.view()->outcome == Outcome::right);
  CHECK_FALSE(hints.contains(tutor.view()->feedback));
  CHECK(next.has_value() == step.then.has_value());
}

/// The six jobs, with a step that `fields` completes or overrides.
std::string lesson_with(const std::string& fields) {
  Json step{{"scene", "iteration=1"}, {"panel", "swarm"}, {"text", "Look."},
            {"question", "Well?"},    {"hint", "No."},    {"explanation", "Yes."}};
  step.update(Json::parse("{" + fields + "}"));
  return Json{{"format", "swarmlab-lesson"},
              {"version", 1},
              {"id", "mine"},
              {"title", "Mine"},
              {"summary", "A lesson."},
              {"minutes", 5},
              {"scene", "instance=tardiness-6&algorithm=pso"},
              {"steps", Json::array({step})}}
      .dump();
}

Tutor tutor_at(const std::string& fields) {
  Tutor tutor;
  tutor.begin(tutor.add_file("mine.json", lesson_with(fields)).value(), 0);
  return tutor;
}

std::string text_from(const std::string& text) {
  return tutor_at(R"("number": "best", "text": )" + Json(text).dump()).view()->text;
}

constexpr auto six_jobs = "instance=tardiness-6&algorithm=pso";

}  // namespace

TEST_CASE("Every built-in lesson can be played through", "[lessons]") {
  Tutor tutor;
  std::set<std::string> ids;
  for (const auto& file : embedded_lessons()) {
    const Lesson lesson = read_lesson(file.second).value();
    CHECK(ids.insert(lesson.entry.id).second);
    CHECK((lesson.entry.minutes >= 5 && lesson.entry.minutes <= 10));
    for (int index = 0; index < lesson.entry.steps; ++index) {
      INFO(file.first << ", step " << index + 1);
      CHECK_FALSE(lesson.steps[index].claims.empty());
      CHECK_NOTHROW(play_step(tutor, lesson.entry.id, index, lesson.steps[index]));
    }
  }
  CHECK(tutor.entries().size() == ids.size());
  CHECK(ids.size() >= 8);
}

TEST_CASE("Formulas follow the usual rules", "[lessons]") {
  CHECK(text_from("{1 + 2 * 3 - 4 / 2} {-(1 + 2) * 2} {10 - 2 - 3} {2000 / 3:1} {0.5:+}") ==
        "5 −6 5 666.7 +0.50");
  CHECK(text_from("{min(2, 3)} {max(2, 3)} {abs(-2)} {round(2.6)} {sqrt(9)}") == "2 3 2 3 3");
  CHECK(text_from("{number_in('2 of 1,600.5, then −3.', 2)} {number_in('a-1, −3.', 2)}") == "1,600.5 −3");
  CHECK(text_from("{1000 * number_in('y = 6.3e-03', 1)}") == "6.3");
  CHECK_NOTHROW(tutor_at(R"~("number": "best", "claims": [
    "0.1 + 0.2 == 0.3", "1 < 2 or 1 < 0 and 1 < 0", "not 2 <= 1", "2 >= 2 and not 2 > 2", "'a' != 'b'",
    "contains('late job', 'job')", "not reached(-1) < 5 and not reached(-1) >= 5"])~"));
}

TEST_CASE("Facts are those of a run made without the tutor", "[lessons]") {
  const auto best = [](std::uint64_t seed, std::int64_t iterations) {
    const Study study(testing::built_in("tardiness-6"), "pso", {}, seed);
    return testing::finished(study, iterations).progress().best.cost.objective;
  };
  CHECK(text_from("{best}") == readable(best(1, 1)));
  CHECK(text_from("{best_after(members)}") == readable(best(1, 0)));
  CHECK(text_from("{mean_of_seeds(3, best)}") == readable((best(1, 1) + best(2, 1) + best(3, 1)) / 3));
  CHECK(text_from("{seeds_where(5, seed > 2)} {known} {evaluations / members}") == "3 18 2");
  CHECK(text_from("{instance('jobs')} {instance('jobs', 'D', 'due')} {instance('jobs', 3, 'name')}") ==
        "6 16 C");
  CHECK_NOTHROW(tutor_at(R"~("number": "best", "claims": [
    "key('D') == term('Position x', 4) + term('= new velocity v', 'D')", "place(ranked(2)) == 2",
    "key(ranked(1)) < key(ranked(2))", "cost(cheapest) <= mean", "reached(best) == last_improvement"])~"));
}

TEST_CASE("A variation keeps what it does not replace", "[lessons]") {
  const std::string base = "instance=a&algorithm=b&set.x=1&iteration=2&phase=3";
  CHECK(varied(base, "set.x=2") == "instance=a&algorithm=b&iteration=2&phase=3&set.x=2");
  CHECK(varied(base, "iteration=5") == "instance=a&algorithm=b&set.x=1&iteration=5");
  CHECK(varied(base, "set.y=1&algorithm=c") == "instance=a&iteration=2&phase=3&set.y=1&algorithm=c");
  CHECK(varied(base, "https://example.org/#instance=d&seed=2") == "instance=d&seed=2");
}

TEST_CASE("A number may be typed in the usual ways", "[lessons]") {
  const auto [formula, typed, right] =
      GENERATE(table<std::string, std::string, bool>({{"-1.5", "−1.5", true},
                                                      {"-1.5", " -1,5 ", true},
                                                      {"1.5", "+1.54", true},
                                                      {"1.5", "1.56", false},
                                                      {"15", "1,5", false},
                                                      {"1250", "1,250", true},
                                                      {"40", "40 %", true},
                                                      {"0", "", false},
                                                      {"0", "none", false}}));
  Tutor tutor = tutor_at(R"("within": 0.05, "number": ")" + formula + '"');
  reply(tutor, typed, six_jobs);
  CHECK(tutor.view()->outcome == (right ? Outcome::right : Outcome::wrong));
}

TEST_CASE("A foreseen mistake gets its own hint, and a right answer stands", "[lessons]") {
  Tutor tutor = tutor_at(R"("number": "known", "then": "iteration=9",
                            "mistakes": [{"number": "known / 2", "hint": "Twice {known / 2}."}])");
  reply(tutor, "9", six_jobs);
  CHECK(tutor.view()->feedback == "Twice 9.");
  reply(tutor, "10", six_jobs);
  CHECK(tutor.view()->feedback == "No.");
  CHECK(reply(tutor, "18", six_jobs) == "instance=tardiness-6&algorithm=pso&iteration=9");
  CHECK_FALSE(reply(tutor, "10", six_jobs));
  CHECK(tutor.view()->feedback == "Yes.");
  tutor.leave();
  CHECK_FALSE(tutor.view());
}

TEST_CASE("A task is marked by the run on screen", "[lessons]") {
  Tutor tutor = tutor_at(R"~("task": "now.iteration >= 5 and now.cost(8) >= 0", "solved_by": "iteration=5",
                             "hint": "Only {now.iteration}.", "explanation": "{now.iteration} will do.")~");
  const auto feedback = [&](const std::string& change) {
    reply(tutor, "", varied(six_jobs, change));
    return tutor.view()->feedback;
  };
  CHECK(feedback("iteration=3") == "Only 3.");
  CHECK_THAT(feedback("iteration=7&algorithm=de"), ContainsSubstring("the algorithm “PSO”"));
  CHECK_THAT(feedback("instance=tardiness-20&algorithm=pso&iteration=7"), ContainsSubstring("“Six jobs”"));
  CHECK_THAT(feedback("iteration=7&set.population=2"), ContainsSubstring("Start the step again"));
  CHECK(tutor.view()->outcome == Outcome::wrong);
  CHECK(feedback("iteration=7&seed=9") == "7 will do.");
}

TEST_CASE("A damaged lesson is refused with its place and cause", "[lessons]") {
  const auto [fields, message] = GENERATE(table<std::string, std::string>({
      {R"("number": "best", "claims": ["known < 3"])", "claim 1: the run shows otherwise: 18 < 3 is false"},
      {R"("number": "best", "claims": ["known"])", "claim 1: expected a condition, not 18"},
      {R"("number": "bset")", R"("number": unknown fact "bset")"},
      {R"("number": "best +")", "at the end"},
      {R"("number": "best = 3")", R"(expected an operator before "= 3")"},
      {R"("number": 18)", "must be a formula"},
      {R"("number": "1 / 3")", R"(say in "within")"},
      {R"("number": "1 / 0")", "no value"},
      {R"~("number": "key('Z')")~", R"(there is no key "Z"; choose from A, B)"},
      {R"("number": "key")", "key takes 1 argument"},
      {R"("number": "later.best")", R"(unknown run "later")"},
      {R"("number": "now.best")", "only a task"},
      {R"("number": ")" + std::string(900, '(') + '"', "nested too deeply"},
      {R"~("number": "seeds_where(50, seeds_where(50, 1 < 2) > 0)")~", "cannot hold another"},
      {R"("number": "best", "text": "{best")", R"("text": a { has no })"},
      {R"("number": "best", "text": ")" + std::string(421, 'x') + '"', "room for 420"},
      {R"("number": "best", "facts": {"best": "1"})", "this name is taken"},
      {R"("number": "best", "panel": "left")", R"("panel": must be algorithm)"},
      {R"("number": "best", "then": "later")", R"(neither one of "runs")"},
      {R"("number": "best", "scene": "algorithm=ants")", R"("scene": unknown algorithm)"},
      {R"("number": "best", "scene": "member=99")", "there is no particle 99"},
      {R"("number": "best", "scene": "iteration=1000000")", "keep a student waiting"},
      {R"("number": "best", "task": "1 < 2")", "exactly one of"},
      {R"("choices": [{"text": "a", "if": "1 < 2"}, {"text": "b", "if": "1 < 3"}])", "but 2 are"},
      {R"("choices": [{"text": "a", "if": "1 < 0"}, {"text": "b", "if": "1 < 0"}])", "but 0 are"},
      {R"("task": "now.iteration > 0", "solved_by": "iteration=2")", "the scene already solves"},
      {R"("task": "now.iteration > 5", "solved_by": "iteration=2")",
       R"("solved_by": the run shows otherwise)"},
  }));
  Tutor tutor;
  const std::size_t lessons = tutor.entries().size();
  const std::string file = lesson_with(fields);
  CHECK_THAT(error_of([&] { tutor.add_file("mine.json", file); }),
             Catch::Matchers::StartsWith("mine.json: step 1") && ContainsSubstring(message));
  CHECK(tutor.entries().size() == lessons);
}

TEST_CASE("Other files are left to other readers", "[lessons]") {
  Tutor tutor;
  CHECK_FALSE(tutor.add_file("empty", ""));
  CHECK_FALSE(tutor.add_file("wt40.txt", "1 2 3"));
  CHECK_FALSE(tutor.add_file("a.json", R"({"format": "swarmlab-instance", "name": "swarmlab-lesson"})"));
  CHECK_THAT(error_of([&] { tutor.add_file("a.json", R"({"format": "swarmlab-lesson", "version": 2})"); }),
             ContainsSubstring("needs a newer Swarmlab"));
  CHECK_THAT(error_of([&] { tutor.add_file("a.json", R"({"format": "swarmlab-lesson", "vers)"); }),
             ContainsSubstring("line 1"));
}

TEST_CASE("A lesson that is opened again replaces the old one", "[lessons]") {
  Tutor tutor = tutor_at(R"("number": "best")");
  const std::size_t lessons = tutor.entries().size();
  CHECK_THAT(error_of([&] { tutor.begin("mine", 1); }), ContainsSubstring("only 1 step"));
  CHECK_THAT(error_of([&] { tutor.begin("yours", 0); }), ContainsSubstring("no lesson"));
  CHECK(tutor.view()->text == "Look.");
  tutor.add_file("mine.json", lesson_with(R"("number": "best", "text": "Look again.")"));
  CHECK_FALSE(tutor.view());
  CHECK(tutor.entries().size() == lessons);
  tutor.begin("mine", 0);
  CHECK(tutor.view()->text == "Look again.");
}

}  // namespace swarmlab::web::lessons
