#include <nlohmann/json.hpp>

#include "engine/formats/encoding.hpp"
#include "engine/problems/loading.hpp"
#include "web/worker/session.hpp"

namespace swarmlab::web {

void Session::open_file(const std::string& name, const std::string& bytes) {
  if (const auto lesson = tutor_.add_file(name, bytes)) {
    keepsakes_.push_back({Keepsake::Kind::lesson, name, decode_text(bytes), *lesson});
    obey_desk({DeskCommand::Act::close});
    return open_scene(tutor_.begin(*lesson, 0));
  }
  if (within(printable(name), [&] { return experiments::is_design(bytes); })) {
    within(printable(name), [&] { laboratory_.load(experiments::read_design(bytes)); });
    obey_desk({DeskCommand::Act::close});
    return arrange({.tab = Tab::experiment});
  }
  desk_.open({name, {{"", bytes}}});
  obey_desk({DeskCommand::Act::open});
}

void Session::open_workbook(const std::string& name, const std::string& sheets) {
  Upload upload{name};
  for (const Json& sheet : Json::parse(sheets)) upload.pages.push_back({sheet.at(0), sheet.at(1)});
  desk_.open(std::move(upload));
  obey_desk({DeskCommand::Act::open});
}

void Session::open_link(Address address, const std::string& instance) {
  const NamedInstance read = read_instance(instance, address.file);
  const Shelf& shelf = selection_.shelf();
  const Shelf::File same = shelf.holding(read);
  // Somebody else's link never replaces a file of the user's that has the same name.
  address.file = same ? same->name : shelf.free_name(address.file.empty() ? read.name : address.file);
  const Selection stocked = same ? selection_ : selection_.with_stored(ShelvedFile::of(address.file, read));
  keep_shelf(stocked.shelf(), Keepsake::Kind::linked_file);
  selection_ = stocked;
  open_address(address);
}

void Session::restore_file(const std::string& name, const std::string& record) {
  within("The stored instance " + in_quotes(name),
         [&] { selection_ = selection_.with_stored(ShelvedFile::from_record(name, record)); });
}

void Session::obey_desk(const DeskCommand& command) {
  using Act = DeskCommand::Act;
  desk_changed_ = true;
  if (command.act == Act::open && player_->playing()) player_->pause();
  if (command.act == Act::accept) return accept_draft(command.row == 1);
  if (command.act == Act::forget) return forget_file(command.name);
  if (command.act == Act::save_template) return deliveries_.push_back(desk_.csv_template(selection_));
  desk_.obey(command, selection_);
}

void Session::accept_draft(bool replace) {
  std::optional<Selection> accepted = desk_.accepted(selection_, replace);
  if (!accepted) return;
  restart(std::move(*accepted));
  desk_.obey({DeskCommand::Act::discard}, selection_);
  tutor_.leave();
  if (layout_.tab == Tab::lessons) layout_.tab = Tab::explore;
  if (awaited_ && awaited_->file == selection_.file_name())
    within("The address", [&] { open_address(Address(*awaited_)); });
}

void Session::forget_file(const std::string& name) {
  Selection without = selection_.without_file(name);
  if (name == selection_.file_name()) return restart(std::move(without));
  keep_shelf(without.shelf());
  selection_ = std::move(without);
  told_.setup = false;
}

void Session::keep_shelf(const Shelf& shelf, Keepsake::Kind kind) {
  for (const Shelf::File& file : selection_.shelf().files()) {
    if (file->own() && !shelf.named(file->name)) keepsakes_.push_back({kind, file->name});
  }
  for (const Shelf::File& file : shelf.files()) {
    if (file->own() && file != selection_.shelf().named(file->name))
      keepsakes_.push_back({kind, file->name, file->record()});
  }
}

}  // namespace swarmlab::web
