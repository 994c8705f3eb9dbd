#include "engine/problems/selective_sequencing/tour.hpp"

#include <algorithm>
#include <array>

namespace swarmlab::selective_sequencing {

void Tour::assign(const Shop& shop, const Plan& sequence) {
  ring_.assign(sequence.size() + 2, shop.idle());
  std::copy(sequence.begin(), sequence.end(), ring_.begin() + 1);
  places_.assign(shop.count() + 1, -1);
  renumber(0, length());
  usage_ = usage_of(shop, sequence);
}

void Tour::renumber(int first, int last) {
  for (int place = first; place <= last; ++place) places_[ring_[place]] = place;
}

void Tour::insert(const Shop& shop, int before, int job) {
  const int place = places_[before] + 1;
  usage_.makespan += shop.detour(before, job, ring_[place]);
  usage_.weight += shop.jobs[job].weight;
  usage_.loads[shop.jobs[job].line] += shop.jobs[job].weight;
  ring_.insert(ring_.begin() + place, job);
  renumber(place, length());
}

void Tour::remove(const Shop& shop, int job) {
  const int place = places_[job];
  usage_.makespan -= shop.detour(ring_[place - 1], job, ring_[place + 1]);
  usage_.weight -= shop.jobs[job].weight;
  usage_.loads[shop.jobs[job].line] -= shop.jobs[job].weight;
  ring_.erase(ring_.begin() + place);
  places_[job] = -1;
  renumber(place, length());
}

void Tour::exchange(const Shop& shop, int a, int b, int c) {
  std::array cuts{places_[a], places_[b], places_[c]};
  std::sort(cuts.begin(), cuts.end());
  const auto [first, middle, last] = cuts;
  usage_.makespan -= setup_after(shop, first) + setup_after(shop, middle) + setup_after(shop, last);
  std::rotate(ring_.begin() + first + 1, ring_.begin() + middle + 1, ring_.begin() + last + 1);
  usage_.makespan +=
      setup_after(shop, first) + setup_after(shop, first + last - middle) + setup_after(shop, last);
  renumber(first + 1, last);
}

void Tour::reverse(const Shop& shop, int a, int b) {
  const int first = std::min(places_[a], places_[b]);
  const int last = std::max(places_[a], places_[b]);
  usage_.makespan -= setup_after(shop, first) + setup_after(shop, last);
  std::reverse(ring_.begin() + first + 1, ring_.begin() + last + 1);
  usage_.makespan += setup_after(shop, first) + setup_after(shop, last);
  renumber(first + 1, last);
}

}  // namespace swarmlab::selective_sequencing
