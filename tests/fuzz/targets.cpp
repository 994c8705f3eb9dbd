#include "tests/fuzz/targets.hpp"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "engine/experiment/journal.hpp"
#include "engine/experiment/trial_run.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"
#include "tests/fuzz/seeds.hpp"
#include "web/worker/address.hpp"
#include "web/worker/lesson_file.hpp"
#include "web/worker/lesson_formula.hpp"

namespace swarmlab::fuzzing {
namespace {

/// `read_back` reads what we wrote ourselves, so a refusal is a fault too.
void require_same(const char* what, const std::function<bool()>& read_back) {
  try {
    if (read_back()) return;
  } catch (const InputError& error) {
    throw std::logic_error(std::string(what) + " is refused: " + error.what());
  }
  throw std::logic_error(std::string(what) + " reads back as something else");
}

/// Answers each question as a user might, so that what lies behind it is reached too.
NamedInstance read_answering(std::string_view bytes, ReadOptions options) {
  for (int asked = 0;; ++asked) {
    try {
      return read_instance(bytes, "input", options);
    } catch (const InputError& error) {
      if (!error.question || asked == 4) throw;
      const auto& choices = error.question->choices;
      options.answer(error.question->option,
                     choices.empty() ? "50" : choices[bytes.size() % choices.size()].value);
    }
  }
}

void parse_instance(std::string_view bytes, const std::string& problem) {
  const NamedInstance instance = read_answering(bytes, {.problem = problem});
  const Json fields = instance.data->fields();
  require_same("the JSON",
               [&] { return read_instance(json_text(instance.json()), "").data->fields() == fields; });
  // Text files lose a name's NUL and carriage return.
  const std::string dump = fields.dump();
  const bool exact = dump.find("\\u0000") == std::string::npos && dump.find("\\r") == std::string::npos;
  require_same("the CSV", [&] {
    const auto again = read_instance(instance.data->csv(), "").data;
    return exact ? again->fields() == fields : again->fingerprint() == instance.data->fingerprint();
  });
  if (instance.problem->layouts.empty()) return;
  require_same("the sheet",
               [&] { return read_sheet(*instance.problem, sheet_of(instance)).data->fields() == fields; });
}

/// Inputs of an odd length name their problem, and the others leave it to be told.
Target instance_target(const char* name, Seeds (*seeds)(), const std::string& problem = "") {
  return {name, seeds,
          [problem](std::string_view bytes) { parse_instance(bytes, bytes.size() % 2 == 1 ? problem : ""); }};
}

void parse_solution(std::string_view bytes) {
  static const std::vector<NamedInstance> instances = [] {
    std::vector<NamedInstance> smallest;
    for (const Problem& problem : problems())
      smallest.push_back(built_in_instance(problem.built_ins.front().name).value());
    return smallest;
  }();
  std::size_t refusals = 0;
  for (const NamedInstance& instance : instances) {
    try {
      check_result(instance, bytes);
    } catch (const InputError&) {
      if (++refusals == instances.size()) throw;
    }
  }
}

void parse_design(std::string_view bytes) {
  const std::string text = experiments::design_text(experiments::read_design(bytes));
  require_same("the experiment",
               [&] { return experiments::design_text(experiments::read_design(text)) == text; });
}

const experiments::Experiment& journalled_experiment() {
  static const experiments::Experiment experiment(
      {.sources = {{.name = "tardiness-6"}, {.name = "routing-6"}},
       .entrants = {{"pso"}},
       .seeds = 2,
       .budget = {.evaluations = 30}});
  return experiment;
}

Seeds journal_seeds() {
  const experiments::Experiment& experiment = journalled_experiment();
  Seeds seeds{experiments::journal_heading(experiment)};
  for (int trial = 0; trial < experiment.trials(); ++trial) {
    experiments::TrialRun run(experiment, trial);
    run.advance([] { return 0.0; }, 1);
    seeds.push_back(seeds.back() + experiments::journal_line(run.record()));
  }
  return seeds;
}

void parse_journal(std::string_view bytes) {
  experiments::Records records;
  experiments::JournalReader reader(journalled_experiment(), records);
  const std::vector<std::string_view> lines = split(bytes, '\n');
  for (const std::string_view& line : lines) {
    const bool ended = &line != &lines.back();
    if (ended || !line.empty()) reader.read(line, ended);
  }
}

/// Lets a formula be worked through without running anything.
class AnyName final : public web::lessons::Scope {
 public:
  web::lessons::Value value_of(const web::lessons::Mention& mention) override {
    return static_cast<double>(mention.name.size());
  }
};

void parse_lesson(std::string_view bytes) {
  const auto lesson = web::lessons::read_lesson(bytes);
  if (!lesson) throw InputError("this is no lesson");
  AnyName scope;
  for (const web::lessons::Step& step : lesson->steps) {
    std::vector<std::string> texts{step.text.text, step.question.text, step.explanation.text,
                                   '{' + step.goal.text + '}'};
    for (const auto& fact : step.facts) texts.push_back('{' + fact.value.text + '}');
    for (const auto& claim : step.claims) texts.push_back('{' + claim.text + '}');
    for (const std::string& text : texts) {
      try {
        web::lessons::filled(text, scope, true);
      } catch (const InputError&) {
        continue;  // A name that stands for a text or a truth has been given a number.
      }
    }
  }
}

void parse_link(std::string_view bytes) {
  const auto rewritten = [](std::string_view text) { return web::address_text(web::parse_address(text)); };
  const std::string text = rewritten(bytes);
  // Parts that contradict each other may take a second reading to settle.
  require_same("the address", [&] { return rewritten(rewritten(text)) == rewritten(text); });
}

}  // namespace

bool Target::accepts(std::string_view bytes) const {
  try {
    parse(bytes);
    return true;
  } catch (const InputError& error) {
    const std::string message = error.what();
    if (message.empty() || printable(message, 4000) != message) {
      throw std::logic_error("the message is not one printable line: " + printable(message, 4000));
    }
    return false;
  }
}

const std::vector<Target>& targets() {
  static const std::vector<Target> all{instance_target("table", table_seeds),
                                       instance_target("json", json_seeds),
                                       instance_target("or-library", or_library_seeds, "weighted-tardiness"),
                                       instance_target("taillard", taillard_seeds, "batch-delivery"),
                                       instance_target("job-shop", job_shop_seeds, "flexible-job-shop"),
                                       instance_target("solomon", solomon_seeds, "vehicle-routing"),
                                       instance_target("vrplib", vrplib_seeds, "vehicle-routing"),
                                       {"solution", solution_seeds, parse_solution},
                                       {"design", design_seeds, parse_design},
                                       {"journal", journal_seeds, parse_journal},
                                       {"lesson", lesson_seeds, parse_lesson},
                                       {"address", address_seeds, parse_link}};
  return all;
}

}  // namespace swarmlab::fuzzing
