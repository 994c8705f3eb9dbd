#include "engine/formats/encoding.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>

#include "engine/formats/input_error.hpp"

namespace swarmlab {
namespace {

constexpr char32_t replacement = 0xFFFD;

struct CodePage {
  const char* name;
  const char* script;
  const char* iconv_names[2];  ///< Microsoft's superset where the C library has it. None for our own decoder.
};

constexpr CodePage code_pages[] = {{"windows-1252", "Western European", {}},
                                   {"windows-1250", "Central European", {"CP1250"}},
                                   {"windows-1251", "Cyrillic", {"CP1251"}},
                                   {"windows-1253", "Greek", {"CP1253"}},
                                   {"windows-1254", "Turkish", {"CP1254"}},
                                   {"windows-1255", "Hebrew", {"CP1255"}},
                                   {"windows-1256", "Arabic and Persian", {"CP1256"}},
                                   {"windows-1257", "Baltic", {"CP1257"}},
                                   {"gbk", "Simplified Chinese", {"GBK"}},
                                   {"big5", "Traditional Chinese", {"BIG5"}},
                                   {"shift-jis", "Japanese", {"CP932", "SHIFT_JIS"}},
                                   {"euc-kr", "Korean", {"CP949", "EUC-KR"}}};

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const int tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((0xFF80 >> tail) | (code >> (6 * tail)));
  for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw InputError("the UTF-16 text is cut off in the middle of a character");
  const auto unit = [&](std::size_t at) -> char32_t {
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800 && at + 2 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10) + (unit(at) & 0x3FF);
    } else if ((code & 0xF800) == 0xD800) {
      code = replacement;
    }
    append_utf8(text, code);
  }
  return text;
}

/// Whether the text is big-endian UTF-16, little-endian, or neither. Removes the mark.
std::optional<bool> utf16_order(std::string_view& bytes) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    const bool big_endian = bytes[0] == '\xFE';
    bytes.remove_prefix(2);
    return big_endian;
  }
  // Our formats start with ASCII, whose UTF-16 has a zero in every other byte.
  if (bytes.size() < 4 || bytes.size() % 2 != 0) return {};
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) return false;
  if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) return true;
  return {};
}

bool is_high(char byte) {
  return static_cast<unsigned char>(byte) >= 0x80;
}

/// Where the first byte stands that is not UTF-8, or else the size.
std::size_t first_stray(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    const std::size_t length = is_high(text[at]) ? character_length(text.substr(at)) : 1;
    if (length == 0) break;
    at += length;
  }
  return at;
}

bool is_ascii_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/// The end of the run of bytes above ASCII that starts at `at`.
std::size_t end_of_run(std::string_view bytes, std::size_t at) {
  while (at < bytes.size() && is_high(bytes[at])) ++at;
  return at;
}

/// Western text has its accents alone or in pairs within words. Other scripts come in longer runs, or need
/// bytes that in Windows-1252 are undefined or are signs that no word contains.
bool looks_western(std::string_view bytes, std::size_t first, std::size_t end) {
  const std::string_view run = bytes.substr(first, end - first);
  const bool after_letter = first > 0 && is_ascii_letter(bytes[first - 1]);
  const bool before_letter = end < bytes.size() && is_ascii_letter(bytes[end]);
  if (run.find_first_of("\x81\x82\x83\x88\x8D\x8F\x90\x98\x9D") != std::string_view::npos) return false;
  if (before_letter && run.find_first_of("\xA5\xAF\xB3\xB9\xBC\xBE") != std::string_view::npos) return false;
  if (after_letter && before_letter && run.find_first_of("\xA3\xBF") != std::string_view::npos) return false;
  const auto length = std::count_if(run.begin(), run.end(), [](char byte) { return byte != '\xA0'; });
  return length <= 1 + (after_letter || before_letter ? 1 : 0) + (after_letter && before_letter ? 1 : 0);
}

/// Where the first run stands that is neither UTF-8 nor likely to be Windows-1252.
std::optional<std::size_t> first_foreign_run(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const std::size_t end = end_of_run(bytes, at);
    if (first_stray(bytes.substr(at, end - at)) < end - at && !looks_western(bytes, at, end)) return at;
    at = end;
  }
  return {};
}

/// Gives nothing where the bytes are not text in this code page.
std::optional<std::string> from_code_page(std::string_view bytes, const CodePage& page) {
  if (page.iconv_names[0] == nullptr) return as_utf8(bytes);
  for (const char* name : page.iconv_names) {
    if (name == nullptr) break;
    iconv_t converter = iconv_open("UTF-8", name);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) continue;
    std::string text(3 * bytes.size(), '\0');
    char* from = const_cast<char*>(bytes.data());
    char* to = text.data();
    std::size_t left = bytes.size();
    std::size_t room = text.size();
    iconv(converter, &from, &left, &to, &room);
    iconv(converter, nullptr, nullptr, &to, &room);
    iconv_close(converter);
    if (left > 0) break;
    text.resize(text.size() - room);
    return text;
  }
  return {};
}

