// What must hold for every algorithm in the catalogue. A new one is tested here without being named.

#include <catch2/catch_approx.hpp>
#include <cmath>

#include "engine/core/frame.hpp"
#include "engine/core/timeline.hpp"
#include "engine/formats/numbers.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {
namespace {

/// All that a step shows, as one text.
std::string seen_at(const Study& study, const Timeline& timeline) {
  const Frame frame = frame_of(study, timeline, {.member = 1, .pictured = true});
  Digest digest;
  for (const auto& spots : frame.swarm.trails) {
    for (const Spot spot : spots) digest.add_all(spot.x, spot.y);
  }
  for (const Term& term : frame.inspection.terms) digest.add(term.values);
  for (const TraceRow& row : frame.history) digest.add(row.diversity);
  return std::to_string(state_of(timeline.run())) + frame.narration + frame.picture.words +
         std::to_string(digest.hash());
}

void go_to(Timeline& timeline, std::int64_t step, std::int64_t work = unlimited) {
  while (!timeline.approach(step, work)) {
  }
}

bool drawable(const std::vector<Pane>& panes) {
  Pen pen;
  for (const Pane& pane : panes) draw(pen, pane, {{0, 0, 600, 300}});
  for (const Shape& shape : pen.take()) {
    for (const Point point : shape.points) {
      if (!Box{-12, -12, 612, 312}.contains(point)) return false;
    }
  }
  return true;
}

}  // namespace

TEST_CASE("A run is a function of its seed") {
  for_each_algorithm([](const Study& study) {
    Study other = study;
    other.seed = 2;
    CHECK(state_of(finished(study, 4)) == state_of(finished(study, 4)));
    CHECK(state_of(finished(study, 4)) != state_of(finished(other, 4)));
  });
}

TEST_CASE("Where the slices end does not change a run") {
  for_each_algorithm([](const Study& study) {
    for (const std::int64_t work : {1, 777}) {
      Run sliced = study.start();
      while (!sliced.reached({.iterations = 3})) sliced.advance(work);
      CHECK(state_of(sliced) == state_of(finished(study, 3)));
    }
  });
}

