// What must hold for every problem whose plans can be built by hand.

#include <catch2/catch_approx.hpp>
#include <cmath>

#include "engine/core/board.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {
namespace {

/// Each problem's first two built-ins.
void for_each_planner(const std::function<void(const Instance&, const Planner&)>& visit) {
  for (const Problem& problem : problems()) {
    for (std::size_t index = 0; problem.planner && index < 2; ++index) {
      INFO(problem.built_ins[index].name);
      const auto instance = built_in(problem.built_ins[index].name).data;
      visit(*instance, *problem.planner(*instance));
    }
  }
}

std::vector<int> cards_in(const Board::Lane& lane) {
  std::vector<int> cards;
  cards.reserve(lane.cards.size());
  for (const Board::Card& card : lane.cards) cards.push_back(card.identity);
  return cards;
}

std::vector<int> cards_on(const Board& board) {
  std::vector<int> cards;
  for (const Board::Lane& lane : board.lanes) {
    for (const int card : cards_in(lane)) cards.push_back(card);
  }
  std::sort(cards.begin(), cards.end());
  return cards;
}

/// Whether some lane of the new board holds just what the move asked for. Lanes may be renumbered.
bool shows_move(const Board& before, Board::Move move, const Board& after) {
  std::vector<int> wanted = cards_in(before.lanes[move.lane]);
  std::erase(wanted, move.card);
  wanted.insert(wanted.begin() + std::min<std::ptrdiff_t>(move.place, std::ssize(wanted)), move.card);
  return std::any_of(after.lanes.begin(), after.lanes.end(), [&](const Board::Lane& lane) {
    const std::vector<int> held = cards_in(lane);
    return lane.ordered ? held == wanted
                        : std::is_permutation(held.begin(), held.end(), wanted.begin(), wanted.end());
  });
}

void require_honest(const Instance& instance, const HandPlan& hand) {
  const Json solution = instance.solution(hand.plan);
  const Verdict verdict = instance.check(Field(solution));
  INFO(solution.dump());
  REQUIRE(hand.cost.objective == Catch::Approx(verdict.objective.value()).epsilon(1e-12));
  REQUIRE(hand.cost.feasible() == verdict.feasible());
  REQUIRE(hand.violations.size() == verdict.violations.size());
  Pen pen;
  for (const Pane& pane : instance.picture(hand.plan, {}).panes) draw(pen, pane, {{0, 0, 600, 300}});
  const Drawing shapes = pen.take();
  REQUIRE(std::all_of(shapes.begin(), shapes.end(), [](const Shape& shape) {
    return std::all_of(shape.points.begin(), shape.points.end(), [](Point point) {
      return Box{-12, -12, 612, 312}.contains(point);
    });
  }));
}

}  // namespace

TEST_CASE("Any moves give a plan that shows them and costs what the plain evaluator says", "[board]") {
  for_each_planner([](const Instance& instance, const Planner& planner) {
    Random random(11);
    HandPlan hand = planner.describe(planner.start());
    require_honest(instance, hand);
    const std::vector<int> cards = cards_on(hand.board);
    REQUIRE(std::adjacent_find(cards.begin(), cards.end()) == cards.end());
    int made = 0;
    for (int trial = 0; trial < 200; ++trial) {
      Board::Move move{cards[random.below(static_cast<int>(cards.size()))]};
      move.lane = random.below(static_cast<int>(hand.board.lanes.size()));
      move.place = random.below(static_cast<int>(hand.board.lanes[move.lane].cards.size()) + 2);
      const Planner::Outcome outcome = planner.move(hand.plan, move);
      if (!outcome.refusal.empty()) {
        REQUIRE(outcome.refusal.ends_with('.'));
        REQUIRE(outcome.plan == hand.plan);
        continue;
      }
      const Board before = std::exchange(hand, planner.describe(outcome.plan)).board;
      REQUIRE(cards_on(hand.board) == cards);
      REQUIRE(shows_move(before, move, hand.board));
      require_honest(instance, hand);
      ++made;
    }
    CHECK(made > 20);
  });
}

TEST_CASE("A search's plan can be taken over, and handed back as keys", "[board]") {
  for_each_planner([](const Instance& instance, const Planner& planner) {
    const Decoder decoder = instance.decoder();
    Random random(5);
    for (int trial = 0; trial < 3; ++trial) {
      std::vector<double> keys(decoder.dimensions());
      for (double& key : keys) key = random.between(-1, 1);
      Plan plan;
      const Cost cost = decoder.evaluate(keys, plan);
      const HandPlan hand = planner.describe(plan);
      CHECK(hand.cost == cost);
      CHECK(cards_on(hand.board) == cards_on(planner.describe(planner.start()).board));
      const Planner::Particle particle = planner.particle(plan);
      REQUIRE(std::ssize(particle.decoded.keys) == decoder.dimensions());
      CHECK(decoder.evaluate(particle.decoded.keys, plan) == particle.decoded.cost);
      if (particle.same) CHECK(particle.decoded.cost == cost);
    }
  });
}

TEST_CASE("A move of no card, or to no lane, is refused", "[board]") {
  for_each_planner([](const Instance&, const Planner& planner) {
    const Plan plan = planner.start();
    const int card = cards_on(planner.describe(plan).board).front();
    CHECK(planner.move(plan, {-5, 0, 0}).refusal == "There is no such card.");
    CHECK(planner.move(plan, {card, -1, 0}).refusal == "There is no such lane.");
    CHECK(planner.move(plan, {card, 9999, 0}).refusal == "There is no such lane.");
  });
}

}  // namespace swarmlab::testing
