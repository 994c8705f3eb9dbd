#include "web/worker/address.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>

#include "engine/core/study.hpp"
#include "engine/formats/encoding.hpp"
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

constexpr std::array<std::string_view, 3> lens_names{"plane", "slice", "keys"};
constexpr int most_changes = 1000;

int ordinal(std::string_view name, std::string_view text) {
  return static_cast<int>(parse_integer(name, text, 1, 100'000'000)) - 1;
}

template <class Enum>
Enum named(std::span<const std::string_view> names, std::string_view part, std::string_view value) {
  const auto found = std::find(names.begin(), names.end(), value);
  if (found != names.end()) return static_cast<Enum>(found - names.begin());
  throw InputError(fmt::format("{} must be {}, not {}", part, listed({names.begin(), names.end()}, "or"),
                               in_quotes(value)));
}

bool read_layout(Layout& layout, const std::string& key, const std::string& value) {
  if (key == "tab") {
    layout.tab = named<Tab>(tab_names, key, value);
  } else if (key == "view") {
    std::array<std::string_view, enlargeable_panels.size()> names;
    std::transform(enlargeable_panels.begin(), enlargeable_panels.end(), names.begin(), name_of);
    layout.enlarged = enlargeable_panels[named<std::size_t>(names, key, value)];
  } else if (key == "hide") {
    for (const std::string_view name : split(value, ','))
      layout.hidden.push_back(named<Panel>(panel_names, key, name));
  } else if (key == "present") {
    layout.presenting = parse_integer(key, value, 0, 1) == 1;
  } else {
    return false;
  }
  return true;
}

std::string layout_text(const Layout& layout) {
  std::string text;
  if (layout.tab != Tab::explore)
    text += fmt::format("&tab={}", tab_names[static_cast<std::size_t>(layout.tab)]);
  if (layout.enlarged) text += fmt::format("&view={}", name_of(*layout.enlarged));
  for (const Panel& panel : layout.hidden) {
    (text += &panel == layout.hidden.data() ? "&hide=" : ",") += name_of(panel);
  }
  return layout.presenting ? text + "&present=1" : text;
}

bool read_race(RaceEntry& race, const std::string& key, const std::string& value) {
  if (key == "lane") {
    const std::size_t comma = std::min(value.find(','), value.size());
    race.lanes.push_back({value.substr(0, comma), parse_settings(value.substr(comma))});
  } else if (key == "by") {
    race.by_time = named<int>(std::array<std::string_view, 2>{"evaluations", "time"}, key, value) == 1;
  } else if (key == "level") {
    race.level = static_cast<double>(parse_integer(key, value, 0, largest_seed));
  } else {
    return false;
  }
  return true;
}

std::string race_text(const RaceEntry& race) {
  std::string text;
  for (const Entrant& lane : race.lanes) {
    text += "&lane=" + percent_escaped(lane.algorithm);
    for (const auto& [key, value] : lane.settings)
      text += fmt::format(",{}={}", percent_escaped(key), percent_escaped(value));
  }
  if (race.by_time) text += "&by=time";
  return race.level > 0 ? text + fmt::format("&level={:.0f}", race.level) : text;
}

/// "at.12.inertia=0.5", or "give.12.4=0.3,-1.2" for particle 4's keys.
Change change_of(const std::string& key, const std::string& value) {
  const std::vector<std::string_view> words = split(key, '.');
  if (words.size() != 3 || words[2].empty())
    throw InputError(in_quotes(key) + " must be at.ITERATION.KEY or give.ITERATION.PARTICLE");
  Change change{parse_integer("the iteration of " + in_quotes(key), words[1], 0, most_iterations)};
  if (words[0] == "at") return {change.iteration, std::string(words[2]), value};
  change.member = ordinal("the particle of " + in_quotes(key), words[2]);
  for (const std::string_view word : split(value, ',')) {
    const auto number = parse_number(word);
    if (!number || std::abs(*number) > 1e100)
      throw InputError(in_quotes(key), in_quotes(word) + " is no key");
    change.keys.push_back(*number);
  }
  return change;
}

/// Returns whether the part is one of those that say what to look at.
bool read_choice(Choice& choice, const std::string& key, const std::string& value) {
  if (key == "member") {
    choice.member = ordinal(key, value);
  } else if (key == "show") {
    choice.pictured = value == "member";
    if (!choice.pictured) choice.named_plan = value;
  } else if (key == "decision") {
    choice.decision = ordinal(key, value);
    choice.pictured = true;
  } else if (key == "lens") {
    choice.lens = named<Lens>(lens_names, key, value);
  } else if (key == "across" || key == "up") {
    (key == "up" ? choice.up : choice.across) = ordinal(key, value);
  } else {
    return false;
  }
  return true;
}

