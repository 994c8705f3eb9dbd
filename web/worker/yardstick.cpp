#include "web/worker/yardstick.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "web/worker/labourer.hpp"

namespace swarmlab::web {
namespace {

constexpr double proof_seconds = 120;

bool has_best(const Problem* problem) {
  return problem != nullptr && std::any_of(problem->algorithms.begin(), problem->algorithms.end(),
                                           [](const Algorithm& each) { return each.name == "best"; });
}

}  // namespace

std::optional<Delivery> Yardstick::turn_to(const NamedInstance& instance) {
  if (instance.data == instance_.data) return {};
  const std::pair key(instance.problem, instance.data->fingerprint());
  if (instance_.data) {
    const std::pair old(instance_.problem, identity());
    if (key == old) return {};
    earlier_[old] = findings_;
  }
  instance_ = instance;
  findings_ = earlier_[key];
  const bool was_running = running_.has_value();
  running_.reset();
  if (!findings_.proof_tried && !(instance.known && instance.known->optimal)) {
    if (auto job = start("exact", proof_seconds)) return job;
  }
  if (was_running) return Delivery{Delivery::Kind::yardstick_job};
  return {};
}

std::optional<Delivery> Yardstick::search() {
  if (!view().can_search) return {};
  return start("best", reference_seconds);
}

std::optional<Delivery> Yardstick::start(const std::string& algorithm, double seconds) {
  using experiments::Source;
  experiments::Design design{.entrants = {{algorithm}}, .seeds = 1, .budget = {.seconds = seconds}};
  try {
    Study(instance_, algorithm).start();
    design.sources = {{Source::Kind::written, instance_.json().dump()}};
    running_.emplace(design, nullptr);
  } catch (const InputError&) {
    return {};
  }
  proving_ = algorithm == "exact";
  return Delivery{Delivery::Kind::yardstick_job, "", encoded(PoolJob{experiments::design_text(design)}),
                  ++job_};
}

void Yardstick::record(int job, const std::string& line) {
  if (!running_ || job != job_) return;
  const experiments::Experiment experiment = *std::exchange(running_, {});
  (proving_ ? findings_.proof_tried : findings_.searched) = true;
  if (line.empty()) return;
  experiments::Records records;
  add_record(experiment, records, line);
  const experiments::Record& found = records.at(0);
  findings_.infeasible = found.proved && !found.feasible;
  // A proof that ran out of time is no reference: its best plan may be poor.
  if (found.feasible && (found.proved || !proving_))
    findings_.value = KnownValue{found.objective.value(), found.proved};
}

YardstickView Yardstick::view() const {
  const bool own = findings_.value && (findings_.value->optimal || !instance_.known);
  YardstickView view{own ? findings_.value : instance_.known};
  if (view.known) view.label = own && !view.known->optimal ? "Reference" : view.known->label();
  if (running_) {
    view.remark = proving_ ? "Proving the optimum…" : "Searching for a reference…";
  } else if (findings_.infeasible) {
    view.remark = "Proved: no plan is feasible";
  } else if (findings_.searched && !view.known) {
    view.remark = "The search found no feasible plan";
  }
  view.can_search = !view.known && view.remark.empty() && has_best(instance_.problem);
  return view;
}

}  // namespace swarmlab::web
