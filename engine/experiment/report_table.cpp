#include "engine/experiment/report_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "engine/formats/text.hpp"

namespace swarmlab::experiments {
namespace {

constexpr std::size_t longest_text = 2000;
constexpr std::size_t longest_cell = 100;
constexpr std::size_t terminal_width = 100;

std::size_t characters_in(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

template <class Write>
std::string joined_cells(const ReportTable::Row& row, std::string_view separator, Write write) {
  std::string line;
  for (std::size_t column = 0; column < row.size(); ++column) {
    if (column > 0) line += separator;
    line += write(row[column], static_cast<int>(column));
  }
  return line;
}

}  // namespace

std::string paragraph(std::string_view text) {
  const std::string words = printable(text, longest_text);
  std::string lines;
  std::size_t filled = 0;
  for (const std::string_view word : split(words, ' ')) {
    if (filled > 0) {
      const bool fits = filled + 1 + characters_in(word) <= terminal_width;
      lines += fits ? ' ' : '\n';
      filled = fits ? filled + 1 : 0;
    }
    lines += word;
    filled += characters_in(word);
  }
  return lines.empty() ? lines : lines + '\n';
}

std::string plain_table(const ReportTable& table) {
  std::vector<ReportTable::Row> rows{table.header};
  rows.insert(rows.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths(table.header.size());
  for (ReportTable::Row& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      row[column] = printable(row[column], longest_cell);
      widths[column] = std::max(widths[column], characters_in(row[column]));
    }
  }
  std::string text = paragraph(table.title);
  for (const ReportTable::Row& row : rows) {
    std::string line = joined_cells(row, "  ", [&](const std::string& cell, int column) {
      const std::string padding(widths[column] - characters_in(cell), ' ');
      return column < table.text_columns ? cell + padding : padding + cell;
    });
    line.erase(line.find_last_not_of(' ') + 1);
    text += fmt::format("  {}\n", line);
  }
  return text + paragraph(table.note);
}

std::string markdown_text(std::string_view text) {
  std::string line = printable(text, longest_text);
  // Indented, it would be code.
  line.erase(0, line.find_first_not_of(' '));
  const std::size_t after_digits = line.find_first_not_of("0123456789");
  std::string escaped;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char mark = line[at];
    const auto among = [&](std::string_view marks) { return marks.find(mark) != std::string_view::npos; };
    const bool starts_list = at == after_digits && among(at == 0 ? "-+=" : ".)") &&
                             (at == 0 || at + 1 == line.size() || line[at + 1] == ' ');
    if (mark == '<' || mark == '&') {
      escaped += mark == '<' ? "&lt;" : "&amp;";
      continue;
    }
    if (starts_list || among("\\`*_[]>|#~$")) escaped += '\\';
    escaped += mark;
  }
  return escaped;
}

std::string markdown_table(const ReportTable& table) {
  const auto line = [](const ReportTable::Row& row, auto write) {
    return fmt::format("| {} |\n", joined_cells(row, " | ", write));
  };
  const auto cell = [](const std::string& words, int) { return markdown_text(words); };
  const auto rule = [&](const std::string&, int column) {
    return column < table.text_columns ? "---" : "---:";
  };
  std::string text = fmt::format("## {}\n\n", markdown_text(table.title));
  text += line(table.header, cell);
  text += line(table.header, rule);
  for (const ReportTable::Row& row : table.rows) text += line(row, cell);
  return table.note.empty() ? text : fmt::format("{}\n{}\n", text, markdown_text(table.note));
}

std::string latex_text(std::string_view text) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  // Brackets and stars are braced, as they would be arguments of the \\ that ends the row before.
  constexpr std::array<Spelling, 23> spellings{{{"\\", "\\textbackslash{}"},
                                                {"~", "\\textasciitilde{}"},
                                                {"^", "\\textasciicircum{}"},
                                                {"<", "\\textless{}"},
                                                {">", "\\textgreater{}"},
                                                {"|", "\\textbar{}"},
                                                {"`", "\\textasciigrave{}"},
                                                {"&", "\\&"},
                                                {"%", "\\%"},
                                                {"$", "\\$"},
                                                {"#", "\\#"},
                                                {"_", "\\_"},
                                                {"{", "\\{"},
                                                {"}", "\\}"},
                                                {"[", "{[}"},
                                                {"]", "{]}"},
                                                {"*", "{*}"},
                                                {"--", "-{}-{}"},
                                                {"–", "--"},
                                                {"−", "$-$"},
                                                {"×", "$\\times$"},
                                                {"≤", "$\\le$"},
                                                {"≥", "$\\ge$"}}};
  const std::string line = printable(text, longest_text);
  std::string escaped;
  for (std::string_view rest = line; !rest.empty();) {
    const auto special = std::find_if(spellings.begin(), spellings.end(), [&](const Spelling& spelling) {
      return rest.starts_with(spelling.first);
    });
    escaped += special == spellings.end() ? rest.substr(0, 1) : special->second;
    rest.remove_prefix(special == spellings.end() ? 1 : special->first.size());
  }
  return escaped;
}

std::string latex_table(const ReportTable& table) {
  const auto line = [](const ReportTable::Row& row) {
    return joined_cells(row, " & ", [](const std::string& cell, int) { return latex_text(cell); }) +
           " \\\\\n";
  };
  std::string columns(table.header.size(), 'r');
  std::fill_n(columns.begin(), table.text_columns, 'l');
  std::string text =
      fmt::format("\\begin{{longtable}}{{{}}}\n\\caption{{{}. {}}} \\\\\n\\toprule\n{}\\midrule\n\\endhead\n",
                  columns, latex_text(table.title), latex_text(table.note), line(table.header));
  for (const ReportTable::Row& row : table.rows) text += line(row);
  return text + "\\bottomrule\n\\end{longtable}\n";
}

}  // namespace swarmlab::experiments
