#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/tables/layout.hpp"

namespace swarmlab::tables {

/// A header's words in lower case, with digits as words of their own.
struct Title {
  explicit Title(std::string_view header);

  using Words = std::vector<std::string>;
  std::vector<Words> readings;  ///< In full first, and then without units or what stands in brackets.
  std::string time_unit;        ///< "minutes", where it names one.
};

/// What a header stands for.
struct Meaning {
  int heading = -1;   ///< In the Layout, if any.
  std::string label;  ///< In a series: "3" for "time 3".

  explicit operator bool() const { return heading >= 0; }
  bool operator==(const Meaning&) const = default;
};

/// The titles that a layout's headings go by.
class Vocabulary {
 public:
  /// Made once for each layout, which must last as long as the program.
  static const Vocabulary& of(const Layout& layout);

  Meaning meaning(const Title& title) const;

  /// What an unknown title may have been meant for: it is misspelt, or has more words.
  std::vector<Meaning> resemblances(const Title& title, bool misspelt_only = false) const;

 private:
  explicit Vocabulary(const Layout& layout);

  Meaning member_of_series(const Title::Words& words) const;

  const Layout& layout_;
  std::map<std::string, int> headings_;  // By the letters and digits of each spelling.
  std::vector<std::string> stems_;       // The series' spellings.
  int series_ = -1;
};

/// The letters and digits of a text in lower case, by which titles are compared.
std::string folded(std::string_view text);

/// Whether a row of this name may hold sums: "Total", "Mean".
bool names_totals(std::string_view cell);

}  // namespace swarmlab::tables
