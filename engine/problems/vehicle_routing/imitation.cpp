#include "engine/problems/vehicle_routing/imitation.hpp"

#include <algorithm>

#include "engine/problems/vehicle_routing/construction.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

constexpr std::int64_t imitation_work = 150'000'000;
constexpr std::int64_t most_imitations = 20'000;

class Imitation {
 public:
  Imitation(const Deliveries& instance, const Plan& plan)
      : instance_(instance),
        decoder_(instance.decoder()),
        routes_(routes_of(plan)),
        wanted_(instance.customers() + 1) {
    // Only so many vehicles have a reference point, and an idle one would waste it.
    std::erase_if(routes_, [](const std::vector<int>& route) { return route.empty(); });
    for (int vehicle = 0; vehicle < std::ssize(routes_); ++vehicle) {
      int before = depot;
      for (const int customer : routes_[vehicle])
        wanted_[customer] = {vehicle, std::exchange(before, customer)};
    }
  }

  /// Changes a key or a reference point at a time, and keeps whatever is no worse.
  std::vector<double> search() {
    std::vector<double> keys = first_guess();
    int faults = faults_of(keys);
    std::vector<int> misplaced = misplaced_;
    std::vector<double> trial;
    for (auto left = std::min(imitation_work / (2 * decoder_.work), most_imitations); left > 0 && faults > 0;
         --left) {
      trial = keys;
      vary(trial, misplaced);
      const int trial_faults = faults_of(trial);
      if (trial_faults > faults) continue;
      faults = trial_faults;
      keys.swap(trial);
      misplaced.swap(misplaced_);
    }
    return keys;
  }

 private:
  struct Stop {
    int vehicle = -1;  ///< None for a customer whom the plan does not serve.
    int before = depot;
  };

  /// Route after route, so that a full vehicle turns later customers away, each around its centre.
  std::vector<double> first_guess() const {
    const Network& network = instance_.network();
    const Region region(network);
    const auto key_of = [](double at, double low, double high) {
      return high > low ? 2 * (at - low) / (high - low) - 1 : 0;
    };
    const int customers = instance_.customers();
    // What is left at 1 are unserved customers, who come last, and idle vehicles, which wait in a corner.
    std::vector<double> keys(decoder_.dimensions(), 1);
    int turn = 0;
    for (int vehicle = 0; vehicle < std::ssize(routes_); ++vehicle) {
      Location centre;
      for (const int customer : routes_[vehicle]) {
        keys[customer - 1] = (2.0 * turn++ + 1) / customers - 1;
        centre.x += network.sites[customer].x / static_cast<double>(routes_[vehicle].size());
        centre.y += network.sites[customer].y / static_cast<double>(routes_[vehicle].size());
      }
      if (vehicle >= instance_.references()) continue;
      keys[customers + 2 * vehicle] = std::clamp(key_of(centre.x, region.low.x, region.high.x), -1.0, 1.0);
      keys[customers + 2 * vehicle + 1] =
          std::clamp(key_of(centre.y, region.low.y, region.high.y), -1.0, 1.0);
    }
    return keys;
  }

  /// Counts customers in another vehicle or after another stop than the plan's, and lists them.
  int faults_of(Keys keys) {
    decoder_.evaluate(keys, decoded_);
    misplaced_.clear();
    int faults = 0;
    Stop stop{0, depot};
    for (const int site : decoded_) {
      if (site == depot) {
        stop = {stop.vehicle + 1, depot};
        continue;
      }
      const Stop& wanted = wanted_[std::abs(site)];
      const int wrong =
          (site < 0 || wanted.vehicle != stop.vehicle ? 1 : 0) + (wanted.before != stop.before ? 1 : 0);
      stop.before = site;
      if (wanted.vehicle < 0 || wrong == 0) continue;
      faults += wrong;
      misplaced_.push_back(std::abs(site));
    }
    return faults;
  }

  void vary(std::vector<double>& keys, const std::vector<int>& misplaced) {
    const int customers = instance_.customers();
    const int kind = random_.below(3);
    if (kind < 2) {
      const int key = kind == 0 ? misplaced[random_.below(static_cast<int>(misplaced.size()))] - 1
                                : random_.below(customers);
      keys[key] = random_.between(-1, 1);
      return;
    }
    const int first = customers + 2 * random_.below(instance_.references());
    const double scale = random_.unit();
    for (const int key : {first, first + 1}) {
      keys[key] = std::clamp(keys[key] + scale * scale * random_.between(-1, 1), -1.0, 1.0);
    }
  }

  const Deliveries& instance_;
  Decoder decoder_;
  Routes routes_;
  std::vector<Stop> wanted_;  // By customer.
  Random random_{1};
  Plan decoded_;
  std::vector<int> misplaced_;
};

}  // namespace

std::vector<double> keys_imitating(const Deliveries& instance, const Plan& plan) {
  return Imitation(instance, plan).search();
}

}  // namespace swarmlab::vehicle_routing
