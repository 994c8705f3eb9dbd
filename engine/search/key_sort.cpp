// sort_keys. A comparison sort spends its time on mispredicted branches, so the fast versions order the keys
// by their leading bits without any, and an insertion pass then settles the few that those bits cannot.
#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>
#include <utility>

#include "engine/search/random_keys.hpp"
#include "engine/search/vector_code.hpp"

namespace swarmlab {
namespace {

constexpr int index_bits = 8;
constexpr int most_keys_to_rank = 1 << index_bits;

bool sorts_before(Keys keys, int a, int b) {
  return keys[a] != keys[b] ? keys[a] < keys[b] : a < b;
}

void sort_by_comparing(Keys keys, Plan& order) {
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return sorts_before(keys, a, b); });
}

/// An integer that never falls as the key rises.
std::int32_t leading_bits(double key) {
  const auto leading = static_cast<std::int32_t>(bits_of(key) >> 32);
  return leading ^ (leading >> 31 & 0x7FFF'FFFF);
}

/// A key's place is the number of smaller keys. That takes n² comparisons, but a whole vector at a time.
template <class Vectors>
void sort_by_ranking(Keys keys, Plan& order, Vectors) {
  using Lanes = typename Vectors::Integers;
  constexpr int bytes = sizeof(Lanes);
  constexpr int width = bytes / 4;
  constexpr int vectors = 4;  // At once, which the registers of every target hold.
  const int count = static_cast<int>(keys.size());
  alignas(64) std::array<std::int32_t, most_keys_to_rank> tags;
  // The index in the low bits makes the tags distinct, and so the ranks too.
  for (int key = 0; key < count; ++key) tags[key] = (leading_bits(keys[key]) & -most_keys_to_rank) | key;
  for (int key = count; key % (vectors * width) != 0; ++key) tags[key] = 0;
  for (int first = 0; first < count; first += vectors * width) {
    Lanes own[vectors];
    Lanes ranks[vectors] = {};
    for (int at = 0; at < vectors; ++at) std::memcpy(&own[at], &tags[first + at * width], bytes);
    for (int other = 0; other < count; ++other) {
      for (int at = 0; at < vectors; ++at) {
        if constexpr (bytes == 64) {
          ranks[at] = own[at] > tags[other] ? ranks[at] + 1 : ranks[at];
        } else {
          ranks[at] -= own[at] > tags[other];
        }
      }
    }
    std::array<std::int32_t, std::size_t{vectors} * width> places;
    for (int at = 0; at < vectors; ++at) std::memcpy(&places[at * std::size_t{width}], &ranks[at], bytes);
    const int end = std::min(count, first + vectors * width);
    for (int key = first; key < end; ++key) order[places[key - first]] = key;
  }
}

/// A radix sort of the leading bits, a byte at a time.
void sort_by_bytes(Keys keys, Plan& order) {
  struct Entry {
    std::uint32_t tag;
    int key;
  };
  thread_local std::vector<Entry> entries;
  thread_local std::vector<Entry> dealt;
  entries.resize(keys.size());
  dealt.resize(keys.size());
  std::array<std::array<int, 256>, 4> starts{};
  for (std::size_t key = 0; key < keys.size(); ++key) {
    const std::uint32_t tag = static_cast<std::uint32_t>(leading_bits(keys[key])) ^ 0x8000'0000;
    entries[key] = {tag, static_cast<int>(key)};
    for (int byte = 0; byte < 4; ++byte) ++starts[byte][tag >> 8 * byte & 0xFF];
  }
  for (int byte = 0; byte < 4; ++byte) {
    int total = 0;
    for (int& start : starts[byte]) total += std::exchange(start, total);
    for (const Entry entry : entries) dealt[starts[byte][entry.tag >> 8 * byte & 0xFF]++] = entry;
    entries.swap(dealt);
  }
  for (std::size_t place = 0; place < keys.size(); ++place) order[place] = entries[place].key;
}

/// Finishes a nearly sorted order. Gives up where keys crowd so closely that this would take long.
bool settle(Keys keys, Plan& order) {
  std::size_t shifts = 0;
  for (std::size_t next = 1; next < order.size(); ++next) {
    const int key = order[next];
    if (keys[order[next - 1]] < keys[key]) continue;
    std::size_t place = next;
    for (; place > 0 && sorts_before(keys, key, order[place - 1]); --place) order[place] = order[place - 1];
    order[place] = key;
    shifts += next - place;
    if (shifts > 8 * order.size()) return false;
  }
  return true;
}

}  // namespace

void sort_keys(Keys keys, Plan& order) {
  order.resize(keys.size());
  if (code_in_use() == Code::plain) return sort_by_comparing(keys, order);
  if (keys.size() <= most_keys_to_rank) {
    vectorised([&](auto vectors) { sort_by_ranking(keys, order, vectors); });
  } else {
    sort_by_bytes(keys, order);
  }
  if (!settle(keys, order)) sort_by_comparing(keys, order);
}

}  // namespace swarmlab