TEST_CASE("Stepping back and scrubbing show exactly what the way forward showed") {
  for_each_algorithm([](const Study& study) {
    // The small budget forces thinning, and no budget at all a replay from the start.
    for (const std::size_t budget : {std::size_t{1} << 27, std::size_t{40'000}, std::size_t{0}}) {
      Timeline timeline(study.start(), budget);
      const int last = static_cast<int>(timeline.run().listing().step_after(7));
      std::vector<std::string> forward(last + 1);
      for (int step = 1; step <= last; ++step) {
        go_to(timeline, step);
        forward[step] = seen_at(study, timeline);
      }
      Random random(budget);
      for (int visit = 1; visit < 40; ++visit) {
        const int step = visit < std::min(last, 20) ? last - visit : random.integer(1, last);
        // A change of mind leaves a phase half done.
        timeline.approach(random.integer(1, last), 50);
        go_to(timeline, step, 5000);
        REQUIRE(seen_at(study, timeline) == forward[step]);
      }
      CHECK(timeline.bytes() <= budget + budget / 4);
    }
  });
}

TEST_CASE("Every step can be narrated and drawn, also in mid-phase") {
  for_each_algorithm([](const Study& study) {
    Timeline timeline(study.start());
    go_to(timeline, 1);
    for (bool arrived = false; !arrived;) {
      for (const bool pictured : {false, true}) {
        const Frame frame = frame_of(study, timeline, {.member = 2, .pictured = pictured});
        INFO("step " << timeline.run().step() << ": " << frame.narration);
        REQUIRE(frame.narration.ends_with('.'));
        REQUIRE(frame.narration.size() < 260);  // What the page has room for.
        REQUIRE(drawable(frame.picture.panes));
        REQUIRE(drawable(frame.exhibits));
      }
      arrived = timeline.approach(timeline.run().listing().step_after(2), 300 + timeline.run().phase_work());
    }
  });
}

TEST_CASE("The terms on screen add up to the move that the particle then makes") {
  for_each_algorithm([](const Study& study) {
    Timeline timeline(study.start());
    const Listing& listing = timeline.run().listing();
    for (std::int64_t step = listing.setup + 1; step <= listing.step_after(3); ++step) {
      go_to(timeline, step);
      if (listing.lines[timeline.run().line()].title != "Move the particles") continue;
      const Frame frame = frame_of(study, timeline, {.member = 1});
      int moved = 0;
      for (std::size_t key = 0; key < frame.keys.size(); ++key) {
        double sum = 0;
        for (const Term& term : frame.inspection.terms) {
          if (term.part == Term::Part::addend) sum += term.values[key];
        }
        REQUIRE(sum == Catch::Approx(frame.inspection.terms.back().values[key]).margin(1e-9));
        const double from = frame.inspection.terms.front().values[key];
        // A bound may stop a key short, but nothing takes it further.
        REQUIRE(std::abs(frame.keys[key] - from) <= std::abs(sum) + 1e-9);
        moved += frame.keys[key] == Catch::Approx(from + sum).margin(1e-9) ? 1 : 0;
      }
      CHECK(moved > 0);
    }
  });
}

TEST_CASE("The best cost is what the plain evaluator gives, and never gets worse") {
  for_each_algorithm([](const Study& study) {
    Run run = study.start();
    Cost best = Cost::worst();
    while (!run.reached({.iterations = 5})) {
      run.advance();
      REQUIRE(run.progress().best.cost <= best);
      best = run.progress().best.cost;
      const Json result = study.result(run, 0);
      REQUIRE(result["feasible"] == best.feasible());
      if (best.feasible())
        REQUIRE(result["objective"].get<double>() == Catch::Approx(best.objective).epsilon(1e-12));
    }
  });
}

TEST_CASE("An evaluation limit is met exactly") {
  for_each_algorithm([](const Study& study) {
    const std::int64_t most = finished(study, 2).progress().evaluations;
    for (const std::int64_t limit : {std::int64_t{1}, most / 2, most - 1}) {
      Run run = study.start();
      run.finish({.evaluations = limit});
      CHECK(run.progress().evaluations == limit);
      CHECK(study.result(run, 0).contains("solution"));
    }
  });
}

TEST_CASE("Keys stay finite at the ends of every parameter's range") {
  for_each_algorithm([](const Study& standard) {
    for (const Parameter& parameter : standard.parameters.list()) {
      // The highest allowed count only makes a run long.
      const double high = parameter.whole() ? parameter.usual.high : parameter.allowed.high;
      for (const double value : {parameter.allowed.low, high}) {
        INFO(parameter.key << " = " << value);
        Assignments settings{{parameter.key, exact_text(value)}};
        // The last temperature may not pass the first.
        if (parameter.key == "end_temperature") settings.emplace_back("start_temperature", exact_text(value));
        Run run = Study(standard.instance, standard.algorithm->name, settings).start();
        run.finish({.iterations = 3, .evaluations = 20'000});
        CHECK(std::isfinite(measure(run.search()).diversity));
      }
    }
  });
}

TEST_CASE("A parameter that may change in mid-run takes effect there") {
  for_each_algorithm([](const Study& standard) {
    const std::uint64_t unchanged = state_of(finished(standard, 3));
    for (const Parameter& parameter : standard.parameters.list()) {
      if (!parameter.live()) continue;
      INFO(parameter.key);
      const std::string value = exact_text(parameter.value / 2);
      const Study from_start(standard.instance, standard.algorithm->name, {{parameter.key, value}});
      Study later = standard;
      later.changes = {{0, parameter.key, value}};
      // Some, such as a floor, do not matter this early.
      if (state_of(finished(from_start, 3)) != unchanged) CHECK(state_of(finished(later, 3)) != unchanged);
    }
  });
}

}  // namespace swarmlab::testing
