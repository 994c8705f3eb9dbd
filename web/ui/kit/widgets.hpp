#pragma once

#include "engine/core/parameters.hpp"
#include "web/ui/kit/cut.hpp"
#include "web/ui/kit/icons.hpp"
#include "web/ui/kit/theme.hpp"
#include "web/ui/kit/ui.hpp"

namespace swarmlab::web {

struct Button {
  enum class Look : std::uint8_t { outlined, primary, link, bare };

  std::string name;
  std::string help;
  Look look = Look::outlined;
  Icon icon = Icon::none;  ///< It stands alone where the name does not fit beside it.
  bool disabled = false;
  std::string id;  ///< For a button whose name changes.
};

float width_of(const Ui& ui, const Button& button);
bool button(Ui& ui, const Box& box, const Button& button);

/// Cuts a button of its natural width off one end of `row`.
bool button_left(Ui& ui, Box& row, const Button& spec);
bool button_right(Ui& ui, Box& row, const Button& spec);

/// Cuts a small, bare button off the right of `row`.
bool icon_button(Ui& ui, Box& row, Icon icon, const std::string& name, bool disabled = false);

enum class History : std::uint8_t { stay, undo, redo };

/// Cuts Undo and Redo off the right of `row`, and listens for their keys.
History history_buttons(Ui& ui, Box& row, bool can_undo, bool can_redo);

float width_of(const Ui& ui, const std::vector<std::string>& choices);

/// A row of exclusive choices. Returns the one pressed.
std::optional<int> segments(Ui& ui, const Box& box, const std::string& name,
                            const std::vector<std::string>& choices, int chosen);

/// Returns whether it was pressed.
bool checkbox(Ui& ui, const Box& box, const std::string& name, bool checked);

/// A line of text that a real input covers while it is edited. Returns what was entered.
std::optional<std::string> field(Ui& ui, const Box& box, const std::string& name, const std::string& value,
                                 const std::string& example = "");

struct Slider {
  std::string name;
  std::string help;
  Range range;
  double step = 1;
  double value = 0;
  std::string spoken;  ///< The value in words, where the number alone would not do.
};

struct Slid {
  double value = 0;  ///< Where the knob stands.
  bool dragging = false;
  bool committed = false;  ///< Let go, or set by keyboard.
};

/// The knob's centre runs from `slider_margin` inside one end of the box to as far inside the other.
inline constexpr float slider_margin = 9;
Slid slider(Ui& ui, const Box& box, const Slider& slider);

/// One line, cut to fit.
void label(Ui& ui, const Box& box, std::string_view words, Type type = theme::body, Role role = Role::text);

/// Cuts one line's width off the left of `row`.
void label_left(Ui& ui, Box& row, std::string_view words, Type type = theme::body, Role role = Role::text);

float paragraph_height(const Ui& ui, std::string_view words, float width, Type type = theme::body);

/// Cuts wrapped text off the top of `area`, and mirrors it as `node`, which is named by the words.
void paragraph(Ui& ui, Box& area, Node node, Type type = theme::body, Role role = Role::text);

/// Cuts the title of a part of a form off the top of `rest`.
void form_heading(Ui& ui, Box& rest, const std::string& title);

void progress_bar(Ui& ui, Box box, double share, Role role);

/// Draws a card, and returns the room inside it.
Box card_frame(Ui& ui, const Box& box);

/// The bar along the top or the bottom of the page, ruled off on the side that faces the cards.
void bar_frame(Ui& ui, const Box& box, float rule_y);

/// For menus and dialogs.
void raised_frame(Ui& ui, const Box& box);

/// Shows `height` of content in `area`, by wheel, finger, bar or focus. `body` gets the content's box.
void scroller(Ui& ui, const Box& area, float height, const std::function<void(Box)>& body);

/// A scroller around whatever `body` cuts off the top of its box. Returns the content's height.
float flow(Ui& ui, const Box& area, const std::function<void(Box&)>& body);

/// The largest box for a dialog of this width.
Box dialog_room(const Ui& ui, float width);

/// Modal. Returns whether it stays open.
bool fixed_dialog(Ui& ui, const std::string& title, const Box& box,
                  const std::function<void(Box& heading, Box& rest)>& body);

/// One as tall as its content.
bool dialog(Ui& ui, const std::string& title, float width, const std::function<void(Box&)>& body);

}  // namespace swarmlab::web
