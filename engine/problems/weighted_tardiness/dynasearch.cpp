#include "engine/problems/weighted_tardiness/dynasearch.hpp"

#include <array>
#include <cstring>

#include "engine/search/vector_code.hpp"

namespace swarmlab::weighted_tardiness {

void Dynasearch::start(const std::vector<Job>& jobs, const Plan& sequence, int first, int last) {
  if (sequence_.size() != sequence.size()) {
    constexpr std::size_t padding = 9;
    for (auto* column :
         {&time_, &weight_, &due_, &start_, &own_cost_, &late_weight_, &change_, &relief_, &hope_}) {
      column->assign(sequence.size() + padding, 0);
    }
    choice_.resize(sequence.size());
  }
  sequence_ = sequence;
  first_ = first;
  last_ = last;
  moves_.clear();
  load(jobs);
}

void Dynasearch::load(const std::vector<Job>& jobs) {
  double clock = 0;
  double cost = 0;
  double late_weight = 0;
  for (int place = 0; place < count(); ++place) {
    const Job job = jobs[sequence_[place]];
    time_[place] = job.time;
    weight_[place] = job.weight;
    due_[place] = job.due;
    start_[place + 1] = clock += job.time;
    cost += own_cost_[place] = job.cost(clock);
    late_weight_[place + 1] = late_weight += job.weight * static_cast<int>(clock > job.due);
  }
  cost_ = cost;
  // Infinity keeps the lanes past the cursor out of every minimum.
  std::fill(change_.begin(), change_.end(), infinity);
  best_change_ = 0;
  cursor_ = 0;
}

/// Bounds the three moves between `last` and each of the first `places`, a vector of places at a time, and
/// returns whether any might improve. A job's cost is convex in its end, so the jobs between the two change
/// by at least their shift times the weight of those that are late.
template <class Vectors>
bool Dynasearch::bound_moves(int last, int places, Vectors) {
  using Lanes = typename Vectors::Doubles;
  constexpr int width = sizeof(Lanes) / sizeof(double);
  const double time = time_[last];
  const double weight = weight_[last];
  const double end = start_[last + 1];
  const double slack = due_[last] - time;
  const double own_cost = own_cost_[last];
  const double late_weight = late_weight_[last];
  const Lanes zero{};
  const Lanes tardiness = zero + (end - due_[last]);
  // Local pointers stay in registers, whatever the loop stores.
  const std::array<const double*, 8> columns{time_.data(),   weight_.data(),         due_.data(),
                                             start_.data(),  own_cost_.data(),       late_weight_.data(),
                                             change_.data(), late_weight_.data() + 1};
  double* const reliefs = relief_.data();
  double* const hopes = hope_.data();
  Lanes least = zero + infinity;
  for (int first = 0; first < places; first += width) {
    struct {
      Lanes time, weight, due, start, cost, late_weight, change, late_weight_after, relief;
    } at;
    const auto read = [&](Lanes& lanes, const double* column) {
      std::memcpy(&lanes, column + first, sizeof lanes);
    };
    read(at.time, columns[0]);
    read(at.weight, columns[1]);
    read(at.due, columns[2]);
    read(at.start, columns[3]);
    read(at.cost, columns[4]);
    read(at.late_weight, columns[5]);
    read(at.change, columns[6]);
    read(at.late_weight_after, columns[7]);
    read(at.relief, reliefs);
    const Lanes relief = at.relief + weight * (at.time < tardiness ? at.time : tardiness);
    const Lanes late_behind = end - at.due;
    const Lanes late_ahead = at.start - slack;
    const Lanes behind = at.weight * (late_behind > zero ? late_behind : zero) - at.cost;
    const Lanes ahead = weight * (late_ahead > zero ? late_ahead : zero) - own_cost;
    const Lanes later = behind - relief;
    const Lanes earlier = ahead + time * (late_weight - at.late_weight);
    const Lanes swapped = ahead + behind + (time - at.time) * (late_weight - at.late_weight_after);
    Lanes hope = later < earlier ? later : earlier;
    hope = (swapped < hope ? swapped : hope) + at.change;
    least = hope < least ? hope : least;
    std::memcpy(reliefs + first, &relief, sizeof zero);
    std::memcpy(hopes + first, &hope, sizeof zero);
  }
  double lowest = least[0];
  for (int lane = 1; lane < width; ++lane) lowest = std::min(lowest, least[lane]);
  return lowest < best_change_;
}

/// Works out the moves that the bounds left, and returns the work that took.
std::int64_t Dynasearch::try_moves(int last, int places) {
  const double time = time_[last];
  double delay = 0;  // What the jobs from `delayed` on lose if the last goes ahead of them.
  int delayed = last;
  std::int64_t work = places;
  const auto offer = [&](double change, Move move) {
    if (change >= best_change_) return;
    best_change_ = change;
    choice_[last] = move;
  };
  for (int first = places - 1; first >= 0; --first) {
    if (hope_[first] >= best_change_) continue;
    const double before = change_[first];
    const double behind = cost_at(first, start_[last + 1]) - own_cost_[first];
    const double ahead = cost_at(last, start_[first] + time) - own_cost_[last];
    offer(before + behind - relief_[first], {Move::Kind::insert, first, last});
    if (before + ahead + time * (late_weight_[last] - late_weight_[first]) < best_change_) {
      for (; delayed > first && delay < own_cost_[last]; --delayed) {
        delay += cost_at(delayed - 1, start_[delayed] + time) - own_cost_[delayed - 1];
      }
      if (delayed == first) offer(before + ahead + delay, {Move::Kind::insert, last, first});
    }
    const double shift = time - time_[first];
    double change = before + ahead + behind;
    int place = first + 1;
    for (; place < last && change + shift * (late_weight_[last] - late_weight_[place]) < best_change_;
         ++place) {
      change += cost_at(place, start_[place + 1] + shift) - own_cost_[place];
    }
    if (place == last) offer(change, {Move::Kind::interchange, first, last});
    work += 10 + place - first;
  }
  return work;
}

bool Dynasearch::step(const std::vector<Job>& jobs, std::int64_t& work) {
  vectorised([&](auto vectors) {
    for (; cursor_ < count() && work > 0; ++cursor_) {
      const int last = cursor_;
      const double change = best_change_;
      choice_[last].from = choice_[last].to;
      // Where the stretch ends with a job that is on time, a shorter move does as well.
      if (own_cost_[last] > 0) {
        const int places = std::min(last, last_ + 1);
        const bool hopeful = bound_moves(last, places, vectors);
        if (hopeful && last >= first_) work -= try_moves(last, places);
        work -= 10 + places / 2;
      }
      change_[last] = change;
      relief_[last] = 0;
    }
  });
  if (cursor_ < count()) return false;
  make_moves(jobs);
  work -= std::int64_t{3} * count();
  return true;
}

void Dynasearch::make_moves(const std::vector<Job>& jobs) {
  moves_.clear();
  for (int place = count() - 1; place > 0; --place) {
    const Move move = choice_[place];
    if (move.from == move.to) continue;
    moves_.push_back(move);
    move.apply(sequence_);
    place = move.first();
  }
  const double before = cost_;
  if (!moves_.empty()) load(jobs);
  // A gain that was only rounding ends the descent too, which could otherwise go in circles.
  first_ = cost_ < before ? moves_.back().first() : 0;
  last_ = cost_ < before ? moves_.front().last() : -1;
}

void Dynasearch::digest(Digest& digest) const {
  digest.add_all(sequence_, cost_, first_, last_, cursor_, best_change_);
}

}  // namespace swarmlab::weighted_tardiness
