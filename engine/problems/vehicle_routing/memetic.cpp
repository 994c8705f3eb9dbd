#include "engine/problems/vehicle_routing/memetic.hpp"

#include "engine/core/maths.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"
#include "engine/search/annealing.hpp"

namespace swarmlab::vehicle_routing {
namespace {

constexpr std::uint64_t starting = purpose::first_free;
constexpr std::uint64_t removing = purpose::first_free + 1;
constexpr std::uint64_t reinserting = purpose::first_free + 2;

// Temperatures, as shares of a founder's first.
constexpr double reheat = 0.5;
constexpr double child_heat = 0.6;
constexpr double last_heat = 0.035;

constexpr int first_founder_rounds = 15;  // For each customer.
constexpr int child_rounds = 10;          // For each disturbed customer.
constexpr double founding_rounds = 20'000;
constexpr int tournament = 2;
constexpr int patience = 150;  // Fruitless coolings before the elite is dissolved.

/// Small instances gain most from many plans to cross, and large ones from a few long coolings.
int longest_founder(int customers) {
  const auto cube = std::int64_t{customers} * customers * customers;
  return std::max(first_founder_rounds * customers, static_cast<int>(cube / 1600));
}

}  // namespace

double Cooling::penalty() const {
  if (done >= lenient_rounds) return infinity;
  return 3 * mean_leg * (1 + 1.0 * done / lenient_rounds);
}

void MemeticState::begin(const MemeticSettings& settings) {
  const Deliveries& instance = *settings.instance;
  members = Population(1 + settings.elite_size, instance.dimensions());
  absences_.resize(instance.customers() + 1);
  start_cooling(settings);
  for (int member = 1; member < members.size(); ++member) hold_plan(instance, *this, member, cooling.best);
}

bool MemeticState::wants_founder(const MemeticSettings& settings) const {
  if (elite.size() < 2 || era.founder_length < longest_founder(settings.instance->customers())) return true;
  return elite.size() < settings.elite_size &&
         era.founder_rounds <= std::max(founding_rounds, era.child_rounds);
}

void MemeticState::start_cooling(const MemeticSettings& settings) {
  Random random = progress.random(starting, 0);
  if (era.fruitless >= patience) {
    elite = {};
    era = {era.founder_length};
  }
  cooling = {};
  if (wants_founder(settings)) {
    start_founder(settings, random);
  } else {
    start_child(settings, random);
  }
  cooling.decay =
      portable::exp(portable::log(last_heat * settings.temperature / cooling.heat) / cooling.rounds);
  ++progress.evaluations;
  note_draft(settings);
  show_draft(settings);
}

void MemeticState::start_founder(const MemeticSettings& settings, Random& random) {
  const int customers = settings.instance->customers();
  // While coolings still grow, each is worth more than all before it, and so starts from their best.
  cooling.reheated = elite.size() >= 2 && era.founder_length < longest_founder(customers);
  era.founder_length =
      std::clamp(4 * era.founder_length, first_founder_rounds * customers, longest_founder(customers));
  era.founder_rounds += era.founder_length;
  cooling.rounds = era.founder_length;
  cooling.heat = (cooling.reheated ? reheat : 1) * settings.temperature;
  complete(settings, cooling.reheated ? elite[0].plan : Plan{}, random);
}

void MemeticState::start_child(const MemeticSettings& settings, Random& random) {
  cooling.host = elite.size();
  for (int draw = 0; draw < tournament; ++draw)
    cooling.host = std::min(cooling.host, random.below(elite.size()));
  cooling.donor = random.below(elite.size() - 1);
  cooling.donor += cooling.donor >= cooling.host ? 1 : 0;
  Elite::Child child = elite.cross(settings.workshop.network, cooling.host, cooling.donor, random);
  cooling.grafted = child.grafted;
  cooling.focus = std::move(child.disturbed);
  cooling.rounds = child_rounds * std::max(10, static_cast<int>(cooling.focus.size()));
  cooling.heat = child_heat * settings.temperature;
  // Leaving a customer out for a while leads to tight plans that feasible steps alone seldom reach.
  if (random.below(2) == 0) cooling.lenient_rounds = cooling.rounds * 7 / 10;
  era.child_rounds += cooling.rounds;
  complete(settings, child.plan, random);
}

void MemeticState::complete(const MemeticSettings& settings, const Plan& plan, Random& random) {
  draft_.load(settings.workshop.network, plan);
  reinsertion_.run(settings.workshop, draft_, {}, random);
  draft_.keep();
}

Random MemeticState::round_random(std::uint64_t step) const {
  return progress.random(step, cooling.done);
}

void MemeticState::remove(const MemeticSettings& settings) {
  Random random = round_random(removing);
  const bool stranded = !draft_.unplaced().empty() && cooling.penalty() == infinity;
  const std::vector<int>& among = stranded && random.below(2) == 0 ? draft_.unplaced() : cooling.focus;
  const int centre = among.empty() ? random.integer(1, settings.instance->customers())
                                   : among[random.below(static_cast<int>(among.size()))];
  round.before = draft_.length();
  round.allowance = draw_allowance(cooling.temperature(), random);
  round.ruin = remove_strings(settings.workshop, draft_, centre, random);
  round.removed = static_cast<int>(draft_.unplaced().size() - draft_.kept_unplaced().size());
}

void MemeticState::reinsert(const MemeticSettings& settings, bool hasty) {
  Random random = round_random(reinserting);
  const double penalty = cooling.penalty();
  const auto with_penalties = [&](double length, const std::vector<int>& unplaced) {
    return unplaced.empty() ? length : length + penalty * static_cast<double>(unplaced.size());
  };
  const double ceiling = with_penalties(round.before, draft_.kept_unplaced()) + round.allowance;
  const bool finished =
      reinsertion_.run(settings.workshop, draft_, {hasty ? ceiling : infinity, penalty}, random);
  ++progress.evaluations;
  round.after = finished ? draft_.length() : infinity;
  round.left_out = static_cast<int>(draft_.unplaced().size());
  round.kept =
      ceiling < infinity ? with_penalties(round.after, draft_.unplaced()) < ceiling : serves_better();
}

// While customers fit nowhere, distance does not count. Those that have been out longest weigh most, so the
// search turns to them and leaves easier ones out.
bool MemeticState::serves_better() {
  const auto weight = [&](const std::vector<int>& customers) {
    double sum = 0;
    for (const int customer : customers) sum += absences_[customer];
    return sum;
  };
  const std::vector<int>& now = draft_.unplaced();
  const std::vector<int>& before = draft_.kept_unplaced();
  for (const int customer : before) ++absences_[customer];
  return now.size() < before.size() || weight(now) <= weight(before);
}

void MemeticState::decide(const MemeticSettings& settings) {
  ++cooling.done;
  cooling.heat *= cooling.decay;
  if (!round.kept) return draft_.undo();
  ++rounds_kept;
  draft_.keep();
  note_draft(settings);
}

void MemeticState::note_draft(const MemeticSettings& settings) {
  const Cost cost{settled(draft_.length()), static_cast<double>(draft_.unplaced().size())};
  if (!(cost < cooling.best_cost)) return;
  cooling.best_cost = cost;
  draft_.write(cooling.best);
  if (cost < progress.best.cost) hold_plan(*settings.instance, *this, 0, cooling.best);
  cooling.mean_leg = progress.best.cost.objective / (settings.instance->customers() + draft_.vehicles_used());
}

void MemeticState::finish_cooling(const MemeticSettings& settings) {
  const Cost record = elite.size() > 0 ? elite[0].cost : Cost::worst();
  admitted_rank =
      elite.admit(settings.workshop.network, cooling.best, cooling.best_cost, settings.elite_size);
  era.fruitless = elite[0].cost < record ? 0 : era.fruitless + 1;
  if (admitted_rank < 0) return;
  // The view has a fixed number of members, so an elite that is not yet full repeats its last one.
  for (int member = 1; member < members.size(); ++member) {
    const Plan& plan = elite[std::min(member, elite.size()) - 1].plan;
    if (members.plans[member] != plan) hold_plan(*settings.instance, *this, member, plan);
  }
}

void MemeticState::show_draft(const MemeticSettings& settings, bool stranded) {
  draft_.write(scratch_, stranded);
  hold_plan(*settings.instance, *this, 0, scratch_);
}

void MemeticState::digest(Digest& digest) const {
  DirectState::digest(digest);
  digest.add_all(elite, cooling, round, era, rounds_kept, admitted_rank, draft_, absences_);
}

}  // namespace swarmlab::vehicle_routing
