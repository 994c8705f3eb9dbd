#include "engine/problems/batch_delivery/comparison.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/batching.hpp"

namespace swarmlab::batch_delivery {

Exhibit compare_loading(const Shop& shop, const Plan& full, const Plan& part_full) {
  const Gantt::Sample delivery{"Delivery", Gantt::Look::pale, {Role::accent}};
  const Gantt::Sample lateness{"Lateness", Gantt::Look::pale, {Role::fault}};
  Gantt gantt{.axis = "Cost", .legend = {delivery, lateness}, .notes_title = "Total"};
  const auto add_row = [&](const char* label, const NamedPlan& named) {
    const Bill bill = bill_of(shop, named.plan);
    Gantt::Row row{.label = label, .height = 28, .note = readable(bill.total()), .note_role = Role::text};
    const auto add_bar = [&](const Gantt::Sample& part, double start, double amount) {
      if (amount == 0) return;
      const auto identity = static_cast<int>(2 * gantt.rows.size()) + (&part == &lateness ? 1 : 0);
      row.bars.push_back({no_item, identity, start, start + amount, readable(amount),
                          fmt::format("{}: {}\nClick to see this plan", part.label, readable(amount)), false,
                          part.look, part.ink, false, named.title});
    };
    add_bar(delivery, 0, bill.delivery);
    add_bar(lateness, bill.delivery, bill.lateness);
    gantt.extent = std::max(gantt.extent, bill.total());
    gantt.rows.push_back(std::move(row));
  };
  const std::vector<NamedPlan> plans{{"In full vehicles", full}, {"In part-full vehicles", part_full}};
  add_row("Full", plans[0]);
  add_row("Part-full", plans[1]);
  return {.panes = {{"The best, loaded two ways", std::move(gantt)}}, .plans = plans};
}

Exhibit compare_with_full(const Shop& shop, const Plan& plan) {
  Plan full = plan;
  fill_vehicles(shop, Rule::first_fit, full);
  return compare_loading(shop, full, plan);
}

}  // namespace swarmlab::batch_delivery
