#include <cmath>

#include "engine/formats/numbers.hpp"
#include "tests/web/driven.hpp"

namespace swarmlab::web {
namespace {

using namespace swarmlab::testing;

const std::string twenty = "instance=tardiness-20&algorithm=pso&seed=4";

TEST_CASE("An address reads back as it was written", "[session]") {
  const std::string text =
      "problem=weighted-tardiness&file=my%20j%C3%B6bs.txt&part=3&algorithm=de&seed=9&iteration=4&phase=2&"
      "evaluation=77"
      "&set.population=12&at.2.crossover=0.25&give.3.2=0.5,-1e-07&lesson=keys&page=2&member=3&show=member&"
      "decision=4"
      "&lens=slice&across=2&up=5&tab=race&view=swarm&hide=header,member&present=1&lane=pso,inertia=0.5&lane="
      "de&by=time&level=40";
  CHECK(address_text(parse_address(text)) == text);
}

TEST_CASE("A lesson's address may present it and hide the header, for every step", "[session]") {
  Driven page("lesson=inertia&present=1&hide=header");
  CHECK_THAT(page.last.address, ContainsSubstring("hide=header&present=1"));
  page.send({Verb::lesson_begin, 1, "inertia"});
  CHECK_THAT(page.last.address, ContainsSubstring("page=2") && ContainsSubstring("hide=header&present=1"));
  page.send({Verb::open_address, 0, "", "lesson=inertia"});
  CHECK((page.last.layout.hidden.empty() && !page.last.layout.presenting));
}

TEST_CASE("A bad address is named, and changes nothing", "[session]") {
  Driven page(twenty + "&iteration=3");
  const std::string before = page.state();
  for (const auto& [address, word] : Assignments{{"instance=nowhere", "nowhere"},
                                                 {"iteration=1&phase=99", "phases"},
                                                 {"hide=footer", "footer"},
                                                 {"at.2.population=5", "only be set at the start"},
                                                 {"at.x.inertia=1", "iteration"},
                                                 {"give.1.1=0.5", "6 keys"},
                                                 {"give.1.99=1,2,3,4,5,6", "no particle 99"},
                                                 {"lane=pso", "2 to 4 lanes"},
                                                 {"lane=pso,speed=1&lane=de", "Lane 1"},
                                                 {"file=lost.txt", "lost.txt"},
                                                 {"lesson=unwritten", "unwritten"}}) {
    page.send({Verb::open_address, 0, "", address});
    CHECK_THAT(page.error, ContainsSubstring(word));
    CHECK(page.state() == before);
  }
}

TEST_CASE("Pause stops within a long phase, and its address opens the same move", "[session]") {
  Driven page("instance=tardiness-100&algorithm=pso-vns&set.population=200&set.search_rate=0.5");
  // A phase that is nearly over is finished, so it may take a few tries.
  for (int tries = 0; tries < 20 && !page.frame.mid_phase; ++tries) {
    page.post({Verb::seek, 50});
    page.turn();
    page.send({Verb::pause});
  }
  REQUIRE(page.frame.mid_phase);
  CHECK(Driven(page.last.address).state() == page.state());
}

TEST_CASE("Every phase that tells its moves steps through them both ways", "[session]") {
  for_each_algorithm([](const Study& study) {
    if (!study.algorithm->takes_presets) return;
    Timeline timeline(study.start());
    const Listing listing = timeline.run().listing();
    for (std::int64_t step = listing.setup; step < listing.step_after(1); ++step) {
      if (!listing.lines[listing.line_at(step + 1)].stepwise) continue;
      while (!timeline.approach(step)) {
      }
      const std::int64_t made = timeline.run().progress().evaluations;
      const auto state_after = [&](int moves) {
        while (!timeline.approach_move(step, made + moves)) {
        }
        CHECK((timeline.run().step() > step || timeline.run().progress().evaluations == made + moves));
        return state_of(timeline.run());
      };
      const std::uint64_t second = state_after(2);
      state_after(3);
      CHECK(state_after(2) == second);
    }
  });
}

TEST_CASE("A parameter changed in mid-run keeps the past and changes the future", "[session]") {
  Driven page(twenty + "&iteration=30");
  const std::string unchanged = page.state();
  page.send({Verb::seek, 10});
  const std::string at_ten = page.state();
  page.send({Verb::set_parameter, 0, "inertia", "0.3"});
  CHECK(page.state() == at_ten);
  page.send({Verb::seek, 30});
  const std::string changed = page.state();
  CHECK(changed != unchanged);
  CHECK(page.result()["changes"].dump() == R"([{"after":10,"parameter":"inertia","value":0.3}])");
  CHECK(Driven(page.last.address).state() == changed);
  page.send({Verb::seek, 5});
  CHECK(page.last.transport.values[1] == 0.9);
  page.send({Verb::seek, 30});
  CHECK(page.state() == changed);
  page.send({Verb::set_parameter, 0, "population", "10"});
  CHECK(page.result()["iterations"] == 0);
}

TEST_CASE("Any live parameter can change in mid-run, and a fork equals a fresh run", "[session]") {
  for_each_algorithm([](Study study) {
    Timeline timeline(study.start());
    const std::int64_t end = timeline.run().listing().step_after(3);
    while (!timeline.approach(end)) {
    }
    for (const Parameter& parameter : study.parameters.list()) {
      if (parameter.live()) study.changes.push_back({1, parameter.key, exact_text(parameter.usual.low)});
    }
    for (const Parameter& parameter : study.parameters.list()) {
      if (parameter.live()) study.changes.push_back({2, parameter.key, exact_text(parameter.usual.high)});
    }
    timeline.fork(1, study.amendments());
    while (!timeline.approach(end)) {
    }
    CHECK(state_of(timeline.run()) == state_of(finished(study, 3)));
    const Frame frame = frame_of(study, timeline, {});
    CHECK(decoded_update(encoded(Update{.frame = frame})).frame->narration == frame.narration);
  });
}

TEST_CASE("A plan by hand is costed, undone, and handed to a particle", "[session]") {
  Driven page("instance=tardiness-6&algorithm=pso&iteration=30");
  page.send({Verb::board_open});
  REQUIRE(page.board->plan.cost.objective == 18);
  page.send({.verb = Verb::board_move, .move = {page.board->plan.plan.front(), 0, 5}});
  CHECK(page.frame.pictured_cost.objective > 18);
  page.send({Verb::board_undo});
  page.send({Verb::seek, 0});
  REQUIRE(page.result()["objective"] > 18);
  page.send({Verb::board_hand_over});
  CHECK(page.result()["objective"] == 18);
  page.send({Verb::seek, 4});
  page.send({Verb::board_close});
  CHECK(Driven(page.last.address).state() == page.state());
}

TEST_CASE("A plan by hand that breaks a rule is never pictured as feasible", "[session]") {
  Driven page("instance=delivery-15x5");
  page.send({Verb::board_open});
  while (page.board->plan.violations.empty()) {
    const auto& lanes = page.board->plan.board.lanes;
    const auto filled = [](const Board::Lane& lane) { return !lane.cards.empty(); };
    const auto last = std::find_if(lanes.rbegin(), lanes.rend(), filled);
    const auto first = std::find_if(lanes.begin(), lanes.end(),
                                    [&](const Board::Lane& lane) { return lane.group == last->group; });
    REQUIRE(&*first != &*last);
    page.send({.verb = Verb::board_move,
               .move = {last->cards[0].identity, static_cast<int>(first - lanes.begin()), 0}});
    REQUIRE(page.board->remark.empty());
  }
  CHECK_FALSE(page.frame.pictured_cost.feasible());
}

TEST_CASE("A lane with nothing left to try does not hold up a race", "[session]") {
  Driven page("algorithm=vns&tab=race");
  page.send(
      {Verb::open_file, 0, "one.json",
       instance_from("weighted-tardiness", R"("jobs": [{"time": 1, "weight": 1, "due": 0}])").json().dump()});
  page.desk({Act::accept});
  page.send({Verb::race_step});
  CHECK(page.race.lanes[0].finished);
  CHECK(page.race.lanes[1].evaluations == 100);
}

TEST_CASE("A race's lanes are level, and each is the run that it would be alone", "[session]") {
  Driven page(twenty + "&tab=race&lane=pso,inertia=0.5&lane=de-vns&lane=random&level=1234");
  page.send({Verb::race_step});
  const std::vector<Entrant> lanes = parse_address(page.last.address).race.lanes;
  REQUIRE(page.race.lanes.size() == 3);
  for (std::size_t lane = 0; lane < 3; ++lane) {
    Run alone = Study(built_in("tardiness-20"), lanes[lane].algorithm, lanes[lane].settings, 4).start();
    alone.finish({.evaluations = 2468});
    CHECK(page.race.lanes[lane].evaluations == 2468);
    CHECK(page.race.lanes[lane].best == alone.progress().best.cost);
  }
  page.send({Verb::race_measure, 1});
  for (int doubling = 0; doubling < 6; ++doubling) page.send({Verb::race_step});
  for (const RaceView::Lane& lane : page.race.lanes) CHECK(std::abs(lane.milliseconds - 32) <= 0.5);
}

}  // namespace
}  // namespace swarmlab::web
