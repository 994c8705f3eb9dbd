#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

// Visits the members of a plain struct without naming them, so that no serialiser can forget a new one.
namespace swarmlab {

inline constexpr std::size_t most_members = 20;

/// Converts to anything. Its qualifiers make it lose to std::optional's constructor, where it would tie.
template <std::size_t>
struct AnyMember {
  template <class Type>
  operator Type() const&&;
};

template <class Struct, std::size_t... places>
constexpr std::size_t count_members(std::index_sequence<places...>) {
  if constexpr (requires { Struct{AnyMember<places>{}...}; }) {
    return sizeof...(places);
  } else {
    return count_members<Struct>(std::make_index_sequence<sizeof...(places) - 1>());
  }
}

template <class Struct, class Visit>
void visit_members(Struct& value, Visit&& visit) {
  constexpr std::size_t count = count_members<Struct>(std::make_index_sequence<most_members>());
#define SWARMLAB_MEMBERS(number, ...) \
  if constexpr (count == (number)) {  \
    auto& [__VA_ARGS__] = value;      \
    visit(__VA_ARGS__);               \
  }
  SWARMLAB_MEMBERS(1, a)
  SWARMLAB_MEMBERS(2, a, b)
  SWARMLAB_MEMBERS(3, a, b, c)
  SWARMLAB_MEMBERS(4, a, b, c, d)
  SWARMLAB_MEMBERS(5, a, b, c, d, e)
  SWARMLAB_MEMBERS(6, a, b, c, d, e, f)
  SWARMLAB_MEMBERS(7, a, b, c, d, e, f, g)
  SWARMLAB_MEMBERS(8, a, b, c, d, e, f, g, h)
  SWARMLAB_MEMBERS(9, a, b, c, d, e, f, g, h, i)
  SWARMLAB_MEMBERS(10, a, b, c, d, e, f, g, h, i, j)
  SWARMLAB_MEMBERS(11, a, b, c, d, e, f, g, h, i, j, k)
  SWARMLAB_MEMBERS(12, a, b, c, d, e, f, g, h, i, j, k, l)
  SWARMLAB_MEMBERS(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
  SWARMLAB_MEMBERS(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  SWARMLAB_MEMBERS(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  SWARMLAB_MEMBERS(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
  SWARMLAB_MEMBERS(17, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q)
  SWARMLAB_MEMBERS(18, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
  SWARMLAB_MEMBERS(19, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s)
  SWARMLAB_MEMBERS(20, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t)
#undef SWARMLAB_MEMBERS
  static_assert(count > 0);
}

}  // namespace swarmlab
