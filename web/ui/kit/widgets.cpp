#include "web/ui/kit/widgets.hpp"

#include <cmath>

#include "engine/formats/numbers.hpp"

namespace swarmlab::web {
namespace {

constexpr float icon_room = 21;

Type type_of(const Button& button) {
  return button.look == Button::Look::primary ? theme::strong : theme::body;
}

void draw_button(Ui& ui, const Box& box, const Button& spec, const Touch& touch) {
  using Look = Button::Look;
  const float shade = touch.held ? 0.14F : touch.hovered ? 0.07F : 0;
  if (spec.look == Look::primary)
    ui.pen.box(box, Ink{Role::accent}.faded(spec.disabled ? 0.5F : 1), theme::control_rounding);
  if (spec.look == Look::outlined)
    ui.pen.box(box, Ink{Role::muted}.faded(0.35F), theme::control_rounding).outlined(1);
  if (shade > 0) ui.pen.box(box, Ink{Role::text}.faded(shade), theme::control_rounding);
  const Role role = spec.look == Look::primary ? Role::surface
                    : spec.look == Look::link  ? Role::accent
                    : spec.look == Look::bare  ? Role::muted
                                               : Role::text;
  const Ink ink = Ink{role}.faded(spec.disabled && spec.look != Look::primary ? 0.4F : 1);
  const Point centre = box.centre();
  const float words = ui.pen.width(spec.name, type_of(spec));
  if (spec.icon == Icon::none) {
    ui.pen.text(centre, ui.pen.fitted(spec.name, box.width() - 4, type_of(spec)), ink, type_of(spec),
                Anchor::centre);
  } else if (words + icon_room + 12 > box.width()) {
    draw_icon(ui.pen, spec.icon, centre, ink);
  } else {
    const float left = centre.x - (words + icon_room) / 2;
    draw_icon(ui.pen, spec.icon, {left + 7, centre.y}, ink);
    ui.pen.text({left + icon_room, centre.y}, spec.name, ink, type_of(spec));
  }
}

float leading_of(Type type) {
  return std::round(type.size * 1.42F);
}

/// The nearest multiple of the step, free of the noise that multiplying leaves.
double snapped(const Slider& slider, double value) {
  const double steps = std::round(value / slider.step);
  return std::clamp(slider.step < 1 ? steps / std::round(1 / slider.step) : steps * slider.step,
                    slider.range.low, slider.range.high);
}

}  // namespace

float width_of(const Ui& ui, const Button& button) {
  const float margins = button.look == Button::Look::link || button.look == Button::Look::bare ? 14 : 28;
  return ui.pen.width(button.name, type_of(button)) + margins + (button.icon == Icon::none ? 0 : icon_room);
}

bool button(Ui& ui, const Box& box, const Button& button) {
  const Touch touch = ui.control({.role = "button",
                                  .name = button.name,
                                  .box = box,
                                  .id = button.id,
                                  .help = button.help,
                                  .disabled = button.disabled});
  draw_button(ui, box, button, touch);
  return touch.clicked;
}

bool button_left(Ui& ui, Box& row, const Button& spec) {
  return button(ui, cut_left(row, width_of(ui, spec), 8), spec);
}

bool button_right(Ui& ui, Box& row, const Button& spec) {
  return button(ui, cut_right(row, width_of(ui, spec), 8), spec);
}

bool icon_button(Ui& ui, Box& row, Icon icon, const std::string& name, bool disabled) {
  return button(ui, middle_of(cut_right(row, 27), 27), {name, name, Button::Look::bare, icon, disabled});
}

History history_buttons(Ui& ui, Box& row, bool can_undo, bool can_redo) {
  const bool redo = button_right(ui, row, {"Redo", "Ctrl+Y", Button::Look::link, Icon::none, !can_redo}) ||
                    ui.key("Ctrl+y");
  const bool undo = button_right(ui, row, {"Undo", "Ctrl+Z", Button::Look::link, Icon::none, !can_undo}) ||
                    ui.key("Ctrl+z");
  return redo ? History::redo : undo ? History::undo : History::stay;
}

float width_of(const Ui& ui, const std::vector<std::string>& choices) {
  float width = 4;
  for (const std::string& choice : choices) width += ui.pen.width(choice, theme::note) + 20;
  return width;
}

std::optional<int> segments(Ui& ui, const Box& box, const std::string& name,
                            const std::vector<std::string>& choices, int chosen) {
  std::optional<int> pressed;
  ui.pen.box(box, {Role::inset}, theme::control_rounding);
  const float squeeze = (box.width() - 4) / (width_of(ui, choices) - 4);
  Box rest = box.inset(2, 2);
  ui.group({"group", name, box}, [&] {
    for (int index = 0; index < std::ssize(choices); ++index) {
      const Box part = cut_left(rest, squeeze * (ui.pen.width(choices[index], theme::note) + 20));
      const Touch touch = ui.control({.role = "toggle",
                                      .name = choices[index],
                                      .box = part,
                                      .id = std::to_string(index),
                                      .chosen = index == chosen});
      if (index == chosen) {
        ui.pen.box(part, {Role::surface}, 5);
        ui.pen.box(part, {Role::grid}, 5).outlined(1);
      }
      const Role role = index == chosen ? Role::accent : touch.hovered ? Role::text : Role::muted;
      ui.pen.text(part.centre(), ui.pen.fitted(choices[index], part.width() - 2, theme::note), {role},
                  theme::note, Anchor::centre);
      if (touch.clicked) pressed = index;
    }
  });
  return pressed;
}

bool checkbox(Ui& ui, const Box& box, const std::string& name, bool checked) {
  const Touch touch = ui.control({.role = "checkbox", .name = name, .box = box, .chosen = checked});
  Box row = box;
  const Box square = middle_of(cut_left(row, 18, 8), 18);
  ui.pen.box(square, {checked || touch.hovered ? Role::accent : Role::muted}, 4).outlined(checked ? 0 : 1.5F);
  if (checked) draw_icon(ui.pen, Icon::tick, square.centre(), {Role::surface});
  label(ui, row, name);
  return touch.clicked;
}

std::optional<std::string> field(Ui& ui, const Box& box, const std::string& name, const std::string& value,
                                 const std::string& example) {
  // Numbers stand to the right and words to the left.
  const bool words = box.width() > 165;
  const Touch touch = ui.control(
      {.role = "textbox", .name = name, .box = box, .id = name + " field", .value = value, .chosen = words});
  ui.pen.box(box, {touch.hovered ? Role::band : Role::inset}, 5);
  if (words) {
    label(ui, box.inset(8, 0), value.empty() ? example : value, theme::body,
          value.empty() ? Role::muted : Role::text);
    return touch.entered;
  }
  const Type type = ui.pen.width(value, theme::strong) > box.width() - 8 ? Type{12, true} : theme::strong;
  ui.pen.text({box.right - 6, box.centre().y}, ui.pen.fitted(value, box.width() - 8, type), {Role::text},
              type, Anchor::right);
  return touch.entered;
}

Slid slider(Ui& ui, const Box& box, const Slider& slider) {
  const auto [low, high] = slider.range;
  const Touch touch = ui.control({.role = "slider",
                                  .name = slider.name,
                                  .box = box,
                                  .value = slider.spoken,
                                  .help = slider.help,
                                  .range = {low, high, slider.step, std::clamp(slider.value, low, high)}});
  const Box track = middle_of(box.inset(slider_margin, 0), 4);
  Slid slid{slider.value};
  if (touch.entered) {
    slid = {snapped(slider, parse_number(*touch.entered).value_or(slider.value)), false, true};
  } else if ((touch.held || touch.released) && !ui.scrolls_instead()) {
    slid = {snapped(slider, low + (high - low) * (ui.pointer().x - track.left) / track.width()), touch.held,
            touch.released};
  }
  const double share = high > low ? std::clamp((slid.value - low) / (high - low), 0.0, 1.0) : 0;
  const Point knob{track.left + track.width() * static_cast<float>(share), track.centre().y};
  ui.pen.box(track, {Role::grid}, 2);
  ui.pen.box({track.left, track.top, knob.x, track.bottom}, {Role::accent}, 2);
  if (touch.hovered || touch.held) ui.pen.disc(knob, 11, Ink{Role::accent}.faded(0.18F));
  ui.pen.disc(knob, 7.5F, {Role::accent});
  ui.pen.disc(knob, 5.8F, {Role::surface});
  return slid;
}

void label(Ui& ui, const Box& box, std::string_view words, Type type, Role role) {
  ui.pen.text(left_middle(box), ui.pen.fitted(words, box.width(), type), {role}, type);
}

void label_left(Ui& ui, Box& row, std::string_view words, Type type, Role role) {
  label(ui, cut_left(row, std::min(ui.pen.width(words, type) + 0.5F, row.width()), 10), words, type, role);
}

float paragraph_height(const Ui& ui, std::string_view words, float width, Type type) {
  return leading_of(type) * static_cast<float>(ui.pen.wrapped(words, width, type).size());
}

void paragraph(Ui& ui, Box& area, Node node, Type type, Role role) {
  node.box = area;
  for (std::string& line : ui.pen.wrapped(node.name, area.width(), type)) {
    ui.pen.text(left_middle(cut_top(area, leading_of(type))), std::move(line), {role}, type);
  }
  node.box.bottom = area.top;
  ui.describe(node);
}

void form_heading(Ui& ui, Box& rest, const std::string& title) {
  rest.top += 10;
  paragraph(ui, rest, {"text", title}, theme::strong);
  rest.top += 3;
}

void progress_bar(Ui& ui, Box box, double share, Role role) {
  ui.pen.box(box, {Role::grid}, 2);
  if (share > 0) ui.pen.box(cut_left(box, box.width() * static_cast<float>(share)), {role}, 2);
}

void bar_frame(Ui& ui, const Box& box, float rule_y) {
  ui.pen.box(box, {Role::surface});
  ui.pen.path({{box.left, rule_y}, {box.right, rule_y}}, {Role::grid});
}

Box card_frame(Ui& ui, const Box& box) {
  ui.pen.box(box, {Role::surface}, theme::card_rounding);
  ui.pen.box(box, {Role::grid}, theme::card_rounding).outlined(1);
  return {box.left + theme::padding, box.top + 8, box.right - theme::padding, box.bottom - 10};
}

void raised_frame(Ui& ui, const Box& box) {
  for (int ring = 1; ring <= 6; ++ring) {
    const auto spread = static_cast<float>(2 * ring);
    const Box shadow{box.left - spread, box.top - spread + 4, box.right + spread, box.bottom + spread + 4};
    ui.pen.box(shadow,
               Ink{ui.display().dark ? Role::page : Role::text}.faded(ui.display().dark ? 0.12F : 0.016F),
               theme::card_rounding + spread);
  }
  card_frame(ui, box);
}

}  // namespace swarmlab::web
