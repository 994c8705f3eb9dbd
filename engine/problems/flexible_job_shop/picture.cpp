#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// The axis grows in steps from a length that the instance fixes, so that similar schedules share one scale.
double axis_extent(const Shop& shop, double makespan) {
  double extent = lower_bounds(shop).makespan;
  if (extent == 0) extent = 1;
  do {
    extent *= 1.25;
  } while (extent < makespan);
  return shop.tick() == 1 ? std::ceil(extent) : extent;
}

Gantt::Bar bar_of(const Shop& shop, const Slot& slot, bool critical) {
  const Option& option = shop.options()[slot.option];
  const Operation& operation = shop.operations()[option.operation];
  const std::string tooltip = fmt::format(
      "Job {}, operation {}\nMachine {}, from {} to {}\nLevel {} of {}: takes {}, the fastest machine {}{}",
      shop.job_label(option.job), operation.step + 1, option.machine + 1, readable(slot.start),
      readable(slot.end), shop.level_of(slot.option), operation.levels, readable(option.time),
      readable(shop.options()[operation.first_option].time),
      critical ? "\nCritical: any delay here delays the end" : "");
  return {option.job,
          option.operation,
          slot.start,
          slot.end,
          shop.label(option.operation),
          tooltip,
          false,
          critical ? Gantt::Look::stressed : Gantt::Look::solid};
}

std::vector<Gantt::Row> machine_rows(const Shop& shop, const Timetable& table, double largest_workload) {
  std::vector<Gantt::Row> rows(shop.machines());
  for (int machine = 0; machine < shop.machines(); ++machine) {
    const double load = table.loads[machine];
    rows[machine].label = fmt::format("M{}", machine + 1);
    rows[machine].note = readable(load);
    if (load > 0 && load == largest_workload) rows[machine].note_role = Role::text;
  }
  std::vector<bool> critical(table.slots.size());
  for (const int slot : table.critical_path()) critical[slot] = true;
  for (std::size_t slot = 0; slot < table.slots.size(); ++slot) {
    const int machine = shop.options()[table.slots[slot].option].machine;
    rows[machine].bars.push_back(bar_of(shop, table.slots[slot], critical[slot]));
  }
  return rows;
}

std::string schedule_words(const Shop& shop, const Timetable& table, const std::vector<Gantt::Row>& rows) {
  std::string words;
  for (const Gantt::Row& row : rows) {
    words += fmt::format("{} (load {}):{}", row.label, row.note, row.bars.empty() ? " idle" : "");
    for (const Gantt::Bar& bar : row.bars) {
      words +=
          fmt::format("{} {} at {}", &bar == row.bars.data() ? "" : ",", bar.label, exact_text(bar.start));
    }
    words += '\n';
  }
  words += "Critical path:";
  for (const int slot : table.critical_path()) {
    words += table.slots[slot].cause < 0 ? " " : ", ";
    words += shop.label(shop.options()[table.slots[slot].option].operation);
  }
  return words;
}

}  // namespace

Picture Shop::picture(const Plan& plan, Keys) const {
  const Timetable table = timetable_of(*this, plan);
  const Objectives values = objectives_of(*this, plan);
  Gantt gantt{.axis = "Time",
              .extent = axis_extent(*this, values.makespan),
              .rows = machine_rows(*this, table, values.largest_workload),
              .rules = {{values.makespan, "Makespan " + readable(values.makespan)}},
              .legend = {{"Critical path", Gantt::Look::stressed, Ink{Role::grid}}},
              .notes_title = "Load"};
  std::string words = schedule_words(*this, table, gantt.rows);
  const auto figure = [](std::string name, double value, double weight) {
    if (weight > 0 && weight != 1) name += " × " + readable(weight, 4);
    return Figure{std::move(name), readable(value)};
  };
  return {"Schedule",
          {figure("Makespan", values.makespan, weights_.makespan),
           figure("Total workload", values.total_workload, weights_.total_workload),
           figure("Largest workload", values.largest_workload, weights_.largest_workload)},
          {{"", std::move(gantt)}},
          std::move(words),
          std::clamp(70.0F + 28.0F * static_cast<float>(machines_), 280.0F, 370.0F)};
}

}  // namespace swarmlab::flexible_job_shop
