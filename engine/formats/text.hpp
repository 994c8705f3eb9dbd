#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace swarmlab {

/// Users' text on one line, with control characters replaced, cut to `limit` characters.
std::string printable(std::string_view text, std::size_t limit = 200);

/// Users' text in quotes, for a message.
std::string in_quotes(std::string_view text);

/// One of our own words, with its first letter in upper case.
std::string capitalised(std::string word);

/// "a, b or c", where `last` is "or".
std::string listed(const std::vector<std::string>& words, std::string_view last);

/// "a, b and 12 more": a list with "and" of at most a handful of words.
std::string some_of(std::vector<std::string> words);

/// The parts of `text` between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Without the blanks at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// What was typed between commas, each part trimmed.
std::vector<std::string_view> comma_list(std::string_view text);

/// KEY=VALUE pairs, in the order given.
using Assignments = std::vector<std::pair<std::string, std::string>>;

/// One CSV cell that a spreadsheet shows as this text, never as a formula.
std::string csv_cell(std::string_view text);

/// A cell's text without the guard that csv_cell puts before a formula.
std::string_view unguarded(std::string_view cell);

}  // namespace swarmlab
