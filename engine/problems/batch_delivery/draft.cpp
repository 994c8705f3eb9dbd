#include "engine/problems/batch_delivery/draft.hpp"

#include <array>

namespace swarmlab::batch_delivery {

void Draft::assign(const Shop& shop, const Plan& plan) {
  if (fronts_.rows() == 0) {
    fronts_ = slopes_ = Matrix(shop.count() + 1, shop.machines);
    costs_.resize(shop.count() + 1);
    closes_.resize(shop.count());
    places_.resize(shop.count());
    mates_.resize(shop.count());
  }
  sequence_.resize(length_of(plan));
  for (int place = length() - 1; place >= 0; --place) {
    const int order = plan[place];
    put(order, place);
    mates_[order] = order;
    std::swap(mates_[order], mates_[plan[closer_of(plan, place)]]);
  }
  kept_length_ = -1;
  first_ = 0;
  last_ = length() - 1;
  keep(shop);
}

void Draft::write(Plan& plan) const {
  plan.resize(2 * sequence_.size());
  for (int place = 0; place < length(); ++place) {
    int order = plan[place] = sequence_[place];
    if (closes_[place] == 0) continue;
    do {
      plan[length() + places_[order]] = place;
      order = mates_[order];
    } while (order != sequence_[place]);
  }
}

int Draft::departure_place(int order) const {
  int closer = places_[order];
  for (int mate = mates_[order]; mate != order; mate = mates_[mate]) closer = std::max(closer, places_[mate]);
  return closer;
}

double Draft::load_of(const Shop& shop, int order) const {
  double load = shop.orders[order].size;
  for (int mate = mates_[order]; mate != order; mate = mates_[mate]) load += shop.orders[mate].size;
  return load;
}

void Draft::touch(int place) {
  first_ = std::min(first_, place);
  last_ = std::max(last_, place);
}

void Draft::put(int order, int place) {
  sequence_[place] = order;
  places_[order] = place;
}

void Draft::set_mate(int order, int mate) {
  old_mates_.emplace_back(order, mates_[order]);
  mates_[order] = mate;
}

void Draft::rotate(int first, int middle, int end) {
  std::rotate(sequence_.begin() + first, sequence_.begin() + middle, sequence_.begin() + end);
  for (int place = first; place < end; ++place) places_[sequence_[place]] = place;
  touch(first);
  touch(end - 1);
}

void Draft::swap_places(int one, int other) {
  const int order = sequence_[one];
  put(sequence_[other], one);
  put(order, other);
  touch(one);
  touch(other);
}

void Draft::unload(const Shop& shop, int order) {
  if (mates_[order] == order) return;
  int previous = order;
  while (mates_[previous] != order) previous = mates_[previous];
  set_mate(previous, mates_[order]);
  set_mate(order, order);
  touch(places_[order]);
  touch(departure_place(previous));
  packing_gain_ -= 2 * shop.orders[order].size * load_of(shop, previous);
}

void Draft::join(const Shop& shop, int order, int mate) {
  packing_gain_ += 2 * shop.orders[order].size * load_of(shop, mate);
  touch(places_[order]);
  touch(departure_place(mate));
  set_mate(order, mates_[mate]);
  set_mate(mate, order);
}

void Draft::append(int order) {
  carried_to_ = places_[order] = length();
  mates_[order] = order;
  sequence_.push_back(order);
  kept_sequence_.push_back(order);
  start_afresh();
}

void Draft::carry_to(int place) {
  while (carried_to_ != place) {
    const int next = carried_to_ + (place < carried_to_ ? -1 : 1);
    swap_places(carried_to_, next);
    std::swap(kept_sequence_[carried_to_], kept_sequence_[next]);
    carried_to_ = next;
  }
  start_afresh();
}

void Draft::start_afresh() {
  old_mates_.clear();
  packing_gain_ = 0;
  first_ = length();
  last_ = -1;
  if (carried_to_ >= 0) touch(carried_to_);
}

void Draft::undo() {
  for (int place = first_; place <= last_; ++place) put(kept_sequence_[place], place);
  for (; !old_mates_.empty(); old_mates_.pop_back())
    mates_[old_mates_.back().first] = old_mates_.back().second;
  start_afresh();
}

bool Draft::is_closer(int order) const {
  int mate = mates_[order];
  while (places_[mate] < places_[order]) mate = mates_[mate];
  return mate == order;
}

/// Nothing, unless `order` is the last of its vehicle.
double Draft::vehicle_cost(const Shop& shop, int order, double departure) const {
  double cost = shop.delivery_cost + shop.orders[order].cost(departure);
  for (int mate = mates_[order]; mate != order; mate = mates_[mate]) {
    if (places_[mate] > places_[order]) return 0;
    cost += shop.orders[mate].cost(departure);
  }
  return cost;
}

double Draft::judge(const Shop& shop, double limit) {
  if (last_ < first_) return cost();
  std::array<double, most_machines> front;
  const double* before = fronts_[first_].data();
  double cost = costs_[first_];
  for (int place = first_; place <= last_; ++place) {
    cost += vehicle_cost(shop, sequence_[place], shop.run(sequence_[place], before, front.data()));
    before = front.data();
  }
  rows_ += last_ - first_ + 5;
  return judge_rest(shop, front.data(), cost, limit);
}

double Draft::judge_rest(const Shop& shop, double* front, double cost, double limit) {
  const int added = length() - kept_length_;
  for (int place = last_ + 1;; ++place) {
    const int row = place - added;
    if ((place - last_) % 2 == 1 || row == kept_length_) {
      const double* old = fronts_[row].data();
      const double* slopes = slopes_[row].data();
      double bound = cost + (this->cost() - costs_[row]);
      for (int machine = 0; machine < shop.machines; ++machine) {
        bound += slopes[machine] * (front[machine] - old[machine]);
      }
      if (bound > limit || row == kept_length_ || std::equal(front, front + shop.machines, old)) return bound;
    }
    const double ready = shop.run(sequence_[place], front, front);
    if (closes_[row] != 0) cost += vehicle_cost(shop, sequence_[place], ready);
    ++rows_;
  }
}

void Draft::keep(const Shop& shop) {
  if (kept_length_ != length()) {
    last_ = length() - 1;
    std::fill_n(slopes_[length()].begin(), shop.machines, 0.0);
    kept_sequence_ = sequence_;
    kept_length_ = length();
  }
  if (first_ <= last_) {
    std::copy(sequence_.begin() + first_, sequence_.begin() + last_ + 1, kept_sequence_.begin() + first_);
    find_slopes(shop, run_forward(shop));
  }
  carried_to_ = -1;
  start_afresh();
}

/// Returns the last place whose front has changed.
int Draft::run_forward(const Shop& shop) {
  std::array<double, most_machines> front;
  int changed = length() - 1;
  for (int place = first_; place < length(); ++place) {
    const int order = sequence_[place];
    double* after = fronts_[place + 1].data();
    if (place <= changed) {
      shop.run(order, fronts_[place].data(), front.data());
      if (place >= last_ && std::equal(after, after + shop.machines, front.data())) changed = place;
      std::copy_n(front.data(), shop.machines, after);
      ++rows_;
    }
    if (place <= last_) closes_[place] = is_closer(order) ? 1 : 0;
    costs_[place + 1] =
        costs_[place] + (closes_[place] != 0 ? vehicle_cost(shop, order, after[shop.machines - 1]) : 0);
  }
  return changed;
}

// The weight of each late vehicle flows back along its critical path.
void Draft::find_slopes(const Shop& shop, int last) {
  for (int place = last; place >= 0; --place) {
    const double* before = fronts_[place].data();
    const double* after = fronts_[place + 1].data();
    const double* later = slopes_[place + 1].data();
    double* slopes = slopes_[place].data();
    double flow = 0;
    if (closes_[place] != 0) {
      int order = sequence_[place];
      do {
        if (after[shop.machines - 1] >= shop.orders[order].due) flow += shop.orders[order].weight;
        order = mates_[order];
      } while (order != sequence_[place]);
    }
    bool same = place < first_;
    for (int machine = shop.machines - 1; machine >= 0; --machine) {
      flow += later[machine];
      const double taken = machine == 0 || before[machine] >= after[machine - 1] ? flow : 0;
      same = same && taken == slopes[machine];
      slopes[machine] = taken;
      flow -= taken;
    }
    rows_ += 2;
    if (same) return;
  }
}

}  // namespace swarmlab::batch_delivery
