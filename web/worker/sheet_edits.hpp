#pragma once

#include "web/protocol/desk.hpp"

namespace swarmlab::web {

/// Does what a command asks of a sheet. A pasted block that does not fit is an InputError.
void edit_sheet(Sheet& sheet, const DeskCommand& command);

}  // namespace swarmlab::web
