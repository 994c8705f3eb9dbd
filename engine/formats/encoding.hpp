#pragma once

#include <string>
#include <string_view>

#include "engine/formats/reading.hpp"

namespace swarmlab {

inline constexpr std::size_t file_size_limit = std::size_t{32} << 20;

/// A file's bytes (UTF-8, UTF-16 or Windows-1252, with any line end) as UTF-8 with "\n" line ends.
/// Refuses an empty file, a binary one and one past the size limit.
std::string decode_text(std::string_view bytes);

/// Text with whatever is not UTF-8 read as Windows-1252.
std::string as_utf8(std::string_view bytes);

/// As decode_text, for a file whose names must not be garbled. Text that is neither UTF-8 nor UTF-16 is read
/// in `encoding`. Without one, it is read as Windows-1252 where it looks Western, and is a question
/// otherwise.
std::string decode_data(std::string_view bytes, std::string_view encoding, Notes& notes);

/// The length of the UTF-8 character at the start of `text`, or 0 where it is malformed.
std::size_t character_length(std::string_view text);

}  // namespace swarmlab
