#include "engine/problems/flexible_job_shop/graph.hpp"

namespace swarmlab::flexible_job_shop {

void Graph::assign(const Shop& shop, const Plan& plan) {
  order_.resize(plan.size());
  carried_.resize(plan.size());
  nodes_.assign(plan.size() + 1, {});
  queues_.resize(shop.machines());
  for (auto& operations : queues_) operations.clear();
  loads_.assign(shop.machines(), 0);
  last_operations_.clear();
  for (const Job& job : shop.jobs()) last_operations_.push_back(job.end - 1);
  for (int place = 0; place < none(); ++place) {
    const Option& option = shop.options()[plan[place]];
    const Job& job = shop.jobs()[option.job];
    const int operation = order_[place] = option.operation;
    nodes_[operation] = {.time = option.ticks,
                         .job_before = operation > job.first ? operation - 1 : none(),
                         .job_after = operation + 1 < job.end ? operation + 1 : none(),
                         .place = place,
                         .option = plan[place],
                         .machine = option.machine};
    join_queue(operation, static_cast<int>(queues_[option.machine].size()));
  }
  renew_paths(0, none() - 1);
}

void Graph::write(Plan& plan) const {
  plan.resize(order_.size());
  for (std::size_t place = 0; place < plan.size(); ++place) plan[place] = nodes_[order_[place]].option;
}

bool Graph::reaches(int from, int to) {
  if (!may_reach(from, to)) return false;
  const int first = nodes_[from].place;
  const int last = nodes_[to].place;
  nodes_[from].mark = 1;
  for (int place = first + 1; place <= last; ++place) {
    Node& node = nodes_[order_[place]];
    node.mark = nodes_[node.job_before].mark | nodes_[node.before].mark;
  }
  const bool reached = nodes_[to].mark != 0;
  for (int place = first; place <= last; ++place) nodes_[order_[place]].mark = 0;
  return reached;
}

void Graph::move(const Shop& shop, int option, int index) {
  const Option& chosen = shop.options()[option];
  Node& node = nodes_[chosen.operation];
  leave_queue(chosen.operation);
  node.option = option;
  node.machine = chosen.machine;
  node.time = chosen.ticks;
  join_queue(chosen.operation, index);
  int first = node.place;
  int last = node.place;
  if (node.before != none() && nodes_[node.before].place > node.place) {
    last = nodes_[node.before].place;
    carry<1>(chosen.operation, last);
  } else if (node.after != none() && nodes_[node.after].place < node.place) {
    first = nodes_[node.after].place;
    carry<-1>(chosen.operation, first);
  }
  renew_paths(first, last);
}

void Graph::leave_queue(int operation) {
  const Node& node = nodes_[operation];
  if (node.time == 0) return;
  std::vector<int>& operations = queues_[node.machine];
  operations.erase(std::find(operations.begin(), operations.end(), operation));
  nodes_[node.before].after = node.after;
  nodes_[node.after].before = node.before;
  loads_[node.machine] -= node.time;
}

void Graph::join_queue(int operation, int index) {
  Node& node = nodes_[operation];
  node.before = node.after = none();
  if (node.time == 0) return;
  std::vector<int>& operations = queues_[node.machine];
  if (index > 0) node.before = operations[index - 1];
  if (index < std::ssize(operations)) node.after = operations[index];
  operations.insert(operations.begin() + index, operation);
  nodes_[node.before].after = operation;
  nodes_[node.after].before = operation;
  loads_[node.machine] += node.time;
}

// Mends the order: takes an operation beyond the place `past`, along with all on the way that depend on it.
template <int step>
void Graph::carry(int operation, int past) {
  Node* const nodes = nodes_.data();
  int* const order = order_.data();
  int* const carried = carried_.data();
  int free = nodes[operation].place;
  int count = 0;
  carried[count++] = operation;
  nodes[operation].mark = 1;
  for (int place = free + step; place != past + step; place += step) {
    const int other = order[place];
    Node& node = nodes[other];
    const int depends = step > 0 ? nodes[node.job_before].mark | nodes[node.before].mark
                                 : nodes[node.job_after].mark | nodes[node.after].mark;
    // Writing to both lists and advancing one spares a branch that could not be predicted.
    node.mark = depends;
    node.place = free;
    carried[count] = order[free] = other;
    count += depends;
    free += step * (1 - depends);
  }
  for (int index = 0; index < count; ++index, free += step) {
    order[free] = carried[index];
    nodes[carried[index]].place = free;
    nodes[carried[index]].mark = 0;
  }
}

// Nothing before the place `first` can end at another time, and nothing after `last` has another tail.
void Graph::renew_paths(int first, int last) {
  Node* const nodes = nodes_.data();
  const int* const order = order_.data();
  for (int place = first, count = none(); place < count; ++place) {
    Node& node = nodes[order[place]];
    node.end = std::max(nodes[node.job_before].end, nodes[node.before].end) + node.time;
  }
  for (int place = last; place >= 0; --place) {
    Node& node = nodes[order[place]];
    node.tail = std::max(nodes[node.job_after].tail, nodes[node.after].tail) + node.time;
  }
  Ticks longest = 0;
  for (const int operation : last_operations_) longest = std::max(longest, nodes[operation].end);
  makespan_ = longest;
}

// Everything else follows from the options in their order.
void Graph::digest(Digest& digest) const {
  for (const int operation : order_) {
    const Node& node = nodes_[operation];
    digest.add_all(node.option, static_cast<double>(node.end), static_cast<double>(node.tail));
  }
}

}  // namespace swarmlab::flexible_job_shop
