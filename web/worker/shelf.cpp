#include "web/worker/shelf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/core/find_named.hpp"
#include "engine/formats/encoding.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"

namespace swarmlab::web {
namespace {

/// Every load of the page reads them all.
constexpr std::size_t most_shelved_bytes = std::size_t{128} << 20;

constexpr const char* record_format = "swarmlab-stored-file";

}  // namespace

ShelvedFile ShelvedFile::of(std::string name, const NamedInstance& instance) {
  return {std::move(name), instance.json().dump(), instance.problem};
}

ShelvedFile ShelvedFile::from_record(const std::string& name, const std::string& record) {
  const Json document = Json::parse(record, nullptr, false);
  if (!document.is_object()) throw InputError("it is damaged");
  const Field top(document);
  require_format(top, record_format, 1);
  ShelvedFile file{name, top["text"].text(), &find_named(problems(), top["problem"].text(), "problem"),
                   static_cast<int>(top["count"].integer(1, 100'000'000))};
  for (const Field& answer : top["answers"].list("answer", 0, 1000))
    file.answers.emplace_back(answer["option"].text(), answer["value"].text());
  if (top.has("credit")) file.credit = top["credit"].text();
  return file;
}

std::string ShelvedFile::record() const {
  Json list = Json::array();
  for (const auto& [option, value] : answers) list.push_back({{"option", option}, {"value", value}});
  return Json{{"format", record_format}, {"version", 1},    {"problem", problem->name},
              {"count", count},          {"answers", list}, {"text", text}}
      .dump();
}

NamedInstance ShelvedFile::part(int number) const {
  ReadOptions options;
  for (const auto& [option, value] : answers) options.answer(option, value);
  options.instance = number;
  return read_instance(text, name, options);
}

Shelf::File Shelf::named(std::string_view name) const {
  const auto found =
      std::find_if(files_.begin(), files_.end(), [&](const File& file) { return file->name == name; });
  return found == files_.end() ? nullptr : *found;
}

Shelf::File Shelf::holding(const NamedInstance& instance) const {
  const std::string json = instance.json().dump();
  for (const File& file : files_) {
    if (file->problem != instance.problem || file->count != instance.count) continue;
    // Only a file that could have given the instance its name is worth reading.
    const bool likely = instance.name.starts_with(file->name.substr(0, file->name.rfind('.')));
    if (file->text == json || (likely && file->part(instance.number).json().dump() == json)) return file;
  }
  return nullptr;
}

std::string Shelf::free_name(const std::string& name) const {
  std::string free = name;
  for (int copy = 2; named(free); ++copy) free = fmt::format("{} ({})", name, copy);
  return free;
}

Shelf::File Shelf::put(ShelvedFile file) {
  std::size_t bytes = file.text.size();
  for (const File& other : files_) bytes += other->name == file.name ? 0 : other->text.size();
  if (bytes > most_shelved_bytes || file.text.size() > file_size_limit) {
    throw InputError(printable(file.name),
                     fmt::format("the page keeps {} MB of your instances, and {} MB in one. Under Data, "
                                 "remove some or make this one smaller",
                                 most_shelved_bytes >> 20, file_size_limit >> 20));
  }
  if (File same = named(file.name); same && same->text == file.text && same->answers == file.answers)
    return same;
  remove(file.name);
  const auto place = std::find_if(files_.begin(), files_.end(), [&](const File& other) {
    return file.own() && (!other->own() || file.name < other->name);
  });
  return *files_.insert(place, std::make_shared<const ShelvedFile>(std::move(file)));
}

void Shelf::remove(std::string_view name) {
  std::erase_if(files_, [&](const File& file) { return file->name == name; });
}

}  // namespace swarmlab::web
