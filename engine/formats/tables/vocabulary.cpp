#include "engine/formats/tables/vocabulary.hpp"

#include <algorithm>
#include <mutex>

namespace swarmlab::tables {
namespace {

using Words = Title::Words;

constexpr std::size_t longest_title = 200;

bool one_of(std::string_view list, const std::string& word) {
  return list.find(' ' + word + ' ') != std::string_view::npos;
}

std::string time_unit_of(const std::string& word) {
  if (one_of(" s sec secs second seconds ", word)) return "seconds";
  if (one_of(" min mins minute minutes ", word)) return "minutes";
  if (one_of(" h hr hrs hour hours ", word)) return "hours";
  if (one_of(" d day days ", word)) return "days";
  return one_of(" wk week weeks ", word) ? "weeks" : "";
}

bool is_unit(const std::string& word) {
  return !time_unit_of(word).empty() ||
         one_of(" in kg g t lb lbs ton tons tonnes l m km mi unit units pcs pallets eur usd € ", word);
}

bool all_digits(const std::string& word) {
  return word[0] >= '0' && word[0] <= '9';
}

/// The length of the space or punctuation beyond ASCII that starts `text`, or 0.
std::size_t wide_break(std::string_view text) {
  if (text.starts_with('\xC2')) return 2;
  return text.starts_with("\xE2\x80") || text.starts_with("\uFEFF") || text.starts_with("\u3000") ? 3 : 0;
}

Words words_in(std::string_view text, bool with_brackets) {
  Words words;
  bool inside_word = false;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    auto byte = static_cast<unsigned char>(text[at]);
    depth += byte == '(' || byte == '[' ? 1 : depth > 0 && (byte == ')' || byte == ']') ? -1 : 0;
    const bool accented_capital = at > 0 && text[at - 1] == '\xC3' && byte >= 0x80 && byte < 0x9F;
    if ((byte >= 'A' && byte <= 'Z') || accented_capital) byte += 0x20;
    const std::size_t skipped = wide_break(text.substr(at));
    const bool digit = byte >= '0' && byte <= '9';
    const bool letter = (byte >= 'a' && byte <= 'z') || (byte >= 0x80 && skipped == 0);
    const bool kept = (digit || letter) && (with_brackets || depth == 0);
    if (kept && (!inside_word || all_digits(words.back()) != digit)) words.emplace_back();
    if (kept) words.back() += static_cast<char>(byte);
    inside_word = kept;
    at += std::max<std::size_t>(skipped, 1) - 1;
  }
  return words;
}

Words without_units(Words words) {
  while (words.size() > 1 && is_unit(words.back())) words.pop_back();
  return words;
}

std::string joined(Words::const_iterator first, Words::const_iterator end) {
  std::string text;
  for (; first != end; ++first) text += *first;
  return text;
}

std::string joined(const Words& words) {
  return joined(words.begin(), words.end());
}

/// "machine 3 time" as "machinetime" and "3". The number is empty unless there is just one.
std::pair<std::string, std::string> stem_and_number(Words words) {
  if (std::count_if(words.begin(), words.end(), all_digits) != 1) return {joined(words), ""};
  const auto digits = std::find_if(words.begin(), words.end(), all_digits);
  const std::string number = digits->substr(std::min(digits->find_first_not_of('0'), digits->size() - 1));
  words.erase(digits);
  return {joined(words), number};
}

/// Whether so many letters added, dropped, changed or swapped turn one text into the other.
bool within_edits(std::string_view one, std::string_view other, int edits) {
  while (!one.empty() && !other.empty() && one[0] == other[0]) {
    one.remove_prefix(1);
    other.remove_prefix(1);
  }
  if (one.empty() || other.empty()) return std::ssize(one) + std::ssize(other) <= edits;
  if (edits == 0) return false;
  const bool swapped = one.size() > 1 && other.size() > 1 && one[0] == other[1] && one[1] == other[0];
  return within_edits(one.substr(1), other, edits - 1) || within_edits(one, other.substr(1), edits - 1) ||
         within_edits(one.substr(1), other.substr(1), edits - 1) ||
         (swapped && within_edits(one.substr(2), other.substr(2), edits - 1));
}

bool misspells(const std::string& text, const std::string& spelling) {
  const int edits = spelling.size() >= 7 ? 2 : 1;
  return spelling.size() >= 3 && text.size() >= 3 &&
         std::abs(std::ssize(text) - std::ssize(spelling)) <= edits && within_edits(text, spelling, edits);
}

}  // namespace

