#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/formats/reading.hpp"
#include "engine/formats/tables/cells.hpp"
#include "engine/formats/tables/vocabulary.hpp"

namespace swarmlab::tables {

/// Which column holds what. Where the titles leave a doubt, making one is an InputError with a Question.
class Columns {
 public:
  Columns(const Layout& layout, const Vocabulary& vocabulary, const Cells& cells, int header,
          const ReadOptions& options);

  /// -1 where the table has none.
  int of(int heading) const { return of_heading_[heading]; }

  /// The series' columns in order. A matrix has none until match_matrix.
  const std::vector<int>& series() const { return series_; }

  const Meaning& meaning(int column) const { return meanings_[column]; }
  int count() const { return static_cast<int>(meanings_.size()); }

  /// Finds each row's column in a matrix. Each of `namings` is one way to call all the rows. The last is by
  /// their places, and leaves no column over.
  void match_matrix(const std::vector<std::vector<std::string>>& namings);

  /// `"Due date"`, or `column 5` where it has no title.
  std::string mention(int column) const;

  /// What was taken for what, what is ignored, and any clash of units.
  void explain(Notes& notes) const;

  /// The choice to do without `heading`, for a setting whose column turns out to hold something else.
  Question dismissal(int heading) const;

 private:
  void apply_answer(const std::string& field, const std::string& value);
  int column_called(const std::string& value) const;
  void share_out_labels();
  void settle_rivals();
  void ask_about_resemblances() const;
  void order_series();
  void require(int heading) const;

  std::string_view title_of(int column) const { return trimmed(cells_.cell(header_, column)); }
  std::string field_of(const Meaning& meaning) const;
  std::string answer_for(int column) const;
  bool is_taken(const Meaning& meaning) const;
  bool is_spare(int column) const { return !meanings_[column] && filled_[column]; }
  bool same_cells(int one, int other) const;
  [[noreturn]] void ask(const std::string& cause, Question question) const;

  const Layout& layout_;
  const Vocabulary& vocabulary_;
  const Cells& cells_;
  int header_;
  std::vector<Title> titles_;
  std::vector<Meaning> meanings_;
  std::vector<bool> filled_;     // Whether any cell below the title is.
  std::vector<Meaning> waived_;  // By the answer "none".
  std::vector<int> of_heading_;
  std::map<std::string, int> members_;  // The series' columns by their labels.
  std::vector<int> series_;
  int series_heading_ = -1;
};

}  // namespace swarmlab::tables