std::string choice_text(const Choice& choice) {
  std::string text;
  if (choice.member > 0) text += fmt::format("&member={}", choice.member + 1);
  if (choice.pictured || !choice.named_plan.empty())
    text += "&show=" + (choice.pictured ? "member" : percent_escaped(choice.named_plan));
  if (choice.decision >= 0) text += fmt::format("&decision={}", choice.decision + 1);
  if (choice.lens != Lens::plane)
    text += fmt::format("&lens={}", lens_names[static_cast<std::size_t>(choice.lens)]);
  if (choice.lens == Lens::slice) text += fmt::format("&across={}&up={}", choice.across + 1, choice.up + 1);
  return text;
}

std::string change_text(const Change& change) {
  if (!change.key.empty())
    return fmt::format("&at.{}.{}={}", change.iteration, percent_escaped(change.key),
                       percent_escaped(change.value));
  std::string text = fmt::format("&give.{}.{}=", change.iteration, change.member + 1);
  for (const double key : change.keys) text += percent_escaped(exact_text(key)) + ',';
  text.pop_back();
  return text;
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
  } else if (key == "lesson") {
    address.lesson = value;
  } else if (key == "page") {
    address.page = ordinal(key, value);
  } else if (key == "evaluation") {
    address.evaluation = parse_integer(key, value, 1, largest_seed);
  } else if (key.starts_with("at.") || key.starts_with("give.")) {
    if (address.changes.size() == most_changes)
      throw InputError(fmt::format("a run takes at most {}", counted(most_changes, "change")));
    address.changes.push_back(change_of(key, value));
  } else if (!read_choice(address.choice, key, value) && !read_layout(address.layout, key, value) &&
             !read_race(address.race, key, value)) {
    throw InputError(fmt::format(
        "unknown part {}; choose from problem, instance, algorithm, seed, iteration, phase or set.KEY",
        in_quotes(key)));
  }
}

}  // namespace

void Address::stand_at(const Listing& listing, std::int64_t step) {
  iteration = listing.iteration_at(step);
  if (step != listing.step_after(iteration))
    phase = listing.line_at(step) + 1 - (iteration == 0 ? 0 : listing.setup);
}

std::int64_t Address::step_in(const Listing& listing) const {
  const int phases = iteration == 0 ? listing.setup : listing.loop();
  if (phase > phases)
    throw InputError(fmt::format("iteration {} has only {}", iteration, counted(phases, "phase")));
  return listing.step_after(iteration) - (phases - phase.value_or(phases));
}

Assignments parse_settings(std::string_view text) {
  std::string spaced(text);
  std::replace(spaced.begin(), spaced.end(), ',', ' ');
  Assignments settings;
  for (const std::string_view pair : split(spaced, ' ')) {
    if (pair.empty()) continue;
    const std::size_t sign = pair.find('=');
    if (sign == std::string_view::npos)
      throw InputError("a setting is written KEY=VALUE, not " + in_quotes(pair));
    settings.emplace_back(pair.substr(0, sign), pair.substr(sign + 1));
  }
  return settings;
}

std::string settings_text(const Assignments& settings, char separator) {
  std::string text;
  for (const auto& [key, value] : settings) text += fmt::format("{}{}={}", separator, key, value);
  return text.empty() ? text : text.substr(1);
}

Address parse_address(std::string_view text) {
  Address address;
  for (const std::string_view part : split(text, '&')) {
    if (part.empty()) continue;
    const std::size_t sign = std::min(part.find('='), part.size());
    read_part(address, unescaped(part.substr(0, sign)),
              unescaped(part.substr(std::min(sign + 1, part.size()))));
  }
  std::stable_sort(address.changes.begin(), address.changes.end(),
                   [](const Change& a, const Change& b) { return a.iteration < b.iteration; });
  return address;
}

std::string address_text(const Address& address) {
  std::string text = "problem=" + percent_escaped(address.problem);
  text += address.file.empty() ? "&instance=" + percent_escaped(address.instance)
                               : fmt::format("&file={}&part={}", percent_escaped(address.file), address.part);
  text += fmt::format("&algorithm={}&seed={}&iteration={}", percent_escaped(address.algorithm), address.seed,
                      address.iteration);
  if (address.phase) text += fmt::format("&phase={}", *address.phase);
  if (address.evaluation > 0) text += fmt::format("&evaluation={}", address.evaluation);
  for (const auto& [key, value] : address.settings)
    text += fmt::format("&set.{}={}", percent_escaped(key), percent_escaped(value));
  for (const Change& change : address.changes) text += change_text(change);
  if (!address.lesson.empty())
    text += fmt::format("&lesson={}&page={}", percent_escaped(address.lesson), address.page + 1);
  return text + choice_text(address.choice) + layout_text(address.layout) + race_text(address.race);
}

}  // namespace swarmlab::web
