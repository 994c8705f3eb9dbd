#include "engine/problems/selective_sequencing/reshaper.hpp"

#include <algorithm>

namespace swarmlab::selective_sequencing {
namespace {

constexpr int longest_string = 3;
constexpr std::size_t longest_chain = 4;
constexpr int longest_scanned_tour = 100;
constexpr std::size_t wanted_offers = 20;

/// With a margin that rounding cannot reach even in large numbers, so that a descent always ends.
bool saves_time(double removed, double added) {
  return exceeds(removed, added * (1 + 1e-12));
}

bool holds(const Plan& jobs, int job) {
  return std::find(jobs.begin(), jobs.end(), job) != jobs.end();
}

}  // namespace

void Reshaper::insert(int before, int job) {
  tour_.insert(shop_, before, job);
  draft_.unsettled.push_back(before);
  draft_.unsettled.push_back(job);
}

void Reshaper::remove(int job) {
  draft_.unsettled.push_back(tour_.previous(job));
  tour_.remove(shop_, job);
}

void Reshaper::disturb() {
  draft_.forced.clear();
  draft_.barred.clear();
  // Of ten rounds, one reorders, three take jobs out, three force jobs in, and three do both.
  const double kind = random_.unit();
  if (kind < 0.1) {
    exchange_stretches();
    return;
  }
  if (kind < 0.7) {
    for (int strings = random_.integer(1, 2); strings > 0; --strings) lift_string();
  }
  if (kind > 0.4) force_chain();
}

void Reshaper::lift_string() {
  const int length = std::min(random_.integer(1, longest_string), tour_.length());
  const int first = random_.integer(1, tour_.length() - length + 1);
  for (int lifted = 0; lifted < length; ++lifted) {
    const int job = tour_.at(first);
    remove(job);
    // Barring some keeps the round from merely putting them all back.
    if (random_.unit() < 0.25) draft_.barred.push_back(job);
  }
}

/// A job left out, more often a promising one, and one for a line that is short where there is any; or
/// `idle`.
int Reshaper::draw_outsider() {
  const bool lacking = missing_demand(shop_, tour_.usage().loads) > 0;
  for (int attempt = 0; attempt < 40; ++attempt) {
    const int reach = 1 + random_.below(shop_.count());
    const int job = survey_.promising()[random_.below(std::min(shop_.count(), reach + tour_.length() / 2))];
    if (tour_.has(job) || holds(draft_.barred, job)) continue;
    if (!lacking || attempt >= 20 || lack(shop_.jobs[job].line) > 0) return job;
  }
  return shop_.idle();
}

/// Jobs that follow each other cheaply may pay together, though none pays alone.
void Reshaper::force_chain() {
  Offer offer{draw_outsider()};
  if (offer.job == shop_.idle()) return;
  place(offer);
  insert(offer.before, offer.job);
  draft_.forced.push_back(offer.job);
  while (draft_.forced.size() < longest_chain && random_.unit() < 0.4) {
    const auto links = survey_.successors(draft_.forced.back());
    const auto link = std::find_if(links.begin(), links.end(), [&](const Survey::Link& next) {
      return !tour_.has(next.job) && random_.unit() < 0.4;
    });
    if (link == links.end()) return;
    insert(draft_.forced.back(), link->job);
    draft_.forced.push_back(link->job);
  }
}

/// A double bridge, which no single exchange undoes.
void Reshaper::exchange_stretches() {
  if (tour_.length() < 2) return;
  for (int exchange = 0; exchange < 2; ++exchange) {
    const int first = random_.integer(0, tour_.length() - 2);
    const int middle = random_.integer(first + 1, tour_.length() - 1);
    const int last = random_.integer(middle + 1, tour_.length());
    draft_.unsettled.insert(draft_.unsettled.end(), {tour_.at(first), tour_.at(middle), tour_.at(last)});
    tour_.exchange(shop_, tour_.at(first), tour_.at(middle), tour_.at(last));
  }
}

void Reshaper::mend() {
  shorten();
  trim();
  shorten();
  while (fill() && shorten()) {
  }
}

/// Returns whether the makespan fell.
bool Reshaper::shorten() {
  bool shortened = false;
  while (!draft_.unsettled.empty()) {
    const int job = draft_.unsettled.back();
    draft_.unsettled.pop_back();
    if (tour_.has(job) && ((survey_.symmetric() && reverse_after(job)) || exchange_after(job)))
      shortened = true;
  }
  return shortened;
}

/// Or-opt with three cuts. As in Lin and Kernighan's search, each new link must leave a gain.
bool Reshaper::exchange_after(int job) {
  const int follower = tour_.next(job);
  const double old_setup = shop_.setup(job, follower);
  for (const Survey::Link& first : survey_.successors(job)) {
    if (first.setup >= old_setup) break;
    if (!tour_.has(first.job)) continue;
    const int second_cut = tour_.previous(first.job);
    const double gain = old_setup - first.setup + shop_.setup(second_cut, first.job);
    const int reach = tour_.steps(first.job, job);
    for (const Survey::Link& second : survey_.successors(second_cut)) {
      if (second.setup >= gain) break;
      if (!tour_.has(second.job) || second.job == first.job || tour_.steps(first.job, second.job) > reach)
        continue;
      const int third_cut = tour_.previous(second.job);
      if (!saves_time(gain + shop_.setup(third_cut, second.job),
                      second.setup + shop_.setup(third_cut, follower)))
        continue;
      tour_.exchange(shop_, job, second_cut, third_cut);
      draft_.unsettled.insert(draft_.unsettled.end(), {job, second_cut, third_cut});
      return true;
    }
  }
  return false;
}

/// 2-opt.
bool Reshaper::reverse_after(int job) {
  const int follower = tour_.next(job);
  const double old_setup = shop_.setup(job, follower);
  for (const Survey::Link& link : survey_.successors(job)) {
    if (link.setup >= old_setup) break;
    if (!tour_.has(link.job)) continue;
    const int beyond = tour_.next(link.job);
    if (beyond == job) continue;
    if (!saves_time(old_setup + shop_.setup(link.job, beyond), link.setup + shop_.setup(follower, beyond)))
      continue;
    tour_.reverse(shop_, job, link.job);
    draft_.unsettled.insert(draft_.unsettled.end(), {job, follower, link.job, beyond});
    return true;
  }
  return false;
}

void Reshaper::trim() {
  const Usage& usage = tour_.usage();
  for (const int forced : draft_.forced) {
    const int line = shop_.jobs[forced].line;
    while (exceeds(usage.loads[line], shop_.lines[line].storage)) {
      const int job = least_useful(line, infinity);
      if (job == shop_.idle()) break;
      remove(job);
    }
  }
  while (tour_.length() > 0 &&
         (exceeds(usage.makespan, shop_.horizon) || exceeds(usage.weight, shop_.capacity))) {
    remove(
        least_useful(-1, exceeds(usage.makespan, shop_.horizon) ? usage.makespan - shop_.horizon : infinity));
    shorten();
  }
}

/// The job of `line` (-1: of any) that gives up the least weight for the time that it frees, with some luck.
/// Time beyond the overrun counts only in part, since it may not be filled again.
int Reshaper::least_useful(int line, double overrun) {
  const double useful = overrun * (1 + 4 * random_.unit());
  int least = shop_.idle();
  double least_rate = infinity;
  for (int place = 1; place <= tour_.length(); ++place) {
    const int index = tour_.at(place);
    const Job& job = shop_.jobs[index];
    if (line >= 0 && job.line != line) continue;
    const double surplus = tour_.usage().loads[job.line] - shop_.lines[job.line].demand;
    const double loss = job.weight + urgency_ * std::clamp(job.weight - surplus, 0.0, job.weight);
    const double freed =
        std::clamp(shop_.detour(tour_.at(place - 1), index, tour_.at(place + 1)), tolerance, useful);
    if (loss >= least_rate * freed) continue;
    const double rate = loss / freed * (holds(draft_.forced, index) ? 1e6 : 1 + 0.3 * random_.unit());
    if (rate >= least_rate) continue;
    least = index;
    least_rate = rate;
  }
  return least;
}

bool Reshaper::has_room_for(int index) const {
  const Job& job = shop_.jobs[index];
  const Usage& usage = tour_.usage();
  return !exceeds(usage.makespan + job.time, shop_.horizon) &&
         !exceeds(usage.weight + job.weight, shop_.capacity) &&
         !exceeds(usage.loads[job.line] + job.weight, shop_.lines[job.line].storage);
}

void Reshaper::consider(Offer& offer, int before, int after) const {
  const double time = shop_.detour(before, offer.job, after);
  if (time < offer.time) offer = {offer.job, before, after, time, offer.luck};
}

/// Finds the cheapest place in a short tour, and the cheapest beside a near job in a long one.
void Reshaper::place(Offer& offer) const {
  offer.time = infinity;
  if (tour_.length() <= longest_scanned_tour) {
    for (int place = 0; place <= tour_.length(); ++place)
      consider(offer, tour_.at(place), tour_.at(place + 1));
    return;
  }
  for (const Survey::Link& link : survey_.predecessors(offer.job)) {
    if (tour_.has(link.job)) consider(offer, link.job, tour_.next(link.job));
  }
  for (const Survey::Link& link : survey_.successors(offer.job)) {
    if (tour_.has(link.job)) consider(offer, tour_.previous(link.job), link.job);
  }
  consider(offer, tour_.previous(shop_.idle()), shop_.idle());
}

/// The most promising jobs for which there may be room, and as many again for lines that are short.
void Reshaper::gather_offers() {
  const std::size_t most = missing_demand(shop_, tour_.usage().loads) > 0 ? 2 * wanted_offers : wanted_offers;
  const double spread = 0.6 * random_.unit();
  std::vector<Offer>& offers = draft_.offers;
  offers.clear();
  for (const int job : survey_.promising()) {
    if (tour_.has(job) || !has_room_for(job) || holds(draft_.barred, job)) continue;
    if (offers.size() >= wanted_offers && lack(shop_.jobs[job].line) == 0) continue;
    if (random_.unit() < 0.1) continue;
    offers.push_back({.job = job, .luck = 1 + spread * random_.unit()});
    place(offers.back());
    if (offers.size() == most) return;
  }
}

/// Inserts offers for as long as one fits, the most weight per time first. Returns whether any did.
bool Reshaper::fill() {
  gather_offers();
  std::vector<Offer>& offers = draft_.offers;
  for (bool filled = false;; filled = true) {
    const Offer* best = nullptr;
    double best_rate = 0;
    for (const Offer& offer : offers) {
      if (exceeds(tour_.usage().makespan + offer.time, shop_.horizon)) continue;
      const Job& job = shop_.jobs[offer.job];
      // A job without weight is worth having only where it bridges a long setup.
      const double gain =
          job.weight + urgency_ * std::min(job.weight, lack(job.line)) + (offer.time < -tolerance ? 1 : 0);
      const double rate = offer.luck * gain / std::max(offer.time, tolerance);
      if (rate <= best_rate) continue;
      best = &offer;
      best_rate = rate;
    }
    if (best == nullptr) return filled;
    const Offer taken = *best;
    insert(taken.before, taken.job);
    std::erase_if(offers,
                  [&](const Offer& offer) { return offer.job == taken.job || !has_room_for(offer.job); });
    for (Offer& offer : offers) {
      if (offer.before == taken.before) place(offer);
      consider(offer, taken.before, taken.job);
      consider(offer, taken.job, taken.after);
    }
  }
}

}  // namespace swarmlab::selective_sequencing
