#pragma once

#include "engine/core/bounded.hpp"
#include "engine/core/instance.hpp"
#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// A shop as the rest of Swarmlab sees it. A plan lists the selected jobs in order.
class Plant final : public Instance, public Bounded {
 public:
  explicit Plant(const Field& fields);

  const Shop& shop() const { return shop_; }

  /// See knapsack_bound.
  double lower_bound() const override { return lower_bound_; }

  Json fields() const override;
  Sheet sheet() const override;
  std::string size() const override;
  std::uint64_t fingerprint() const override;
  Decoder decoder() const override;
  Json solution(const Plan& plan) const override;
  Verdict check(const Field& solution) const override;
  Picture picture(const Plan& plan, Keys keys) const override;
  std::optional<std::string> integer_model() const override;

 private:
  Shop shop_;
  double lower_bound_;
};

/// The shop of an instance of this problem, which it keeps alive.
inline SharedShop shop_of(const Instance& instance) {
  return {instance.shared_from_this(), &instance.as<Plant>().shop()};
}

/// A shop as the instance JSON's fields.
Json fields_of(const Shop& shop);

}  // namespace swarmlab::selective_sequencing
