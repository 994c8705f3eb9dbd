#include "web/worker/deliveries.hpp"

#include <nlohmann/json.hpp>

namespace swarmlab::web {

Delivery delivery_of(Delivery::Kind kind, const Study& study, const Player& player, Address address) {
  using Kind = Delivery::Kind;
  const Timeline& timeline = player.timeline();
  switch (kind) {
    case Kind::trace: {
      std::string csv(trace_header);
      const std::int64_t rows =
          timeline.run().progress().iteration + (timeline.run().between_iterations() ? 1 : 0);
      for (std::int64_t row = 0; row < rows; ++row) csv += csv_line(timeline.trace()[row]);
      return {kind, "trace.csv", csv};
    }
    case Kind::result:
      return {kind, "result.json", json_text(study.result(timeline.run(), player.seconds()))};
    case Kind::instance_json: return {kind, "instance.json", json_text(study.instance.json())};
    case Kind::instance_csv: return {kind, "instance.csv", study.instance.data->csv()};
    case Kind::solution:
      return {kind, "solution.sol",
              study.instance.problem->write_solution(study.result(timeline.run(), player.seconds()))};
    default: break;
  }
  // A link holds only the one instance, as JSON.
  address.part = 1;
  if (study.instance.count > 1) address.file = study.instance.name;
  return {kind, address_text(address), address.file.empty() ? "" : study.instance.json().dump()};
}

}  // namespace swarmlab::web
