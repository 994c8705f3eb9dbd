#include "web/worker/lesson_facts.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "engine/core/find_named.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::web::lessons {
namespace {

constexpr double no_value = NAN;

/// One use of a fact.
struct Query : Sight {
  const std::vector<Value>& arguments;

  const Instance& instance() const { return *study.instance.data; }
  const Candidate& best() const { return timeline.run().progress().best; }
  Crowd crowd() const { return timeline.run().search().crowd(); }
  const Plan& plan() const { return (*crowd().plans)[frame.choice.member]; }
  Picture best_picture() const { return instance().picture(best().plan, best().keys); }
  Picture member_picture() const { return instance().picture(plan(), frame.keys); }
  double known() const { return study.instance.known ? study.instance.known->value : no_value; }

  /// The timeline also remembers the iterations that a student has stepped back from.
  std::span<const TraceRow> past() const {
    const std::int64_t rows = frame.iteration + (timeline.run().between_iterations() ? 1 : 0);
    return std::span(timeline.trace()).first(rows);
  }
};

std::size_t place_among(const Value& number, std::size_t count, std::string_view noun) {
  return parse_integer(noun, exact_text(number_of(number)), 1, static_cast<std::int64_t>(count)) - 1;
}

/// An entry is given by its label or by its number from 1.
template <class Entry>
std::size_t place_of(const Value& wanted, const std::vector<Entry>& entries, const std::string& noun) {
  if (!std::holds_alternative<std::string>(wanted)) return place_among(wanted, entries.size(), "the " + noun);
  std::vector<std::string> labels;
  for (const Entry& entry : entries) {
    if (entry.label == text_of(wanted)) return labels.size();
    labels.push_back(entry.label);
  }
  throw InputError(fmt::format("there is no {} {}; choose from {}", noun, in_quotes(text_of(wanted)),
                               printable(listed(labels, "or"))));
}

std::size_t key_of(const Query& query) {
  return place_of(query.arguments.back(), query.instance().decoder().keys, "key");
}

double objective_of(const Cost& cost) {
  return cost.feasible() ? cost.objective : no_value;
}

Cost member_cost(const Query& query) {
  const std::vector<Plan>& plans = *query.crowd().plans;
  return query.instance().decoder().cost(
      query.arguments.empty() ? query.plan()
                              : plans[place_among(query.arguments[0], plans.size(), "the member")]);
}

Value term_value(const Query& query) {
  const std::vector<Term>& terms = query.frame.inspection.terms;
  const Term& term = terms[place_of(query.arguments[0], terms, "term")];
  const std::size_t key = key_of(query);
  return term.values.empty() ? no_value : term.values[key];
}

Value own_best_key(const Query& query) {
  const Matrix* bests = query.crowd().personal_bests;
  if (bests == nullptr) throw InputError("this algorithm has no personal bests");
  return (*bests)[query.frame.choice.member][key_of(query)];
}

Value leader_key(const Query& query) {
  const std::vector<double>& keys = query.crowd().leader->keys;
  const std::size_t key = key_of(query);
  return key < keys.size() ? keys[key] : no_value;
}

Value ranked_label(const Query& query) {
  const std::vector<int>& ranking = query.frame.ranking;
  const int key = ranking[place_among(query.arguments[0], ranking.size(), "the place")];
  return query.instance().decoder().keys[key].label;
}

Value place_in_ranking(const Query& query) {
  const std::vector<int>& ranking = query.frame.ranking;
  const auto found = std::find(ranking.begin(), ranking.end(), static_cast<int>(key_of(query)));
  return found == ranking.end() ? no_value : static_cast<double>(found - ranking.begin() + 1);
}

Value parameter_value(const Query& query) {
  const std::string& key = text_of(query.arguments[0]);
  if (!query.study.parameters.has(key))
    throw InputError(fmt::format("{} has no parameter {}", query.study.algorithm->name, in_quotes(key)));
  return query.study.parameters_after(query.frame.iteration)[key];
}

Value first_change(const Query& query) {
  const std::vector<Change>& changes = query.study.changes;
  return changes.empty() ? no_value : static_cast<double>(changes.front().iteration);
}

Value figure_value(const Picture& picture, const Value& label) {
  const auto numbers = numbers_in(picture.figures[place_of(label, picture.figures, "figure")].value);
  return numbers.empty() ? no_value : numbers.front();
}

std::vector<Decoder::Decision> decisions_of(const Query& query) {
  const Decoder decoder = query.instance().decoder();
  return decoder.explain ? decoder.explain(query.frame.keys) : std::vector<Decoder::Decision>{};
}

Value decision_words(const Query& query) {
  const auto decisions = decisions_of(query);
  return decisions[place_among(query.arguments[0], decisions.size(), "the decision")].words;
}

const Json& part_of(const Json& whole, const Value& step) {
  if (!std::holds_alternative<std::string>(step) && whole.is_array())
    return whole[place_among(step, whole.size(), "the place in the list")];
  const std::string& name = text_of(step);
  if (whole.is_object() && whole.contains(name)) return whole[name];
  for (const Json& element : whole) {
    if (element.is_object() && element.contains("name") && element["name"] == name) return element;
  }
  throw InputError(fmt::format("there is no {} in {}", in_quotes(name), printable(whole.dump(), 60)));
}

/// A list or an object stands for its length.
Value value_at(const Json& document, const std::vector<Value>& path) {
  const Json* part = &document;
  for (const Value& step : path) part = &part_of(*part, step);
  if (part->is_string()) return part->get<std::string>();
  if (part->is_boolean()) return part->get<bool>();
  return part->is_number() ? part->get<double>() : static_cast<double>(part->size());
}

Value first_reaching(const Query& query) {
  const double target = number_of(query.arguments[0]);
  for (const TraceRow& row : query.past()) {
    if (row.best <= target) return static_cast<double>(row.iteration);
  }
  return no_value;
}

Value last_improvement(const Query& query) {
  const std::vector<Value> best{query.past().empty() ? no_value : query.past().back().best};
  return first_reaching({query, best});
}

Value best_after(const Query& query) {
  const double evaluations = number_of(query.arguments[0]);
  double best = no_value;
  for (const TraceRow& row : query.past()) {
    if (static_cast<double>(row.evaluations) <= evaluations) best = row.best;
  }
  return evaluations <= static_cast<double>(query.frame.evaluations) ? best : no_value;
}

Value phase_number(const Query& query) {
  const int setup = query.frame.iteration == 0 ? 0 : query.timeline.run().listing().setup;
  return query.frame.line + 1.0 - setup;
}

Value distinct_plans(const Query& query) {
  const std::vector<Plan>& plans = *query.crowd().plans;
  return static_cast<double>(std::set<Plan>(plans.begin(), plans.end()).size());
}

Value cheapest_member(const Query& query) {
  const std::vector<Cost>& costs = *query.crowd().costs;
  return static_cast<double>(std::min_element(costs.begin(), costs.end()) - costs.begin() + 1);
}

Value landmark_cost(const Query& query) {
  const std::vector<NamedPlan> plans = query.instance().landmarks();
  const Plan& plan = plans[place_among(query.arguments[0], plans.size(), "the landmark")].plan;
  return query.instance().decoder().cost(plan).objective;
}

struct Fact {
  std::string name;
  std::size_t least;  ///< Arguments.
  std::size_t most;
  Value (*measure)(const Query&);
};

template <double TraceRow::*statistic>
Value latest(const Query& query) {
  return query.past().empty() ? no_value : query.past().back().*statistic;
}

const std::vector<Fact>& facts() {
  using Q = const Query&;
  constexpr std::size_t longest_path = 8;
  static const std::vector<Fact> all{
      {"iteration", 0, 0, [](Q q) -> Value { return static_cast<double>(q.frame.iteration); }},
      {"phase", 0, 0, phase_number},
      {"line", 0, 0, [](Q q) -> Value { return q.timeline.run().listing().lines[q.frame.line].title; }},
      {"narration", 0, 0, [](Q q) -> Value { return q.frame.narration; }},
      {"evaluations", 0, 0, [](Q q) -> Value { return static_cast<double>(q.frame.evaluations); }},
      {"seed", 0, 0, [](Q q) -> Value { return static_cast<double>(q.study.seed); }},
      {"parameter", 1, 1, parameter_value},
      {"first_change", 0, 0, first_change},
      {"instance", 1, longest_path, [](Q q) { return value_at(q.instance().fields(), q.arguments); }},
      {"known", 0, 0, [](Q q) -> Value { return q.known(); }},
      {"landmark", 1, 1, landmark_cost},

      {"best", 0, 0, [](Q q) -> Value { return objective_of(q.best().cost); }},
      {"gap", 0, 0, [](Q q) -> Value { return 100 * (objective_of(q.best().cost) - q.known()) / q.known(); }},
      {"best_key", 1, 1, leader_key},
      {"figure", 1, 1, [](Q q) { return figure_value(q.best_picture(), q.arguments[0]); }},
      {"words", 0, 0, [](Q q) -> Value { return q.best_picture().words; }},
      {"solution", 1, longest_path,
       [](Q q) { return value_at(q.instance().solution(q.best().plan), q.arguments); }},
      {"reached", 1, 1, first_reaching},
      {"last_improvement", 0, 0, last_improvement},
      {"best_after", 1, 1, best_after},

      {"members", 0, 0, [](Q q) -> Value { return static_cast<double>(q.crowd().keys->rows()); }},
      {"mean", 0, 0, latest<&TraceRow::mean>},
      {"diversity", 0, 0, latest<&TraceRow::diversity>},
      {"distinct", 0, 0, distinct_plans},
      {"cheapest", 0, 0, cheapest_member},

      {"member", 0, 0, [](Q q) -> Value { return q.frame.choice.member + 1.0; }},
      {"cost", 0, 1, [](Q q) -> Value { return member_cost(q).objective; }},
      {"feasible", 0, 1, [](Q q) -> Value { return member_cost(q).feasible(); }},
      {"keys", 0, 0, [](Q q) -> Value { return static_cast<double>(q.frame.keys.size()); }},
      {"key", 1, 1, [](Q q) -> Value { return q.frame.keys[key_of(q)]; }},
      {"own_best_key", 1, 1, own_best_key},
      {"term", 2, 2, term_value},
      {"ranked", 1, 1, ranked_label},
      {"place", 1, 1, place_in_ranking},
      {"decisions", 0, 0, [](Q q) -> Value { return static_cast<double>(decisions_of(q).size()); }},
      {"decision", 1, 1, decision_words},
      {"decoded", 0, 0, [](Q q) -> Value { return q.frame.choice.decision + 1.0; }},
      {"member_figure", 1, 1, [](Q q) { return figure_value(q.member_picture(), q.arguments[0]); }},
      {"member_words", 0, 0, [](Q q) -> Value { return q.member_picture().words; }},
      {"member_solution", 1, longest_path,
       [](Q q) { return value_at(q.instance().solution(q.plan()), q.arguments); }}};
  return all;
}

}  // namespace

bool is_fact(std::string_view name) {
  return std::any_of(facts().begin(), facts().end(), [&](const Fact& fact) { return fact.name == name; });
}

Value measure_fact(const Sight& sight, const std::string& name, const std::vector<Value>& arguments) {
  const Fact& fact = find_named(facts(), name, "fact");
  if (arguments.size() < fact.least || arguments.size() > fact.most) {
    throw InputError(fmt::format("{} takes {}{}", name,
                                 fact.least < fact.most ? fmt::format("{} to ", fact.least) : "",
                                 counted(fact.most, "argument")));
  }
  return fact.measure({sight, arguments});
}

}  // namespace swarmlab::web::lessons
