#pragma once

#include "engine/core/instance.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {

/// One depot, a fleet of equal vehicles, and customers with hard time windows.
class Deliveries final : public Instance {
 public:
  explicit Deliveries(const Field& fields);

  const Network& network() const { return network_; }
  int customers() const { return network_.customers(); }

  /// The vehicles that have a reference point, and so two keys.
  int references() const { return references_; }
  int dimensions() const { return customers() + 2 * references_; }

  /// A customer's name, or else its number.
  std::string label(int customer) const;

  /// "customer 7" or "the depot", short enough for a sentence with several.
  std::string mention(int site) const;

  /// What pointing at a customer or at a vehicle lights up.
  static int customer_item(int customer) { return customer - 1; }
  int vehicle_item(int vehicle) const { return customers() + vehicle; }

  Json fields() const override;
  Sheet sheet() const override;
  std::string size() const override;
  std::uint64_t fingerprint() const override;
  Decoder decoder() const override;
  Json solution(const Plan& plan) const override;
  Verdict check(const Field& solution) const override;
  Picture picture(const Plan& plan, Keys keys) const override;
  std::vector<NamedPlan> landmarks() const override;

 private:
  void read_customer(const Field& customer);

  Network network_;
  std::vector<std::string> names_;  // By site.
  int references_ = 1;
  bool references_given_ = false;
};

using SharedDeliveries = std::shared_ptr<const Deliveries>;

/// A network as the instance JSON's fields. `names` may be empty, and so may each name.
Json fields_of(const Network& network, const std::vector<std::string>& names = {});

/// A solution's "routes". The customers may still be out of range.
Routes read_routes(const Field& solution);

}  // namespace swarmlab::vehicle_routing
