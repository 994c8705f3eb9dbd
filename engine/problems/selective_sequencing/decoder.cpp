#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"
#include "engine/problems/selective_sequencing/selection.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::selective_sequencing {
namespace {

void select_by_keys(const Shop& shop, Keys keys, Plan& sequence) {
  sort_keys(keys, sequence);
  select_jobs(shop, sequence);
}

/// Why the selection ends after the first `selected` jobs of `order`.
std::string why_selection_ends(const Shop& shop, Plan order, int selected) {
  if (selected == shop.count()) return "Every job fits.";
  order.resize(selected + 1);
  const Usage usage = usage_of(shop, order);
  if (exceeds(usage.makespan, shop.horizon)) {
    return fmt::format("Job {} would end at {}, past the horizon of {}.", shop.label(order.back()),
                       readable(usage.makespan), readable(shop.horizon));
  }
  return fmt::format("Job {} would bring the weight to {}, over the capacity of {}.",
                     shop.label(order.back()), readable(usage.weight), readable(shop.capacity));
}

std::string narrate_selection(const Shop& shop, const std::string& who, Keys keys, const Plan& sequence) {
  Plan order;
  sort_keys(keys, order);
  return fmt::format("Jobs are taken in order of their keys, until one does not fit. {} takes {} of {}. {}",
                     who, readable(sequence.size()), readable(shop.count()),
                     why_selection_ends(shop, order, static_cast<int>(sequence.size())));
}

std::string narrate_repair(const Shop& shop, const std::string& who, Keys keys) {
  Plan overflow;
  Plan added;
  Plan displaced;
  Plan sequence;
  select_by_keys(shop, keys, sequence);
  repair(shop, sequence, [&](const Mend& mend, const Plan&) {
    (mend.reason == Mend::Reason::over_storage      ? overflow
     : mend.reason == Mend::Reason::short_of_demand ? added
                                                    : displaced)
        .push_back(mend.job);
  });
  std::vector<std::string> deeds;
  if (!overflow.empty()) deeds.push_back("drops " + shop.few_jobs(overflow) + " for lack of storage");
  if (!added.empty()) deeds.push_back("adds " + shop.few_jobs(added) + " to meet demand");
  if (!displaced.empty()) deeds.push_back("drops " + shop.few_jobs(displaced) + " to make room");
  const Cost cost = cost_of(shop, sequence);
  const std::string outcome =
      cost.feasible()
          ? "Every line is between its demand and its storage."
          : fmt::format("Its lines are still {} short, so it is infeasible.", readable(cost.shortfall));
  if (deeds.empty()) deeds.emplace_back(cost.feasible() ? "needs no repair" : "has no job that could help");
  return fmt::format("{} {}. {}", who, listed(deeds, "and"), outcome);
}

std::string mend_words(const Shop& shop, const Mend& mend) {
  const int line = shop.jobs[mend.job].line;
  const std::string receives = capitalised(shop.line_label(line)) + " receives " + readable(mend.amount);
  const Job& job = shop.jobs[mend.job];
  const std::string which =
      fmt::format("job {} ({} ÷ {})", shop.label(mend.job), readable(job.time), readable(job.weight));
  if (mend.reason == Mend::Reason::over_storage) {
    return fmt::format(
        "{}, over its storage of {}. Of its jobs, {} takes the most time per weight, and is dropped.",
        receives, readable(shop.lines[line].storage), which);
  }
  if (mend.reason == Mend::Reason::short_of_demand) {
    return fmt::format(
        "{}, short of its demand of {}. Of the jobs that it can still take, {} needs the least time "
        "per weight, and goes to the end.",
        receives, readable(shop.lines[line].demand), which);
  }
  const char* fault = mend.reason == Mend::Reason::past_horizon ? "ends at {}, past the horizon"
                                                                : "weighs {}, over the capacity";
  return fmt::format(
      "The sequence {}. The fullest line is {}; there {} takes the most time per weight, and is dropped.",
      fmt::format(fmt::runtime(fault), readable(mend.amount)), shop.line_label(line), which);
}

std::vector<Decoder::Decision> explain_keys(const Shop& shop, Keys keys) {
  Plan order;
  sort_keys(keys, order);
  Plan sequence = order;
  select_jobs(shop, sequence);
  std::vector<Decoder::Decision> decisions;
  Plan taken;
  for (const int job : sequence) {
    const std::string setup =
        taken.empty() ? "The first job needs no setup, so it"
                      : fmt::format("After a setup of {} it", readable(shop.setup(taken.back(), job)));
    taken.push_back(job);
    const Usage usage = usage_of(shop, taken);
    decisions.push_back(
        {fmt::format("Job {} has the smallest key left ({}). {} ends at {}, and brings the weight to {}.",
                     shop.label(job), signed_text(keys[job]), setup, readable(usage.makespan),
                     readable(usage.weight)),
         taken, job});
  }
  const int selected = static_cast<int>(sequence.size());
  if (selected < shop.count()) {
    decisions.push_back(
        {why_selection_ends(shop, order, selected) + " The selection ends here.", sequence, order[selected]});
  }
  repair(shop, sequence, [&](const Mend& mend, const Plan& mended) {
    decisions.push_back({mend_words(shop, mend), mended});
  });
  const std::vector<std::string> violations = violations_of(shop, usage_of(shop, sequence));
  decisions.push_back({violations.empty()
                           ? "Every line is between its demand and its storage, so the plan is feasible."
                           : "The repair has no job left to try, and " + violations.front() + '.',
                       sequence});
  return decisions;
}

}  // namespace

Decoder Plant::decoder() const {
  const SharedShop shop = shop_of(*this);
  Decoder decoder;
  for (int job = 0; job < shop->count(); ++job) {
    decoder.keys.push_back(
        {shop->label(job), "job " + shop->label(job), job, item_ink(shop->jobs[job].line)});
  }
  decoder.stages = {
      {"Sort keys and select jobs",
       "Takes jobs from the smallest key upwards, until one would pass the horizon or the machine's "
       "capacity.",
       [shop](Keys keys, Plan& sequence) { select_by_keys(*shop, keys, sequence); },
       [shop](const std::string& who, Keys keys, const Plan& sequence) {
         return narrate_selection(*shop, who, keys, sequence);
       }},
      {"Repair the lines' loads",
       "Adds up each line's load, drops jobs from overfull lines, and adds jobs to lines that are short.",
       [shop](Keys, Plan& sequence) { repair(*shop, sequence); },
       [shop](const std::string& who, Keys keys, const Plan&) { return narrate_repair(*shop, who, keys); }}};
  decoder.cost = [shop](const Plan& sequence) { return cost_of(*shop, sequence); };
  decoder.rank = sort_keys;
  decoder.explain = [shop](Keys keys) { return explain_keys(*shop, keys); };
  decoder.plural = "plans";
  decoder.work = std::int64_t{40} * shop->count();
  return decoder;
}

}  // namespace swarmlab::selective_sequencing
