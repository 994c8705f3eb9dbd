#include "web/worker/address.hpp"

#include <fmt/core.h>

#include <cctype>

#include "engine/core/study.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::web {
namespace {

std::string unescaped(std::string_view text) {
  std::string bytes;
  const auto hex_at = [&](std::size_t at) {
    return at < text.size() && std::isxdigit(static_cast<unsigned char>(text[at]));
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '%' && hex_at(at + 1) && hex_at(at + 2)) {
      bytes += static_cast<char>(std::stoi(std::string(text.substr(at + 1, 2)), nullptr, 16));
      at += 2;
    } else {
      bytes += text[at];
    }
  }
  return as_utf8(bytes);
}

std::string percent_escaped(std::string_view text) {
  std::string safe;
  for (const unsigned char byte : text) {
    const bool plain = std::isalnum(byte) || byte == '-' || byte == '.' || byte == '_';
    safe += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return safe;
}

void read_part(Address& address, const std::string& key, const std::string& value) {
  if (key == "problem") {
    address.problem = value;
  } else if (key == "instance") {
    address.instance = value;
  } else if (key == "file") {
    address.file = value;
  } else if (key == "part") {
    address.part = static_cast<int>(parse_integer(key, value, 1, 100'000'000));
  } else if (key == "algorithm") {
    address.algorithm = value;
  } else if (key == "seed") {
    address.seed = parse_integer(key, value, 0, largest_seed);
  } else if (key == "iteration") {
    address.iteration = parse_integer(key, value, 0, most_iterations);
  } else if (key == "phase") {
    address.phase = static_cast<int>(parse_integer(key, value, 1, 1000));
  } else if (key.starts_with("set.")) {
    address.settings.emplace_back(key.substr(4), value);
  } else {
    throw InputError(fmt::format(
        "unknown part {}; choose from problem, instance, algorithm, seed, iteration, phase or set.KEY",
        in_quotes(key)));
  }
}

}  // namespace

Address parse_address(std::string_view text) {
  Address address;
  for (const std::string_view part : split(text, '&')) {
    if (part.empty()) continue;
    const std::size_t sign = std::min(part.find('='), part.size());
    read_part(address, unescaped(part.substr(0, sign)),
              unescaped(part.substr(std::min(sign + 1, part.size()))));
  }
  return address;
}

std::string address_text(const Address& address) {
  std::string text = "problem=" + address.problem;
  text += address.file.empty() ? "&instance=" + address.instance
                               : fmt::format("&file={}&part={}", percent_escaped(address.file), address.part);
  text +=
      fmt::format("&algorithm={}&seed={}&iteration={}", address.algorithm, address.seed, address.iteration);
  if (address.phase) text += fmt::format("&phase={}", *address.phase);
  for (const auto& [key, value] : address.settings)
    text += fmt::format("&set.{}={}", key, percent_escaped(value));
  return text;
}

}  // namespace swarmlab::web
