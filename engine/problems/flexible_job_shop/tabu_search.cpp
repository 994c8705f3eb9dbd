#include "engine/problems/flexible_job_shop/tabu_search.hpp"

#include <fmt/core.h>

#include <limits>
#include <numeric>

#include "engine/formats/numbers.hpp"

namespace swarmlab::flexible_job_shop {

namespace {

constexpr int arc_bits = 14;

/// For how many moves a step may not be undone, with one more at the top for every five critical operations.
/// A wide range breaks cycles better than a long tenure.
constexpr int shortest_tenure = 2;
constexpr int longest_tenure = 10;

/// How much a reassignment gains in rank by a faster machine, and by slack on its new path.
constexpr double lean_weight = 0.2;

/// A machine's queue seen forwards, or with time running backwards, so that one code shifts in both
/// directions.
template <bool mirrored>
struct QueueView {
  static constexpr int onward = mirrored ? -1 : 1;

  const Graph& graph;

  Ticks entry(int operation) const { return mirrored ? graph.delivery(operation) : graph.release(operation); }
  Ticks exit(int operation) const { return mirrored ? graph.release(operation) : graph.delivery(operation); }
  Ticks behind(int operation) const {
    return mirrored ? graph[graph[operation].after].tail : graph[graph[operation].before].end;
  }
  Ticks ahead(int operation) const {
    return mirrored ? graph[graph[operation].before].end : graph[graph[operation].after].tail;
  }
  bool may_pass(int operation, int other) const {
    return mirrored ? !graph.may_reach(other, graph[operation].job_before)
                    : !graph.may_reach(graph[operation].job_after, other);
  }
};

/// How many operations of a queue end by `time`.
int ended_by(const Graph& graph, const std::vector<int>& queue, Ticks time) {
  if (queue.empty()) return 0;
  int low = 0;
  for (auto length = static_cast<int>(queue.size()); length > 1; length -= length / 2) {
    low += graph[queue[low + length / 2 - 1]].end <= time ? length / 2 : 0;
  }
  return low + (graph[queue[low]].end <= time ? 1 : 0);
}

int index_in_queue(const Graph& graph, int operation) {
  return ended_by(graph, graph.queue(graph[operation].machine), graph[operation].start());
}

struct Opening {
  int index;
  Ticks path;  ///< The longest through the operation, once it is there.
};

/// The best place for an operation on another machine. Those that end by its release cannot follow from it,
/// and those with a tail no longer than its delivery cannot lead to it, so no place between the two groups
/// closes a cycle.
Opening best_opening(const Graph& graph, const Option& option, Ticks release, Ticks delivery) {
  if (option.ticks == 0) return {0, release + delivery};
  const std::vector<int>& queue = graph.queue(option.machine);
  int index = ended_by(graph, queue, release);
  Opening best{index, std::numeric_limits<Ticks>::max()};
  for (Ticks start = release;; start = graph[queue[index++]].end) {
    const Ticks tail = index < std::ssize(queue) ? graph[queue[index]].tail : 0;
    const Ticks path = start + option.ticks + std::max(tail, delivery);
    if (path < best.path) best = {index, path};
    if (tail <= delivery) return best;
  }
}

}  // namespace

void TabuSearch::begin(const Shop& shop, const Plan& plan, Random random) {
  graph_.assign(shop, plan);
  random_ = random;
  weights_ = shop.weights();
  option_tabu_.assign(shop.options().size(), 0);
  arc_tabu_.assign(1 << arc_bits, 0);
  moves_ = best_move_ = 0;
  stuck_ = false;
  path_.clear();
  made_ = {};
  total_ = std::accumulate(graph_.loads().begin(), graph_.loads().end(), Ticks{0});
  weigh_schedule(shop);
  best_ = plan;
  best_cost_ = cost_;
}

void TabuSearch::weigh_schedule(const Shop& shop) {
  workload_cost_ = weights_.total_workload * static_cast<double>(total_);
  if (weights_.largest_workload > 0) {
    fullest_.fill(-1);
    for (int machine = 0; machine < shop.machines(); ++machine) {
      int moving = machine;
      for (int& rank : fullest_) {
        if (moving >= 0 && (rank < 0 || graph_.loads()[moving] > graph_.loads()[rank]))
          std::swap(rank, moving);
      }
    }
    workload_cost_ += weights_.largest_workload * static_cast<double>(graph_.loads()[fullest_[0]]);
  }
  cost_ = weights_.makespan * static_cast<double>(graph_.makespan()) + workload_cost_;
}

bool TabuSearch::step(const Shop& shop) {
  allowed_ = forbidden_ = {};
  trace_critical_path();
  for (int first = 0, last = 0; first < std::ssize(path_); first = ++last) {
    while (last + 1 < std::ssize(path_) && graph_[path_[last]].after == path_[last + 1]) ++last;
    if (last > first && weights_.makespan > 0) offer_shifts(first, last);
  }
  for (const int operation : path_) offer_machines(shop, operation, true);
  if (weights_.total_workload > 0 || weights_.largest_workload > 0) {
    for (int operation = 0; operation < shop.count(); ++operation) offer_machines(shop, operation, false);
  }
  ++moves_;
  const Insertion move = allowed_.ties > 0 ? allowed_.move : forbidden_.move;
  stuck_ = move.option < 0;
  if (stuck_) return false;
  make(shop, move);
  if (cost_ >= best_cost_) return false;
  best_cost_ = cost_;
  best_move_ = moves_;
  graph_.write(best_);
  return true;
}

// Where critical paths fork, lot decides.
void TabuSearch::trace_critical_path() {
  int operation = graph_.none();
  int ties = 0;
  for (const int last : graph_.last_operations()) {
    if (graph_[last].end != graph_.makespan()) continue;
    ++ties;
    if (ties == 1 || random_.below(ties) == 0) operation = last;
  }
  path_.clear();
  for (std::uint64_t lots = random_.next(); graph_[operation].end > 0; lots = lots >> 1 | lots << 63) {
    path_.push_back(operation);
    const Graph::Node& node = graph_[operation];
    const Ticks lead = graph_[node.before].end - graph_[node.job_before].end;
    operation = lead + static_cast<Ticks>(lots & 1) > 0 ? node.before : node.job_before;
  }
  std::reverse(path_.begin(), path_.end());
}

// A block is a stretch of the path on one machine. Only a new first or last operation can shorten it, and at
// the path's own ends not even that.
void TabuSearch::offer_shifts(int first, int last) {
  const int machine = graph_[path_[first]].machine;
  const int front = index_in_queue(graph_, path_[first]);
  const int back = front + last - first;
  const bool opens = first == 0;
  const bool closes = last + 1 == std::ssize(path_);
  if (!closes || (!opens && back == front + 1)) offer_outward_shifts<false>(machine, front, back);
  if (back == front + 1) return;
  if (!opens) offer_outward_shifts<true>(machine, back, front);
  if (!opens) offer_inward_shifts<false>(machine, front, back);
  if (!closes) offer_inward_shifts<true>(machine, back, front);
}

// The block's first operation goes behind each inner one but its neighbour.
template <bool mirrored>
void TabuSearch::offer_inward_shifts(int machine, int first, int last) {
  const QueueView<mirrored> view{graph_};
  const std::vector<int>& queue = graph_.queue(machine);
  const int moved = queue[first];
  Ticks clock = view.behind(moved);
  Ticks longest = 0;
  for (int index = first + view.onward; index != last; index += view.onward) {
    const int passed = queue[index];
    if (!view.may_pass(moved, passed)) return;
    clock = std::max(clock, view.entry(passed)) + graph_[passed].time;
    longest = std::max(longest, clock + view.exit(passed));
    if (index == first + view.onward) continue;
    const Ticks end = std::max(clock, view.entry(moved)) + graph_[moved].time;
    offer_shift(machine, first, index,
                std::max(longest, end + std::max(view.exit(moved), view.ahead(passed))));
  }
}

// Each operation goes behind the block's last. Four path lengths sum up those that it passes, so that an
// estimate takes constant time: from the machine or from a job, to the last one's end or out through a job.
template <bool mirrored>
void TabuSearch::offer_outward_shifts(int machine, int first, int last) {
  const QueueView<mirrored> view{graph_};
  const std::vector<int>& queue = graph_.queue(machine);
  const Ticks ahead = view.ahead(queue[last]);
  Ticks machine_to_end = 0;
  Ticks machine_to_job = 0;
  Ticks job_to_end = 0;
  Ticks job_to_job = 0;
  for (int index = last; index != first; index -= view.onward) {
    const int passed = queue[index];
    machine_to_end += graph_[passed].time;
    machine_to_job = graph_[passed].time + std::max(machine_to_job, view.exit(passed));
    job_to_end = std::max(job_to_end, view.entry(passed) + machine_to_end);
    job_to_job = std::max(job_to_job, view.entry(passed) + machine_to_job);
    const int moved = queue[index - view.onward];
    if (!view.may_pass(moved, queue[last])) continue;
    const Ticks free = view.behind(moved);
    const Ticks end = std::max({free + machine_to_end, job_to_end, view.entry(moved)}) + graph_[moved].time;
    offer_shift(machine, index - view.onward, last,
                std::max({job_to_job, free + machine_to_job, end + std::max(view.exit(moved), ahead)}));
  }
}

void TabuSearch::offer_shift(int machine, int from, int to, Ticks estimate) {
  const double value = weights_.makespan * static_cast<double>(estimate) + workload_cost_;
  if (value > allowed_.value) return;
  const std::vector<int>& queue = graph_.queue(machine);
  const int moved = queue[from];
  bool tabu = false;
  for (int index = from + 1; index <= to && !tabu; ++index) tabu = arc_tabu(queue[index], moved) > moves_;
  for (int index = to; index < from && !tabu; ++index) tabu = arc_tabu(moved, queue[index]) > moves_;
  offer({graph_[moved].option, to}, value, tabu && value >= best_cost_);
}

// An operation off the critical path moves only where that lowers the workloads.
void TabuSearch::offer_machines(const Shop& shop, int operation, bool critical) {
  const Operation& choices = shop.operations()[operation];
  if (choices.levels == 1) return;
  const Graph::Node& node = graph_[operation];
  const Ticks release = graph_.release(operation);
  const Ticks delivery = graph_.delivery(operation);
  const Ticks across_gap =
      std::max(graph_[node.before].end, graph_.release(node.after)) + graph_[node.after].tail;
  const Ticks remaining = critical ? across_gap : graph_.makespan();
  for (int index = choices.first_option; index < choices.first_option + choices.levels; ++index) {
    if (index == node.option) continue;
    const Option& option = shop.options()[index];
    const double workload = workload_cost_after(node, option);
    if (!critical && workload >= workload_cost_) continue;
    const auto estimate = [&](Ticks path) {
      return weights_.makespan * static_cast<double>(std::max(path, remaining)) + workload;
    };
    const auto value = [&](Ticks path) {
      const Ticks lean = std::min<Ticks>(path - remaining, 0) + option.ticks - node.time;
      return estimate(path) + lean_weight * weights_.makespan * static_cast<double>(lean);
    };
    if (value(release + option.ticks + delivery) > allowed_.value) continue;
    const Opening opening = best_opening(graph_, option, release, delivery);
    offer({index, opening.index}, value(opening.path),
          option_tabu_[index] > moves_ && estimate(opening.path) >= best_cost_);
  }
}

double TabuSearch::workload_cost_after(const Graph::Node& node, const Option& option) const {
  const double total = weights_.total_workload * static_cast<double>(total_ + option.ticks - node.time);
  if (weights_.largest_workload == 0) return total;
  const std::vector<Ticks>& loads = graph_.loads();
  Ticks largest = std::max(loads[node.machine] - node.time, loads[option.machine] + option.ticks);
  for (const int machine : fullest_) {
    if (machine >= 0 && machine != node.machine && machine != option.machine)
      largest = std::max(largest, loads[machine]);
  }
  return total + weights_.largest_workload * static_cast<double>(largest);
}

// Where every move is tabu, any of them will do.
void TabuSearch::offer(Insertion move, double value, bool tabu) {
  if (tabu && allowed_.ties > 0) return;
  Pick& pick = tabu ? forbidden_ : allowed_;
  if (tabu) value = 0;
  if (value < pick.value) {
    pick = {move, value, 1};
  } else if (value == pick.value && random_.below(++pick.ties) == 0) {
    pick.move = move;
  }
}

int& TabuSearch::arc_tabu(int before, int after) {
  const auto pair = static_cast<std::uint32_t>(before * graph_.none() + after);
  return arc_tabu_[pair * 0x9E3779B1U >> (32 - arc_bits)];
}

void TabuSearch::make(const Shop& shop, Insertion move) {
  const Option& option = shop.options()[move.option];
  const Graph::Node& node = graph_[option.operation];
  const int until =
      moves_ + random_.integer(shortest_tenure, longest_tenure + static_cast<int>(path_.size()) / 5);
  if (move.option == node.option) {
    const std::vector<int>& queue = graph_.queue(node.machine);
    const int from = index_in_queue(graph_, option.operation);
    for (int index = from + 1; index <= move.index; ++index) arc_tabu(option.operation, queue[index]) = until;
    for (int index = move.index; index < from; ++index) arc_tabu(queue[index], option.operation) = until;
  } else {
    option_tabu_[node.option] = until;
  }
  made_ = move;
  moved_from_ = node.machine;
  cost_before_ = cost_;
  total_ += option.ticks - node.time;
  graph_.move(shop, move.option, move.index);
  weigh_schedule(shop);
}

std::string TabuSearch::narrate(const Shop& shop) const {
  if (made_.option < 0) return "The tabu search is about to make its first move.";
  const Option& option = shop.options()[made_.option];
  const std::string where =
      option.machine == moved_from_
          ? fmt::format("to place {} on machine {}", made_.index + 1, option.machine + 1)
          : fmt::format("from machine {} to machine {}", moved_from_ + 1, option.machine + 1);
  return fmt::format(
      "Move {} takes {} {}: {}. The cost goes from {} to {}, and the way back is tabu for a while.",
      readable(moves_), shop.label(option.operation), where,
      allowed_.ties > 0 ? "no allowed move promised more" : "all were tabu, so lot decided",
      readable(cost_before_ * shop.tick()), readable(cost_ * shop.tick()));
}

void TabuSearch::digest(Digest& digest) const {
  digest.add_all(graph_, option_tabu_, arc_tabu_, moves_, best_move_, best_, best_cost_);
}

}  // namespace swarmlab::flexible_job_shop
