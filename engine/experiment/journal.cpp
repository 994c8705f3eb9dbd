#include "engine/experiment/journal.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"

namespace swarmlab::experiments {
namespace {

constexpr std::string_view journal_format = "swarmlab-journal";
constexpr double any_size = std::numeric_limits<double>::max();

bool truth_of(const Field& field) {
  if (!field.json().is_boolean()) field.fail("must be true or false");
  return field.json().get<bool>();
}

void check_heading(const Experiment& experiment, std::string_view line) {
  if (line.find(journal_format) == std::string_view::npos) {
    throw InputError("this is not a journal of an experiment's runs");
  }
  const Json document = parse_json(line);
  const Field heading(document);
  require_format(heading, journal_format, 1);
  if (heading["experiment"].text() != experiment.fingerprint()) {
    throw InputError(
        "this journal is of another experiment: its instances, algorithms, parameters, seeds or budget "
        "differ");
  }
}

Record read_record(const Experiment& experiment, std::string_view line) {
  const Json document = parse_json(line);
  const Field field(document);
  Record record{.trial = static_cast<int>(field["run"].integer(1, experiment.trials())) - 1,
                .feasible = truth_of(field["feasible"]),
                .proved = truth_of(field["proved"]),
                .iterations = field["iterations"].integer(0, largest_seed),
                .evaluations = field["evaluations"].integer(0, largest_seed),
                .step = field["step"].integer(0, largest_seed),
                .whole = truth_of(field["whole"]),
                .seconds = field["seconds"].number(0, 1e12),
                .state = field["state"].text(),
                .solution = field["solution"].json().dump(),
                .figures = field["figures"].text()};
  if (record.feasible || !field["objective"].json().is_null()) {
    record.objective = field["objective"].number(-any_size, any_size);
  }
  for (const Field& point : field["curve"].list("improvement", 0, 10'000)) {
    const std::vector<Field> parts = point.list("number", 4, 4);
    record.curve.push_back({parts[0].integer(0, record.evaluations), parts[1].integer(0, record.iterations),
                            parts[2].number(0, 1e12), parts[3].number(-any_size, any_size)});
  }
  return record;
}

}  // namespace

std::string journal_heading(const Experiment& experiment) {
  const Json heading{{"format", journal_format},
                     {"version", 1},
                     {"experiment", experiment.fingerprint()},
                     {"runs", experiment.trials()}};
  return heading.dump() + '\n';
}

std::string journal_line(const Record& record) {
  Json curve = Json::array();
  for (const Improvement& point : record.curve) {
    curve.push_back({point.evaluations, point.iteration, point.seconds, json_number(point.objective)});
  }
  const Json line{{"run", record.trial + 1},
                  {"objective", record.objective ? json_number(*record.objective) : Json()},
                  {"feasible", record.feasible},
                  {"proved", record.proved},
                  {"iterations", record.iterations},
                  {"evaluations", record.evaluations},
                  {"step", record.step},
                  {"whole", record.whole},
                  {"seconds", record.seconds},
                  {"state", record.state},
                  {"figures", record.figures},
                  {"solution", parse_json(record.solution)},
                  {"curve", curve}};
  return line.dump() + '\n';
}

bool JournalReader::read(std::string_view line, bool ended) {
  ++line_;
  if (line.find_first_not_of(" \t\r") == std::string_view::npos) return true;
  if (!ended && !Json::accept(line.begin(), line.end())) {
    // Only the start of our own heading shows that a file of one broken line is ours to overwrite.
    if (has_heading_ || journal_heading(experiment_).starts_with(line)) return false;
  }
  // Journals may have been joined with cat, so a heading can come again.
  if (!has_heading_ || line.starts_with(R"({"format")")) {
    within(has_heading_ ? fmt::format("line {}", line_) : "", [&] { check_heading(experiment_, line); });
    has_heading_ = true;
    return true;
  }
  within(fmt::format("line {}", line_), [&] {
    if (!Json::accept(line.begin(), line.end())) {
      throw InputError("the line is damaged; delete it, and its run is made again");
    }
    keep(experiment_, records_, read_record(experiment_, line));
  });
  return true;
}

}  // namespace swarmlab::experiments
