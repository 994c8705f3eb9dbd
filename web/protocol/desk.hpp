#pragma once

#include <optional>

#include "engine/core/parameters.hpp"
#include "engine/formats/question.hpp"
#include "engine/formats/sheet.hpp"

// The desk is where data is previewed, edited or generated, before it replaces the instance on screen.
namespace swarmlab::web {

struct DeskCommand {
  enum class Act : std::uint8_t {
    open,   ///< On the draft that was left, or else on the instance on screen.
    close,  ///< Keeps an edited draft for later.
    discard,
    take_shown,  ///< The instance on screen.
    accept,      ///< In place of a stored namesake where `row` is 1.
    undo,
    redo,
    generate,       ///< The `row`-th of DeskView::generators.
    set_generator,  ///< `name`, or the seed where that is empty, to `text`.
    answer,         ///< The `row`-th question with `text`.
    rename,
    set_setting,  ///< The `row`-th.
    set_cells,    ///< From `row` and `column` on: `text` may be a block of pasted cells.
    move_place,   ///< `row` to x = `name` and y = `text`.
    add_place,    ///< A copy of `row` there.
    copy_row,
    erase_row,
    resize_series,  ///< Grows it where `row` is 1.
    save_template,
    forget,  ///< The stored file `name`.
  };

  Act act = Act::open;
  int row = 0;
  int column = 0;
  std::string name;
  std::string text;
};

struct Answered {
  Question question;
  std::string answer;
};

struct GeneratorForm {
  int problem = 0;  ///< Among DeskView::generators.
  std::vector<Parameter> parameters;
  std::int64_t seed = 1;
};

struct DeskView {
  /// Why the draft is no instance, and the cell to blame where there is one.
  struct Fault {
    std::string words;
    int row = -1;
    int column = -1;
  };

  bool open = false;
  int source = 0;      ///< Changes whenever the draft comes from somewhere new.
  std::string origin;  ///< "From jobs.csv".
  std::vector<Answered> questions;
  std::optional<GeneratorForm> generator;
  std::vector<std::string> generators;  ///< The titles of the problems that have one.
  std::string problem;                  ///< The title of the one whose template is on offer.
  Sheet sheet;
  bool editable = false;
  std::vector<std::string> excerpt;   ///< A file's first lines, while they are no instance.
  std::vector<std::string> warnings;  ///< Of something dropped, guessed or invented.
  std::vector<std::string> notes;
  std::string summary;  ///< Empty where there is nothing to accept.
  Fault fault;
  std::string namesake;   ///< A stored file that accepting could replace, …
  bool revision = false;  ///< … and whether the draft was made from it.
  bool can_undo = false;
  bool can_redo = false;
  std::vector<std::string> stored;
};

/// Something for the browser to keep over a reload.
struct Keepsake {
  enum class Kind : std::uint8_t {
    file,
    linked_file,  ///< The link still holds it, so a failure to keep it is no loss.
    lesson
  };

  Kind kind = Kind::file;
  std::string name;
  std::string text;  ///< Empty to forget it.
  std::string id;    ///< A lesson's.
};

}  // namespace swarmlab::web
