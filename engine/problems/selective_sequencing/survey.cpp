#include "engine/problems/selective_sequencing/survey.hpp"

#include <algorithm>

#include "engine/search/random_keys.hpp"

namespace swarmlab::selective_sequencing {

Survey::Survey(SharedShop shop)
    : shop_(std::move(shop)),
      width_(std::min(shop_->count(), 48)),
      successors_(nearest(true)),
      predecessors_(nearest(false)) {
  std::vector<double> paces;
  for (int from = 0; from < shop_->count(); ++from) {
    const Job& job = shop_->jobs[from];
    paces.push_back(job.weight > 0 ? (job.time + job.shortest_setup) / job.weight : infinity);
    mean_weight_ += job.weight / shop_->count();
    for (int to = 0; to < from && symmetric_; ++to)
      symmetric_ = shop_->setup(from, to) == shop_->setup(to, from);
  }
  sort_keys(paces, promising_);
}

std::vector<Survey::Link> Survey::nearest(bool outgoing) const {
  const int ring = shop_->count() + 1;
  std::vector<Link> all;
  std::vector<Link> links(ring - 1);
  for (int job = 0; job < ring; ++job) {
    // Ties go by the distance from this job's number, so that no job is on everyone's list.
    for (int offset = 1; offset < ring; ++offset) {
      const int other = (job + offset) % ring;
      links[offset - 1] = {offset, outgoing ? shop_->setup(job, other) : shop_->setup(other, job)};
    }
    const auto end = links.begin() + static_cast<std::ptrdiff_t>(width_);
    std::partial_sort(links.begin(), end, links.end(), [](const Link& a, const Link& b) {
      return a.setup != b.setup ? a.setup < b.setup : a.job < b.job;
    });
    for (auto link = links.begin(); link != end; ++link)
      all.push_back({(job + link->job) % ring, link->setup});
  }
  return all;
}

}  // namespace swarmlab::selective_sequencing
