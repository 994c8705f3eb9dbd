#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "web/ui/explore/panels.hpp"

namespace swarmlab::web {
namespace {

constexpr float card_height = 28;
constexpr float line_pitch = card_height + 5;

struct Slot {
  int lane = 0;
  int place = 0;
};

struct Laid {
  Box area;
  std::vector<Box> cards;
};

struct BoardState {
  std::optional<int> held;  ///< The card that the arrow keys, or a tap, will move.
};

std::optional<Slot> slot_of(const Board& board, std::optional<int> identity) {
  for (int lane = 0; lane < std::ssize(board.lanes); ++lane) {
    const auto& cards = board.lanes[lane].cards;
    const auto found = std::find_if(cards.begin(), cards.end(),
                                    [&](const Board::Card& card) { return card.identity == identity; });
    if (found != cards.end()) return Slot{lane, static_cast<int>(found - cards.begin())};
  }
  return {};
}

bool takes(const Board& board, Slot from, int lane) {
  const std::vector<int>& only = board.lanes[from.lane].cards[from.place].lanes;
  return board.lanes[lane].group == board.lanes[from.lane].group &&
         (only.empty() || std::find(only.begin(), only.end(), lane) != only.end());
}

float gutter_of(const Box& lane) {
  return std::min(230.0F, 0.5F * lane.width());
}

std::vector<Laid> lay_out(const Ui& ui, const Board& board, Box& rest) {
  std::vector<Laid> lanes;
  const float gutter = gutter_of(rest);
  for (const Board::Lane& lane : board.lanes) {
    Laid& laid = lanes.emplace_back();
    Point at{rest.left + gutter, rest.top + 5};
    for (const Board::Card& card : lane.cards) {
      const float width = std::clamp(ui.pen.width(card.label, theme::strong) + 16, 36.0F, 120.0F);
      if (at.x + width > rest.right - 4) at = {rest.left + gutter, at.y + line_pitch};
      laid.cards.push_back({at.x, at.y, at.x + width, at.y + card_height});
      at.x += width + 5;
    }
    laid.area = cut_top(rest, at.y + line_pitch - rest.top, 4);
  }
  return lanes;
}

/// Where a card would land under the pointer, counting the card itself.
std::optional<Slot> slot_under(const std::vector<Laid>& lanes, Point at) {
  for (int lane = 0; lane < std::ssize(lanes); ++lane) {
    if (!lanes[lane].area.inset(-20, -2).contains(at)) continue;
    const float y = std::clamp(at.y, lanes[lane].area.top + 6, lanes[lane].area.bottom - 6);
    const auto before = [&](const Box& card) {
      return card.bottom + 3 < y || (card.top - 3 <= y && card.centre().x < at.x);
    };
    return Slot{lane,
                static_cast<int>(std::count_if(lanes[lane].cards.begin(), lanes[lane].cards.end(), before))};
  }
  return {};
}

void put(RunLink& run, Slot from, Slot to) {
  const int identity = run.board()->plan.board.lanes[from.lane].cards[from.place].identity;
  const int place = to.place - (to.lane == from.lane && to.place > from.place ? 1 : 0);
  run.send({.verb = Verb::board_move, .move = {identity, to.lane, std::max(place, 0)}});
}

void arrow_keys(Ui& ui, RunLink& run, BoardState& state, Slot from) {
  const Board& board = run.board()->plan.board;
  if (ui.key("Escape")) state.held.reset();
  if (ui.key("ArrowLeft")) put(run, from, {from.lane, from.place - 1});
  if (ui.key("ArrowRight")) put(run, from, {from.lane, from.place + 2});
  const int way = ui.key("ArrowDown") ? 1 : ui.key("ArrowUp") ? -1 : 0;
  for (int lane = from.lane + way; way != 0 && lane >= 0 && lane < std::ssize(board.lanes); lane += way) {
    if (takes(board, from, lane)) return put(run, from, {lane, from.place});
  }
}

void draw_token(Ui& ui, const Board::Card& card, const Box& box, bool held, float opacity = 1) {
  ui.pen.box(box, card.ink.faded(opacity), 6);
  if (card.faulty)
    ui.pen.box({box.left, box.bottom - 4, box.right, box.bottom}, Ink{Role::fault}.faded(opacity), 2);
  if (held || (card.item != no_item && card.item == ui.lit()))
    ui.pen.box(box.inset(-2, -2), {held ? Role::text : Role::accent}, 8).outlined(2);
  ui.pen.text(box.centre(), ui.pen.fitted(card.label, box.width() - 6, theme::strong),
              Ink{Role::on_item}.faded(opacity), theme::strong, Anchor::centre);
}

void draw_lane(Ui& ui, const Board::Lane& lane, const Laid& laid, bool open) {
  ui.pen.box(laid.area, {open ? Role::band : Role::inset}, 7);
  Box words = laid.area.inset(10, 2);
  words = cut_left(words, gutter_of(laid.area) - 16);
  ui.describe({"text", lane.title + ": " + lane.note, words, "lane " + lane.title});
  if (ui.pointing_at(words)) ui.tooltip(lane.note);
  label(ui, cut_top(words, lane.note.empty() ? 34 : 19), lane.title, {13, true});
  label(ui, cut_top(words, 14), lane.note, theme::small, lane.faulty ? Role::fault : Role::muted);
}

/// Returns the card being dragged, if any. A card is moved by a drag, or by a press and then a press or
/// arrows.
std::optional<Slot> cards(Ui& ui, RunLink& run, BoardState& state, const std::vector<Laid>& lanes,
                          const Box& sight) {
  const Board& board = run.board()->plan.board;
  std::optional<Slot> dragged;
  for (int lane = 0; lane < std::ssize(lanes); ++lane) {
    for (int place = 0; place < std::ssize(lanes[lane].cards); ++place) {
      const Board::Card& card = board.lanes[lane].cards[place];
      const Box& box = lanes[lane].cards[place];
      if (!box.overlaps(sight.inset(0, -sight.height()))) continue;
      const Touch touch = ui.control(
          {.role = "toggle",
           .name = fmt::format("{}, place {} in {}", card.label, place + 1, board.lanes[lane].title),
           .box = box,
           .id = std::to_string(card.identity),
           .help = card.tooltip,
           .chosen = state.held == card.identity});
      const bool moved = ui.pointer_moved();
      if (touch.held) ui.keep_finger();
      if (touch.held && moved) dragged = {lane, place};
      if (touch.hovered) ui.light(card.item);
      draw_token(ui, card, box, state.held == card.identity, touch.held && moved ? 0.3F : 1);
      if (touch.released && moved) {
        if (const auto to = slot_under(lanes, ui.pointer())) put(run, {lane, place}, *to);
      } else if (touch.clicked) {
        state.held = state.held == card.identity ? std::nullopt : std::optional(card.identity);
      }
    }
  }
  return dragged;
}

void lanes_of(Ui& ui, RunLink& run, Box& rest, const Box& sight) {
  const Board& board = run.board()->plan.board;
  auto& state = ui.state<BoardState>("board");
  auto& last_dragged = ui.state<std::optional<int>>("dragged");
  const std::vector<Laid> lanes = lay_out(ui, board, rest);
  const std::optional<Slot> held = slot_of(board, last_dragged ? last_dragged : state.held);
  for (int lane = 0; lane < std::ssize(lanes); ++lane)
    draw_lane(ui, board.lanes[lane], lanes[lane], held && takes(board, *held, lane));
  const std::optional<Slot> dragged = cards(ui, run, state, lanes, sight);
  last_dragged.reset();
  const std::optional<Slot> to = slot_under(lanes, ui.pointer());
  if (held && !dragged) {
    arrow_keys(ui, run, state, *held);
    if (ui.tapped(ui.touch("lanes", sight)) && to) put(run, *held, *to);
  }
  if (!dragged) return;
  const Board::Card& card = board.lanes[dragged->lane].cards[dragged->place];
  last_dragged = card.identity;
  ui.cursor = "grabbing";
  if (to && !lanes[to->lane].cards.empty()) {
    const Box& next = lanes[to->lane].cards[std::max(to->place - 1, 0)];
    const float x = to->place == 0 ? next.left - 2.5F : next.right + 2.5F;
    ui.pen.box({x - 1.5F, next.top - 3, x + 1.5F, next.bottom + 3}, {Role::accent}, 1);
  }
  const float half = lanes[dragged->lane].cards[dragged->place].width() / 2;
  const auto [x, y] = ui.pointer();
  draw_token(ui, card, {x - half, y - card_height / 2, x + half, y + card_height / 2}, true, 0.9F);
}

std::string standing_of(const BoardView& view) {
  const Cost& cost = view.plan.cost;
  std::string words = "Your plan costs " + readable(cost.objective);
  if (!cost.feasible())
    return words + fmt::format(", but breaks {}.", counted(view.plan.violations.size(), "rule"));
  if (!view.best.feasible()) return words + ". The run has no feasible plan yet.";
  const double more = cost.objective - view.best.objective;
  if (std::abs(more) < 1e-9) return words + ", the same as the run's best.";
  return words +
         fmt::format(": {} {} than the run's best.", readable(std::abs(more)), more > 0 ? "more" : "less");
}

void verdict(Ui& ui, RunLink& run, Box& rest) {
  const BoardView& view = *run.board();
  const Role role = !view.plan.cost.feasible()    ? Role::fault
                    : view.plan.cost <= view.best ? Role::own
                                                  : Role::text;
  paragraph(ui, rest, {"status", standing_of(view), {}, "standing"}, theme::strong, role);
  if (!view.remark.empty())
    paragraph(ui, rest, {"alert", view.remark, {}, "remark"}, theme::body, Role::accent);
  for (std::size_t index = 0; index < std::min<std::size_t>(view.plan.violations.size(), 20); ++index) {
    rest.top += 4;
    paragraph(ui, rest,
              {"text", capitalised(view.plan.violations[index]), {}, fmt::format("violation {}", index)},
              theme::note, Role::fault);
  }
  rest.top += 8;
  const std::vector<Box> halves = divided(cut_top(rest, 30, 6), {1, 1}, 6);
  if (button(ui, halves[0], {"Copy the best", "Go on from the run's best solution."}))
    run.send({Verb::board_open});
  if (button(ui, halves[1], {"Start afresh", "Go on from an artless plan."})) run.send({Verb::board_open, 1});
  const Button give{"Hand it to " + member_name(run.frame()),
                    "It takes that one's place as this iteration ends.",
                    Button::Look::outlined,
                    Icon::none,
                    !view.can_hand_over,
                    "give"};
  if (button(ui, cut_top(rest, 30, 8), give)) run.send({Verb::board_hand_over});
  paragraph(
      ui, rest,
      {"text",
       view.plan.board.help + " Without dragging: press a card, then use the arrow keys or press a lane.",
       {},
       "help"},
      theme::note, Role::muted);
}

}  // namespace

void board_panel(Ui& ui, RunLink& run, Card card) {
  const BoardView& view = *run.board();
  card_title(ui, card.heading, std::string(own_plan_title));
  if (button_right(ui, card.heading,
                   {"Done", "Your plan is kept for when you come back.", Button::Look::link}))
    run.send({Verb::board_close});
  if (const History way = history_buttons(ui, card.heading, view.can_undo, view.can_redo);
      way != History::stay)
    run.send({Verb::board_undo, way == History::redo ? 1 : 0});
  const Box side = card.body.width() > 640 ? cut_right(card.body, 270, 26) : cut_bottom(card.body, 200, 8);
  ui.group({"group", "Cards", card.body},
           [&] { flow(ui, card.body, [&](Box& rest) { lanes_of(ui, run, rest, card.body); }); });
  ui.group({"group", "Verdict", side}, [&] { flow(ui, side, [&](Box& rest) { verdict(ui, run, rest); }); });
}

}  // namespace swarmlab::web
