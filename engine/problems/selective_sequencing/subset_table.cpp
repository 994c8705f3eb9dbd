#include "engine/problems/selective_sequencing/subset_table.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace swarmlab::selective_sequencing {
namespace {

constexpr auto binomials = [] {
  std::array<std::array<int, 33>, 32> table{};
  for (int n = 0; n < 32; ++n) {
    table[n][0] = 1;
    for (int k = 1; k <= n; ++k) table[n][k] = table[n - 1][k - 1] + table[n - 1][k];
  }
  return table;
}();

void list_jobs(std::uint32_t set, Plan& jobs) {
  jobs.clear();
  for (; set != 0; set &= set - 1) jobs.push_back(std::countr_zero(set));
}

/// A set's place among all sets of its size, in the order of their bits.
int rank_of(const Plan& jobs) {
  int rank = 0;
  for (int place = 0; place < std::ssize(jobs); ++place) rank += binomials[jobs[place]][place + 1];
  return rank;
}

/// Gosper's step to the next larger number with as many bits.
std::uint32_t next_set(std::uint32_t set) {
  const std::uint32_t carried = set + (set & (~set + 1));
  return carried | ((set ^ carried) >> (2 + std::countr_zero(set)));
}

}  // namespace

int SubsetTable::grow(const Shop& shop) {
  const int sets = binomials[shop.count()][size() + 1];
  const std::size_t entries = static_cast<std::size_t>(sets) * (size() + 1);
  predecessors_.emplace_back(entries);
  shorter_ = std::move(times_);
  times_ = std::vector<double>(entries, infinity);
  set_ = (1U << size()) - 1;
  rank_ = 0;
  return sets;
}

/// Worst where the weights pass an upper limit, as those of every larger set then do.
Cost SubsetTable::cost_of_set(const Shop& shop) {
  loads_.assign(shop.lines.size(), 0);
  double weight = 0;
  for (const int index : jobs_) {
    const Job& job = shop.jobs[index];
    weight += job.weight;
    loads_[job.line] += job.weight;
    if (exceeds(loads_[job.line], shop.lines[job.line].storage)) return Cost::worst();
  }
  if (exceeds(weight, shop.capacity)) return Cost::worst();
  return {rounded(shop.capacity - weight), rounded(missing_demand(shop, loads_))};
}

SubsetTable::Entry SubsetTable::fill_next(const Shop& shop) {
  const int count = size();
  const int row = rank_++ * count;
  Entry entry{.set = set_};
  list_jobs(set_, jobs_);
  set_ = next_set(set_);
  const Cost cost = cost_of_set(shop);
  if (cost == Cost::worst()) return entry;
  // The rank of the set without its last job follows from that without the one before.
  int rest = 0;
  for (int place = 1; place < count; ++place) rest += binomials[jobs_[place]][place];
  for (int last = 0; last < count; ++last) {
    if (last > 0) rest += binomials[jobs_[last - 1]][last] - binomials[jobs_[last]][last];
    double start = count == 1 ? 0 : infinity;
    for (int before = 0; before < count - 1; ++before) {
      const double time = shorter_[rest * (count - 1) + before] +
                          shop.setup(jobs_[before + (before >= last ? 1 : 0)], jobs_[last]);
      if (time >= start) continue;
      start = time;
      predecessors_.back()[row + last] = static_cast<std::uint8_t>(before);
    }
    const double end = start + shop.jobs[jobs_[last]].time;
    if (exceeds(end, shop.horizon)) continue;
    times_[row + last] = end;
    if (end <= times_[row + entry.last]) entry = {cost, last, entry.set};
  }
  return entry;
}

Plan SubsetTable::sequence_of(const Entry& entry) const {
  Plan jobs;
  list_jobs(entry.set, jobs);
  Plan sequence(jobs.size());
  for (int count = size(), last = entry.last; count > 0; --count) {
    sequence[count - 1] = jobs[last];
    const int before = predecessors_[count - 1][rank_of(jobs) * count + last];
    jobs.erase(jobs.begin() + last);
    last = before;
  }
  return sequence;
}

void SubsetTable::digest(Digest& digest) const {
  digest.add_all(shorter_, times_, rank_);
  for (const std::vector<std::uint8_t>& places : predecessors_) {
    for (const int place : places) digest.add(place);
  }
}

}  // namespace swarmlab::selective_sequencing
