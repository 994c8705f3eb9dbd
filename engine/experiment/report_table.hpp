#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace swarmlab::experiments {

/// Every string in it is plain text, and may be a user's.
struct ReportTable {
  using Row = std::vector<std::string>;

  std::string title;
  std::string note;  ///< How to read it.
  Row header;
  std::vector<Row> rows;
  int text_columns = 1;  ///< So many columns hold words, to be aligned left. The rest hold numbers.
};

/// Aligned for a terminal.
std::string plain_table(const ReportTable& table);
std::string markdown_table(const ReportTable& table);

/// It needs the booktabs and longtable packages.
std::string latex_table(const ReportTable& table);

/// Text on one line that these formats show as it stands.
std::string markdown_text(std::string_view text);
std::string latex_text(std::string_view text);

/// Text broken into lines for a terminal.
std::string paragraph(std::string_view text);

}  // namespace swarmlab::experiments
