#pragma once

#include "engine/core/instance.hpp"
#include "engine/problems/batch_delivery/batching.hpp"

namespace swarmlab::batch_delivery {

/// A shop with the words that go with it. In JSON its orders are "jobs" and its vehicles "batches".
class Factory final : public Instance {
 public:
  explicit Factory(const Field& fields);

  const Shop& shop() const { return shop_; }

  /// The order's name, or else its number.
  std::string label(int order) const;

  Decoder decoder(Rule rule) const;

  Json fields() const override;
  Sheet sheet() const override;
  std::string size() const override;
  std::uint64_t fingerprint() const override;
  Decoder decoder() const override { return decoder(Rule::first_fit); }
  Json solution(const Plan& plan) const override;
  Verdict check(const Field& solution) const override;
  Picture picture(const Plan& plan, Keys keys) const override;
  std::optional<std::string> integer_model() const override;

 private:
  Shop shop_;
  std::vector<std::string> names_;
  std::string note_;
};

using SharedFactory = std::shared_ptr<const Factory>;

/// A shop as the instance JSON's fields. `names` may be empty, and so may each name and the note.
Json fields_of(const Shop& shop, const std::vector<std::string>& names = {}, const std::string& note = "");

}  // namespace swarmlab::batch_delivery
