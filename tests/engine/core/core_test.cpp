#include <cmath>
#include <numbers>

#include "engine/core/maths.hpp"
#include "engine/core/timeline.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("The generator gives SplitMix64's sequence", "[core]") {
  Random random(0);
  CHECK(random.next() == 0xE220A8397B1DCDAF);
  CHECK(random.next() == 0x6E789E6AA1B965F4);
}

TEST_CASE("Whole random numbers cover their range evenly", "[core]") {
  Random random(3);
  std::vector<int> counts(7);
  for (int draw = 0; draw < 70'000; ++draw) ++counts.at(random.integer(-2, 4) + 2);
  for (const int count : counts) CHECK(std::abs(count - 10'000) < 400);
}

TEST_CASE("Our exp, log and cos agree with the C library's", "[core]") {
  Random random(1);
  double worst_exp = 0;
  double worst_log = 0;
  double worst_cos = 0;
  for (int draw = 0; draw < 20'000; ++draw) {
    const double x = random.between(-700, 700) / (draw % 2 == 0 ? 1 : 500);
    const double power = std::exp(x);
    const double turns = random.between(-3, 3);
    worst_exp = std::max(worst_exp, std::abs(portable::exp(x) / power - 1));
    worst_log = std::max(worst_log, std::abs(portable::log(power) / std::log(power) - 1));
    worst_cos =
        std::max(worst_cos, std::abs(portable::cos_turns(turns) - std::cos(2 * std::numbers::pi * turns)));
  }
  CHECK(worst_exp < 2e-15);
  CHECK(worst_log < 2e-15);
  CHECK(worst_cos < 1e-14);
  CHECK(portable::exp(0) == 1);
  CHECK(portable::exp(-infinity) == 0);
  CHECK(portable::exp(1000) == infinity);
  CHECK(portable::log(1) == 0);
  CHECK(portable::cos_turns(5) == 1);
  for (int step = 1; step < 100; ++step) CHECK(portable::cos_turns(step * 1e-10) <= 1);
}

TEST_CASE("A feasible cost ranks before every infeasible one", "[core]") {
  CHECK(Cost{1e9, 0} < Cost{1, 0.5});
  CHECK(Cost{9, 1} < Cost{1, 2});
  CHECK(Cost{9, 1e300} < Cost::worst());
}

TEST_CASE("A parameter refuses what it does not allow, and says what it does", "[core]") {
  Parameters parameters{{"size", "", "", 4, {1, 10}, {1, 10}, 1}, {"rate", "", "", 0.5, {0, 1}, {0, 1}, 0.1}};
  const auto refusal = [&](const char* key, const char* value) {
    return error_of([&] { parameters.set({{key, value}}); });
  };
  CHECK(refusal("size", "2.5") == R"(parameter size must be a whole number from 1 to 10, not "2.5")");
  CHECK(refusal("rate", "nan") == R"(parameter rate must be a number from 0 to 1, not "nan")");
  CHECK(refusal("sise", "2") == R"(unknown parameter "sise"; choose from size or rate)");
  CHECK(parameters.changed().empty());
  parameters.set({{"rate", "0.25"}, {"size", "4"}});
  CHECK(parameters.changed() == Assignments{{"rate", "0.25"}});
}

TEST_CASE("A long timeline stays within a small budget, and still goes back anywhere", "[core]") {
  constexpr std::size_t budget = 100'000;
  const Study study(built_in("tardiness-20"), "pso", {{"population", "10"}});
  Timeline timeline(study.start(), budget);
  const Listing& listing = timeline.run().listing();
  std::size_t most_bytes = 0;
  while (!timeline.approach(listing.step_after(500))) most_bytes = std::max(most_bytes, timeline.bytes());
  CHECK(most_bytes <= budget);
  CHECK(most_bytes > budget / 2);
  for (const int iteration : {499, 1, 257, 0, 500}) {
    while (!timeline.approach(listing.step_after(iteration))) {
    }
    CHECK(state_of(timeline.run()) == state_of(finished(study, iteration)));
  }
  CHECK(timeline.trace().size() == 501);
}

TEST_CASE("A replay skips a long local search, and arrives at the same state", "[core]") {
  const Study study(built_in("tardiness-40"), "pso-vns", {{"population", "200"}});
  Timeline timeline(study.start());
  const std::int64_t step = timeline.run().listing().step_after(1);
  const auto slices_to = [&](std::int64_t goal) {
    int slices = 1;
    while (!timeline.approach(goal, 10'000)) ++slices;
    return slices;
  };
  slices_to(step - 1);
  CHECK(slices_to(step) > 20);
  slices_to(step - 1);
  CHECK(slices_to(step) == 1);
  CHECK(state_of(timeline.run()) == state_of(finished(study, 1)));
}

}  // namespace swarmlab::testing
