#include "engine/problems/selective_sequencing/instance.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/names.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/bound.hpp"

namespace swarmlab::selective_sequencing {
namespace {

double read_amount(const Field& field) {
  return field.number(0, largest_value);
}

void read_setup_row(const Field& row, int count, std::vector<double>& setups) {
  const Json& cells = row.json();
  const auto valid = [](const Json& cell) {
    return cell.is_number() && cell.get<double>() >= 0 && cell.get<double>() <= largest_value;
  };
  // Naming the place of each of millions of cells is slow, so only a faulty row is read that way.
  if (!cells.is_array() || std::ssize(cells) != count || !std::all_of(cells.begin(), cells.end(), valid)) {
    for (const Field& cell : row.list("column", count, count)) read_amount(cell);
  }
  for (const Json& cell : cells) setups.push_back(cell.get<double>() + 0.0);
  setups.push_back(0);
}

void require_possible_demand(const Shop& shop, const Line& line, const Field& field) {
  double on_offer = 0;
  for (const int job : line.jobs) on_offer += shop.jobs[job].weight;
  const auto refuse = [&](const char* cause, double limit, const char* remedy) {
    field.fail(fmt::format("its demand of {} can never be met, because {} {}; lower the demand or {}",
                           readable(line.demand, 6), cause, readable(limit, 6), remedy),
               "demand");
  };
  if (exceeds(line.demand, line.storage)) refuse("its storage is only", line.storage, "raise the storage");
  if (exceeds(line.demand, on_offer)) refuse("all its jobs together weigh", on_offer, "give it more jobs");
}

Shop read_shop(const Field& fields) {
  fields.allow_only({"capacity", "horizon", "lines", "jobs", "setups"});
  Shop shop{read_amount(fields["capacity"]), read_amount(fields["horizon"])};
  const std::vector<Field> lines = fields["lines"].list("line", 1, most_lines);
  for (const Field& line : lines) {
    line.allow_only({"name", "demand", "storage"});
    shop.lines.push_back({read_amount(line["demand"]), read_amount(line["storage"]), line.name()});
  }
  for (const Field& job : fields["jobs"].list("job", 1, most_jobs)) {
    job.allow_only({"name", "time", "weight", "line"});
    shop.jobs.push_back({read_amount(job["time"]), read_amount(job["weight"]),
                         static_cast<int>(job["line"].integer(1, shop.line_count())) - 1, job.name()});
  }
  shop.setups.reserve((shop.jobs.size() + 1) * (shop.jobs.size() + 1));
  for (const Field& row : fields["setups"].list("setup row", shop.count(), shop.count())) {
    read_setup_row(row, shop.count(), shop.setups);
  }
  shop.setups.resize(shop.setups.size() + shop.count() + 1);
  shop.index_jobs();

  double demands = 0;
  for (int line = 0; line < shop.line_count(); ++line) {
    require_possible_demand(shop, shop.lines[line], lines[line]);
    demands += shop.lines[line].demand;
  }
  if (exceeds(demands, shop.capacity)) {
    fields["lines"].fail(
        fmt::format("the demands add up to {} and can never be met, because the machine's capacity is {}; "
                    "lower them or raise the capacity",
                    readable(demands, 6), readable(shop.capacity, 6)));
  }
  return shop;
}

}  // namespace

Plant::Plant(const Field& fields) : shop_(read_shop(fields)), lower_bound_(knapsack_bound(shop_)) {}

Json fields_of(const Shop& shop) {
  Json lines = Json::array();
  for (const Line& line : shop.lines) {
    Json& record = lines.emplace_back(named_record(line.name));
    record["demand"] = json_number(line.demand);
    record["storage"] = json_number(line.storage);
  }
  Json jobs = Json::array();
  Json setups = Json::array();
  for (int from = 0; from < shop.count(); ++from) {
    const Job& job = shop.jobs[from];
    Json& record = jobs.emplace_back(named_record(job.name));
    record["time"] = json_number(job.time);
    record["weight"] = json_number(job.weight);
    record["line"] = job.line + 1;
    Json& row = setups.emplace_back(Json::array());
    row.get_ref<Json::array_t&>().reserve(shop.jobs.size());
    for (int to = 0; to < shop.count(); ++to) row.push_back(json_number(shop.setup(from, to)));
  }
  return {{"capacity", json_number(shop.capacity)},
          {"horizon", json_number(shop.horizon)},
          {"lines", std::move(lines)},
          {"jobs", std::move(jobs)},
          {"setups", std::move(setups)}};
}

Json Plant::fields() const {
  return fields_of(shop_);
}

std::string Plant::size() const {
  return counted(shop_.count(), "job") + ", " + counted(shop_.line_count(), "line");
}

std::uint64_t Plant::fingerprint() const {
  Digest digest;
  digest.add_all(shop_.capacity, shop_.horizon, shop_.line_count());
  for (const Line& line : shop_.lines) digest.add_all(line.demand, line.storage);
  for (int from = 0; from < shop_.count(); ++from) {
    digest.add_all(shop_.jobs[from].time, shop_.jobs[from].weight, shop_.jobs[from].line);
    for (int to = 0; to < shop_.count(); ++to) {
      if (to != from) digest.add(shop_.setup(from, to));
    }
  }
  return digest.hash();
}

Json Plant::solution(const Plan& plan) const {
  return {{"sequence", numbered_from_one(plan)}};
}

}  // namespace swarmlab::selective_sequencing
