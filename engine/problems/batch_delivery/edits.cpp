#include "engine/problems/batch_delivery/edits.hpp"

namespace swarmlab::batch_delivery {
namespace {

constexpr int near_reach = 12;
constexpr int longest_block = 12;

/// How far `reload` looks to each side: in places, and in orders of the same customer.
constexpr int reload_reach = 40;
constexpr int reload_tries = 2;

/// The first of the order's neighbours, going by `step`, whose vehicle could take it, or else the order.
int host_for(const Shop& shop, const Draft& draft, int order, int step) {
  const Order& guest = shop.orders[order];
  const int place = draft.place_of(order);
  const int reach = std::min(reload_reach, step > 0 ? draft.length() - 1 - place : place);
  for (int distance = 1, tries = 0; distance <= reach && tries < reload_tries; ++distance) {
    const int host = draft.order_at(place + step * distance);
    if (shop.orders[host].customer != guest.customer) continue;
    if (shop.holds(draft.load_of(shop, host) + guest.size)) return host;
    ++tries;
  }
  return order;
}

/// What the wait costs if `order` joins `host`, going by the ready times before the edits.
double waiting_cost(const Shop& shop, const Draft& draft, int order, int host) {
  const int place = draft.place_of(order);
  const int closer = draft.departure_place(host);
  const double ready = draft.ready_at(place);
  const double departure = draft.ready_at(closer);
  if (closer > place) return shop.orders[order].cost(departure) - shop.orders[order].cost(ready);
  double cost = 0;
  int waiting = host;
  do {
    cost += shop.orders[waiting].cost(ready) - shop.orders[waiting].cost(departure);
    waiting = draft.mate_of(waiting);
  } while (waiting != host);
  return cost;
}

/// Returns whether each of the two is now in the other's vehicle.
bool trade_vehicles(const Shop& shop, Draft& draft, int one, int other) {
  if (shop.orders[one].customer != shop.orders[other].customer) return false;
  if (draft.departure_place(one) == draft.departure_place(other)) return true;
  const double growth = shop.orders[other].size - shop.orders[one].size;
  if (growth > 0 && !shop.holds(draft.load_of(shop, one) + growth)) return false;
  if (growth < 0 && !shop.holds(draft.load_of(shop, other) - growth)) return false;
  const int mate = draft.mate_of(one);
  const int other_mate = draft.mate_of(other);
  draft.unload(shop, one);
  draft.unload(shop, other);
  if (other_mate != other) draft.join(shop, one, other_mate);
  if (mate != one) draft.join(shop, other, mate);
  return true;
}

int draw_other_place(int place, int places, Random& random) {
  const int reach = random.below(4) == 0 ? places : near_reach;
  const int other = random.integer(std::max(0, place - reach), std::min(places - 1, place + reach) - 1);
  return other + (other >= place ? 1 : 0);
}

Edit::Kind draw_kind(Random& random) {
  const int share = random.below(100);
  if (share < 50) return Edit::Kind::swap;
  if (share < 78) return Edit::Kind::shift_reload;
  if (share < 88) return Edit::Kind::shift_block;
  return share < 94 ? Edit::Kind::shift : Edit::Kind::transfer;
}

void move_block(Draft& draft, int from, int length, int to) {
  if (to < from) {
    draft.rotate(to, from, from + length);
  } else {
    draft.rotate(from, from + length, to + length);
  }
}

void shift_block(Draft& draft, Edit& edit, Random& random) {
  int first = edit.from;
  for (int mate = draft.mate_of(edit.order); mate != edit.order; mate = draft.mate_of(mate)) {
    first = std::min(first, draft.place_of(mate));
  }
  int length = draft.departure_place(edit.order) - first + 1;
  if (length == 1 || length > longest_block) {
    first = edit.from;
    length = std::min(random.integer(2, longest_block / 2), draft.length() - first);
  }
  length = std::min(length, draft.length() - 1);
  edit.from = first;
  edit.order = draft.order_at(first);
  edit.other = draft.order_at(first + length - 1);
  edit.to = draw_other_place(first, draft.length() - length + 1, random);
  move_block(draft, first, length, edit.to);
}

void swap_orders(const Shop& shop, Draft& draft, const Edit& edit) {
  draft.swap_places(edit.from, edit.to);
  if (trade_vehicles(shop, draft, edit.order, edit.other)) return;
  draft.unload(shop, edit.other);
  reload(shop, draft, edit.order);
  reload(shop, draft, edit.other);
}

void transfer(const Shop& shop, Draft& draft, int order, int host) {
  if (shop.orders[order].customer != shop.orders[host].customer ||
      draft.departure_place(order) == draft.departure_place(host)) {
    draft.unload(shop, order);
  } else if (shop.holds(draft.load_of(shop, host) + shop.orders[order].size)) {
    draft.unload(shop, order);
    draft.join(shop, order, host);
  } else {
    trade_vehicles(shop, draft, order, host);
  }
}

}  // namespace

void reload(const Shop& shop, Draft& draft, int order) {
  draft.unload(shop, order);
  int chosen = order;
  double cheapest = shop.delivery_cost;
  for (const int step : {1, -1}) {
    const int host = host_for(shop, draft, order, step);
    if (host == order) continue;
    const double cost = waiting_cost(shop, draft, order, host);
    if (cost >= cheapest) continue;
    cheapest = cost;
    chosen = host;
  }
  if (chosen != order) draft.join(shop, order, chosen);
}

Edit edit_at_random(const Shop& shop, Draft& draft, Random& random) {
  Edit edit{draw_kind(random)};
  edit.from = random.below(draft.length());
  edit.to = draw_other_place(edit.from, draft.length(), random);
  edit.order = draft.order_at(edit.from);
  edit.other = draft.order_at(edit.to);
  switch (edit.kind) {
    case Edit::Kind::shift: move_block(draft, edit.from, 1, edit.to); break;
    case Edit::Kind::shift_reload:
      move_block(draft, edit.from, 1, edit.to);
      reload(shop, draft, edit.order);
      break;
    case Edit::Kind::swap: swap_orders(shop, draft, edit); break;
    case Edit::Kind::shift_block: shift_block(draft, edit, random); break;
    case Edit::Kind::transfer: transfer(shop, draft, edit.order, edit.other); break;
  }
  return edit;
}

}  // namespace swarmlab::batch_delivery
