#pragma once

#include "web/ui/app.hpp"
#include "web/ui/kit/widgets.hpp"

// The Data dialog: a preview of what was read, an editor, and the generators' forms.
namespace swarmlab::web {

void data_dialog(Ui& ui, App& app);

/// What the table and the map share.
struct SheetFocus {
  int row = -1;         ///< Lit in both.
  bool reveal = false;  ///< The table is still to scroll to it, …
  int column = -1;      ///< … and to this column.
};

/// Questions, the generator, the instance's single values and the notes, cut off the top of `rest`.
void draft_form(Ui& ui, RunLink& run, Box& rest);
void file_excerpt(Ui& ui, const DeskView& desk, Box& rest);
void stored_list(Ui& ui, RunLink& run, Box& rest);

void sheet_table(Ui& ui, RunLink& run, SheetFocus& focus, Box area);

bool has_map(const Sheet& sheet);
void sheet_map(Ui& ui, RunLink& run, SheetFocus& focus, Box area);

/// "job 3", or "depot".
std::string row_name(const Sheet& sheet, int row);

}  // namespace swarmlab::web
