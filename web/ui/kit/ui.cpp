#include "web/ui/kit/ui.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <cmath>

#include "web/ui/kit/painter.hpp"
#include "web/ui/kit/theme.hpp"

namespace swarmlab::web {
namespace {

constexpr double hint_delay = 450;

/// How far a press may slip, and still be one.
constexpr float slack = 8;

ImRect rect_of(const Box& box, float scale) {
  return {box.left * scale, box.top * scale, box.right * scale, box.bottom * scale};
}

}  // namespace

Ui::Ui(Fonts& fonts)
    : pen([&fonts](std::string_view words, Type type) { return fonts.width(words, type); }), fonts_(fonts) {}

double Ui::frame(const Display& display, double now, const Body& body) {
  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = std::max(static_cast<float>(now - now_) / 1000, 1e-5F);
  display_ = display;
  now_ = now;
  io.DisplaySize = ImFloor(rect_of(display.area, device_scale()).Max + ImVec2(0.5F, 0.5F));
  wait_ = infinity;
  redo_ = hint_.renewed = false;
  next_lit_ = no_item;
  next_top_depth_ = 0;
  tooltip_.clear();
  cursor = "default";
  to_reveal.reset();
  mirror_.start(display.scale);

  ImGui::NewFrame();
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) finger_kept_ = scroll_taken_ = false;
  window("page", body);
  draw_tooltip();
  ImGui::Render();

  if (!hint_.renewed) hint_ = {};
  if (std::exchange(lit_, next_lit_) != next_lit_) redo();
  if (std::exchange(top_depth_, next_top_depth_) != next_top_depth_) redo();
  return wait_;
}

void Ui::window(const std::string& id, const Body& body) {
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin(id.c_str(), nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoSavedSettings);
  ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  ImGui::PushClipRect({0, 0}, ImGui::GetIO().DisplaySize, false);
  body();
  flush();
  ImGui::PopClipRect();
  ImGui::End();
}

bool Ui::overlay(const Node& node, const Body& body) {
  flush();
  next_top_depth_ = std::max(next_top_depth_, ++depth_);
  bool open = true;
  window("layer " + std::to_string(depth_), [&] {
    group(node, body);
    const bool outside = ImGui::IsWindowHovered() && !node.box.contains(pointer());
    open = !(outside && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) && !key("Escape");
  });
  --depth_;
  return open;
}

void Ui::group(const Node& node, const Body& body) {
  mirror_.open(node);
  body();
  mirror_.close();
}

void Ui::clipped(const Box& box, const Body& body) {
  flush();
  const ImRect rect = rect_of(box, device_scale());
  ImGui::PushClipRect(rect.Min, rect.Max, true);
  body();
  flush();
  ImGui::PopClipRect();
}

void Ui::flush() {
  const Painter painter{*ImGui::GetWindowDrawList(), fonts_, device_scale(), display_.dark};
  for (const Shape& shape : pen.take()) painter.paint(shape);
}

void Ui::paint(const Shape& shape) {
  flush();
  Painter{*ImGui::GetWindowDrawList(), fonts_, device_scale(), display_.dark}.paint(shape);
}

Point Ui::pointer() const {
  const ImVec2 at = ImGui::GetIO().MousePos;
  return {at.x / device_scale(), at.y / device_scale()};
}

Point Ui::pressed_at() const {
  const ImVec2 at = ImGui::GetIO().MouseClickedPos[ImGuiMouseButton_Left];
  return {at.x / device_scale(), at.y / device_scale()};
}

bool Ui::by_finger() const {
  return ImGui::GetIO().MouseSource != ImGuiMouseSource_Mouse;
}

bool Ui::pointer_moved() const {
  return std::hypot(pointer().x - pressed_at().x, pointer().y - pressed_at().y) >= slack;
}

bool Ui::scrolls_instead() const {
  const float down = std::abs(pointer().y - pressed_at().y);
  return by_finger() && !finger_kept_ && down > slack && down > std::abs(pointer().x - pressed_at().x);
}

bool Ui::pointing_at(const Box& box) const {
  const ImRect rect = rect_of(box, device_scale());
  return ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
         ImGui::IsMouseHoveringRect(rect.Min, rect.Max);
}

bool Ui::key(std::string_view name) {
  if (events.key != name || depth_ < top_depth_) return false;
  events.key.clear();
  redo();
  return true;
}

Touch Ui::touch(const std::string& id, const Box& box) {
  const std::string path = mirror_.path_of({.id = id});
  const ImGuiID item = ImHashData(path.data(), path.size());
  const ImRect rect = rect_of(box, device_scale());
  Touch touch;
  if (!ImGui::ItemAdd(rect, item)) return touch;
  const bool was_held = ImGui::GetActiveID() == item;
  touch.clicked = ImGui::ButtonBehavior(rect, item, &touch.hovered, &touch.held) && !scrolls_instead();
  touch.began = touch.held && !was_held;
  touch.released = was_held && !touch.held;
  if (touch.released) redo();
  return touch;
}

Touch Ui::control(const Node& node) {
  describe(node);
  Touch used = touch(node.id.empty() ? node.name : node.id, node.box);
  if (used.hovered && !node.help.empty()) hint(node.help);
  if (node.disabled) return {};
  if (used.hovered) cursor = "pointer";
  if (!events.target.empty() && events.target == mirror_.path_of(node)) {
    used.clicked = true;
    used.entered = events.value;
    events.target.clear();
    redo();
  }
  return used;
}

void Ui::describe(const Node& node) {
  const ImVec2 centre = rect_of(node.box, device_scale()).GetCenter();
  mirror_.add(node, ImGui::GetCurrentWindow()->ClipRect.Contains(centre));
  if (!events.focused.empty() && events.focused == mirror_.path_of(node)) to_reveal = node.box;
}

void Ui::hint(const std::string& words) {
  if (by_finger()) return;
  if (hint_.words != words) hint_ = {words, now_};
  hint_.renewed = true;
  // Whoever presses a control knows what it does.
  if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) hint_.since = infinity;
  if (now_ >= hint_.since + hint_delay) return tooltip(words);
  wake_in(hint_.since + hint_delay - now_);
}

void Ui::draw_tooltip() {
  if (tooltip_.empty()) return;
  constexpr float line_height = 19;
  const std::vector<std::string> lines = pen.wrapped(tooltip_, 300, theme::body);
  float width = 0;
  for (const std::string& line : lines) width = std::max(width, pen.width(line, theme::body) + 22);
  const float height = line_height * static_cast<float>(lines.size()) + 14;
  const Point at = pointer();
  const float left = std::max(4.0F, std::min(at.x + 12, display_.area.right - width - 4));
  const bool below = at.y + 22 + height < display_.area.bottom && !by_finger();
  const float top = std::max(4.0F, below ? at.y + 22 : at.y - height - 22);
  pen.box({left, top, left + width, top + height}, {Role::text}, 7);
  float y = top + 7 - line_height / 2;
  for (const std::string& line : lines)
    pen.text({left + 11, y += line_height}, line, {Role::surface}, theme::body);
  const Painter painter{*ImGui::GetForegroundDrawList(), fonts_, device_scale(), display_.dark};
  for (const Shape& shape : pen.take()) painter.paint(shape);
}

}  // namespace swarmlab::web