Title::Title(std::string_view header) {
  if (header.size() > longest_title) return;
  const Words full = trimmed(header) == "#" ? Words{"no"} : words_in(header, true);
  const Words bare = words_in(header, false);
  for (const Words& words : {full, without_units(full), bare, without_units(bare)}) {
    if (words.empty() || std::find(readings.begin(), readings.end(), words) != readings.end()) continue;
    readings.push_back(words);
  }
  if (full.size() > 1) time_unit = time_unit_of(full.back());
}

const Vocabulary& Vocabulary::of(const Layout& layout) {
  static std::mutex mutex;
  static std::map<const Layout*, Vocabulary> made;
  const std::scoped_lock lock(mutex);
  const auto found = made.find(&layout);
  return (found != made.end() ? found : made.emplace(&layout, Vocabulary(layout)).first)->second;
}

Vocabulary::Vocabulary(const Layout& layout) : layout_(layout) {
  for (int index = 0; index < std::ssize(layout.headings); ++index) {
    const Heading& heading = layout.headings[index];
    const std::string spellings = heading.key + ',' + heading.spellings;
    if (heading.in_series()) series_ = index;
    for (const std::string_view spelling : split(spellings, ',')) {
      if (heading.in_series()) stems_.push_back(folded(spelling));
      if (!spelling.empty()) headings_.emplace(folded(spelling), index);
    }
  }
}

Meaning Vocabulary::meaning(const Title& title) const {
  for (const Words& words : title.readings) {
    if (const auto found = headings_.find(joined(words)); found != headings_.end()) return {found->second};
    if (Meaning member = member_of_series(words)) return member;
  }
  return {};
}

Meaning Vocabulary::member_of_series(const Words& words) const {
  if (series_ < 0) return {};
  const auto is_stem = [&](const std::string& text) {
    return std::find(stems_.begin(), stems_.end(), text) != stems_.end();
  };
  const auto [stem, number] = stem_and_number(without_units(words));
  if (!number.empty() && is_stem(stem)) return {series_, number};
  if (layout_.headings[series_].scope != Scope::matrix) return {};
  for (auto label = words.end() - 1; label != words.begin(); --label) {
    if (is_stem(joined(words.begin(), label))) return {series_, joined(label, words.end())};
  }
  return {};
}

std::vector<Meaning> Vocabulary::resemblances(const Title& title, bool misspelt_only) const {
  std::vector<Meaning> near;
  if (title.readings.empty()) return near;
  const std::string text = joined(title.readings.back());
  const auto [stem, number] = stem_and_number(title.readings.back());
  for (const auto& [spelling, index] : headings_) {
    const Heading& heading = layout_.headings[index];
    const bool member = heading.in_series() && !number.empty();
    const std::string& compared = member ? stem : text;
    const bool extends = spelling.size() >= 4 && compared.find(spelling) != std::string::npos;
    const bool abridges = compared.size() >= 3 && heading.key == spelling && spelling.starts_with(compared);
    const Meaning meaning{index, member ? number : ""};
    if ((misspells(compared, spelling) || (!misspelt_only && (extends || abridges))) &&
        heading.kind < Kind::name && std::find(near.begin(), near.end(), meaning) == near.end()) {
      near.push_back(meaning);
    }
  }
  return near;
}

std::string folded(std::string_view text) {
  return joined(words_in(text, true));
}

bool names_totals(std::string_view cell) {
  return cell.size() >= 2 && cell.size() <= 20 &&
         one_of(
             " total totals grandtotal subtotal sum sums summe gesamt gesamtergebnis totale totaal somme "
             "suma average mean σ Σ 合计 合計 Итого ",
             folded(cell));
}

}  // namespace swarmlab::tables
