#include "engine/problems/batch_delivery/tree.hpp"

#include <tuple>
#include <utility>

namespace swarmlab::batch_delivery {
namespace {

constexpr std::size_t most_remembered_numbers = 2'000'000;
constexpr std::size_t fewest_buckets = 64;

double weight_of(const Shop& shop, Orders orders) {
  double weight = 0;
  for (; orders != 0; orders &= orders - 1) weight += shop.orders[lowest_of(orders)].weight;
  return weight;
}

/// A vehicle that leaves anyway loses nothing by taking every waiting order that fits.
bool leaves_no_room(const Shop& shop, const SubsetBounds& bounds, Orders sent, Orders left_behind) {
  for (; left_behind != 0; left_behind &= left_behind - 1) {
    if (shop.holds(bounds.load(sent | 1 << lowest_of(left_behind)))) return false;
  }
  return true;
}

std::size_t bucket_of(int key, std::size_t buckets) {
  return static_cast<std::size_t>(Random::mix(key) & (buckets - 1));
}

}  // namespace

// A front that is later by some time delays no undelivered order by more than that time.
bool Visits::beaten(int key, double cost, Keys front, double weight) {
  if (numbers_.size() > most_remembered_numbers) *this = {};
  if (keys_.size() >= heads_.size()) {
    heads_.assign(std::max(fewest_buckets, 2 * heads_.size()), -1);
    for (int visit = 0; visit < std::ssize(keys_); ++visit) {
      links_[visit] = std::exchange(heads_[bucket_of(keys_[visit], heads_.size())], visit);
    }
  }
  int& head = heads_[bucket_of(key, heads_.size())];
  for (int visit = head; visit >= 0; visit = links_[visit]) {
    const double* numbers = numbers_.data() + visit * (front.size() + 1);
    if (keys_[visit] != key || numbers[0] > cost) continue;
    double delay = 0;
    for (std::size_t machine = 0; machine < front.size(); ++machine) {
      delay = std::max(delay, numbers[machine + 1] - front[machine]);
    }
    if (numbers[0] + weight * delay <= cost) return true;
  }
  links_.push_back(std::exchange(head, static_cast<int>(keys_.size())));
  keys_.push_back(key);
  numbers_.push_back(cost);
  numbers_.insert(numbers_.end(), front.begin(), front.end());
  return false;
}

void Tree::plant(const Shop& shop, const SubsetBounds& bounds) {
  path_.resize(shop.count() + 1);
  fronts_ = Matrix(shop.count() + 1, shop.machines);
  open_ = {Branch{.bound = bounds.after(0)}};
}

Tree::Fate Tree::visit(const Shop& shop, const SubsetBounds& bounds, double record) {
  depth_ = open_.back().depth;
  const Branch& branch = path_[depth_] = open_.back();
  open_.pop_back();
  if (branch.bound >= record) {
    ++tally_.too_dear;
    return Fate::too_dear;
  }
  if (depth_ == shop.count()) return Fate::complete;
  if (depth_ > 0) shop.run(branch.order, fronts_[depth_ - 1].data(), fronts_[depth_].data());
  const double weight = weight_of(shop, branch.waiting | (bounds.all() & ~branch.made));
  if (visits_.beaten(branch.made << shop.count() | branch.waiting, branch.cost, fronts_[depth_], weight)) {
    ++tally_.beaten;
    return Fate::beaten;
  }
  split(shop, bounds, record);
  ++tally_.split;
  return Fate::split;
}

void Tree::split(const Shop& shop, const SubsetBounds& bounds, double record) {
  const auto first_new = std::ssize(open_);
  for (Orders left = bounds.all() & ~path_[depth_].made; left != 0; left &= left - 1) {
    add_branches(shop, bounds, lowest_of(left), record);
  }
  // The most promising comes last, and so is visited first.
  std::sort(open_.begin() + first_new, open_.end(), [](const Branch& a, const Branch& b) {
    return std::tie(a.bound, a.order, a.sent) > std::tie(b.bound, b.order, b.sent);
  });
}

Tree::Outlook Tree::look_ahead(const Shop& shop, Orders unmade, int order) const {
  std::array<double, most_machines> front;
  std::array<double, most_machines> next_front;
  Outlook outlook{shop.run(order, fronts_[depth_].data(), front.data())};
  // A waiting order leaves with one of its customer's that is not yet made.
  std::array<double, most_tree_orders> next_departure;
  next_departure.fill(infinity);
  for (Orders left = unmade; left != 0; left &= left - 1) {
    double& departure = next_departure[shop.orders[lowest_of(left)].customer];
    departure = std::min(departure, shop.run(lowest_of(left), front.data(), next_front.data()));
  }
  const auto consider = [&](int index, double ready) {
    const Order& waiting = shop.orders[index];
    const double departure = next_departure[waiting.customer];
    if (departure < infinity) outlook.costs[index] = waiting.cost(departure);
    // A wait that costs more than a vehicle is in no optimal plan.
    if (departure == infinity || outlook.costs[index] - waiting.cost(ready) > shop.delivery_cost) {
      outlook.urgent |= 1 << index;
    }
  };
  consider(order, outlook.ready);
  for (int depth = 1; depth <= depth_; ++depth) {
    if ((path_[depth_].waiting >> path_[depth].order & 1) != 0)
      consider(path_[depth].order, fronts_[depth].back());
  }
  return outlook;
}

void Tree::add_branches(const Shop& shop, const SubsetBounds& bounds, int order, double record) {
  const Branch& parent = path_[depth_];
  const Orders made = parent.made | 1 << order;
  const Outlook outlook = look_ahead(shop, bounds.all() & ~made, order);
  const auto add = [&](Orders sent) {
    Branch branch{depth_ + 1, order, sent, made, (parent.waiting | 1 << order) & ~sent, parent.cost};
    if ((branch.waiting & outlook.urgent) != 0) return;
    if (sent != 0) branch.cost += shop.delivery_cost + lateness_of(shop, sent, outlook.ready);
    double rest = bounds.after(made);
    for (Orders left = branch.waiting; left != 0; left &= left - 1) rest += outlook.costs[lowest_of(left)];
    rest = std::max(rest, bounds.after(made & ~branch.waiting));
    branch.bound = std::max(parent.bound, branch.cost + rest);
    if (branch.bound < record) {
      open_.push_back(branch);
    } else {
      ++tally_.too_dear;
    }
  };
  add(0);
  const Orders mates = parent.waiting & bounds.orders_of(shop.orders[order].customer);
  for (Orders taken = mates;; taken = (taken - 1) & mates) {
    const Orders sent = taken | 1 << order;
    if (shop.holds(bounds.load(sent)) && leaves_no_room(shop, bounds, sent, mates & ~taken)) {
      add(sent);
      if (taken == mates) return;
    }
    if (taken == 0) return;
  }
}

Plan Tree::plan() const {
  Plan plan(2 * static_cast<std::size_t>(depth_));
  for (int place = 0; place < depth_; ++place) {
    plan[place] = path_[place + 1].order;
    int closer = place;
    while ((path_[closer + 1].sent >> plan[place] & 1) == 0) ++closer;
    plan[depth_ + place] = closer;
  }
  return plan;
}

double Tree::lower_bound(double record) const {
  for (const Branch& branch : open_) record = std::min(record, branch.bound);
  return record;
}

void Tree::digest(Digest& digest) const {
  digest.add_all(open_, path_, depth_, fronts_, visits_, tally_.split, tally_.too_dear, tally_.beaten);
}

}  // namespace swarmlab::batch_delivery