std::string line_at(std::string_view bytes, std::size_t at) {
  const std::string_view before = bytes.substr(0, at);
  const auto ends = [&](char end) { return std::count(before.begin(), before.end(), end); };
  return fmt::format("line {}", std::max(ends('\n'), ends('\r')) + 1);
}

/// Each choice shows what it would make of the cell at `at`.
[[noreturn]] void ask_for_encoding(std::string_view bytes, std::size_t at) {
  constexpr std::string_view ends = ",;\t\"\r\n";
  const std::size_t start = bytes.find_last_of(ends, at) + 1;
  const std::string_view cell = bytes.substr(start, bytes.find_first_of(ends, at) - start);
  Question question{"Which of these reads as it should?", "encoding"};
  for (const CodePage& page : code_pages) {
    const auto text = from_code_page(cell, page);
    if (!text) continue;
    question.choices.push_back({fmt::format("{} ({})", printable(*text, 16), page.script), page.name});
  }
  throw InputError(line_at(bytes, at) +
                       ": the text is not UTF-8, and does not look like Windows-1252; save it as UTF-8, or "
                       "name its encoding",
                   std::move(question));
}

std::string from_named_encoding(std::string_view bytes, std::string_view name) {
  std::vector<std::string> names;
  for (const CodePage& page : code_pages) {
    names.emplace_back(page.name);
    if (name != page.name) continue;
    if (auto text = from_code_page(bytes, page)) return std::move(*text);
    throw InputError(fmt::format("the file is not text in the encoding {}", name)).about("encoding");
  }
  throw InputError(fmt::format("the encoding must be {}, not {}", listed(names, "or"), in_quotes(name)))
      .about("encoding");
}

void require_text(std::string_view text) {
  if (text.starts_with("PK\3\4") || text.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("this is a workbook or an archive, not text; save the sheet as CSV");
  }
  const std::size_t zero = text.find('\0');
  if (zero == std::string_view::npos) return;
  throw InputError(line_at(text, zero), "a NUL byte stands here, so this is a binary file, not text");
}

void unify_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t at = kept; at < text.size(); ++at) {
    if (text[at] != '\r' || text[at + 1] != '\n') text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
  // DOS editors end a file with Ctrl-Z.
  if (text.ends_with('\x1A')) text.pop_back();
}

/// `from_legacy` is given text that is neither UTF-8 nor UTF-16.
template <class Decode>
std::string decoded(std::string_view bytes, const Decode& from_legacy) {
  if (bytes.size() > file_size_limit) {
    throw InputError(fmt::format("the file is larger than the limit of {} MB", file_size_limit >> 20));
  }
  std::string text;
  if (const auto big_endian = utf16_order(bytes)) {
    text = from_utf16(bytes, *big_endian);
    require_text(text);
  } else {
    require_text(bytes);
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    text = first_stray(bytes) == bytes.size() ? std::string(bytes) : from_legacy(bytes);
  }
  unify_line_ends(text);
  if (text.find_first_not_of(" \t\n") == std::string::npos) throw InputError("the file is empty");
  return text;
}

}  // namespace

std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return 1;
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  char32_t code = lead & (0xFF >> (length + 1));
  for (std::size_t i = 1; i < length; ++i) {
    if ((text[i] & 0xC0) != 0x80) return 0;
    code = code << 6 | (text[i] & 0x3F);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : length;
}

std::string as_utf8(std::string_view bytes) {
  // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
  constexpr std::u16string_view upper = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  while (!bytes.empty()) {
    const std::size_t sound = first_stray(bytes);
    text += bytes.substr(0, sound);
    const std::size_t end = end_of_run(bytes, sound);
    for (const unsigned char byte : bytes.substr(sound, end - sound)) {
      append_utf8(text, byte < 0xA0 ? upper[byte - 0x80] : byte);
    }
    bytes.remove_prefix(end);
  }
  return text;
}

std::string decode_text(std::string_view bytes) {
  return decoded(bytes, as_utf8);
}

std::string decode_data(std::string_view bytes, std::string_view encoding, Notes& notes) {
  return decoded(bytes, [&](std::string_view legacy) {
    if (!encoding.empty()) return from_named_encoding(legacy, encoding);
    if (const auto at = first_foreign_run(legacy)) ask_for_encoding(legacy, *at);
    notes.warn(fmt::format("The text on {} is not UTF-8, and is read as Windows-1252.",
                           line_at(legacy, first_stray(legacy))));
    return as_utf8(legacy);
  });
}

}  // namespace swarmlab
