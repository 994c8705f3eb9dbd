#pragma once

#include <any>
#include <map>
#include <optional>

#include "engine/core/candidate.hpp"
#include "web/ui/kit/fonts.hpp"
#include "web/ui/kit/mirror.hpp"

namespace swarmlab::web {

/// The window, and what its user prefers.
struct Display {
  Box area;           ///< In the layout's pixels.
  float scale = 1;    ///< CSS pixels to one of the layout's.
  float density = 1;  ///< Device pixels to a CSS pixel.
  bool dark = false;
  bool calm = false;  ///< Reduced motion.
};

/// What has happened since the last frame, besides the pointer, which ImGui follows. Whoever uses a part
/// takes it away.
struct Events {
  std::string key;      ///< "Space", "Shift+ArrowRight".
  Point wheel;          ///< In the layout's pixels.
  bool pinch = false;   ///< The wheel means to zoom.
  std::string target;   ///< The path of a node that was used through the DOM, …
  std::string value;    ///< … and what it was set to.
  std::string focused;  ///< The path of a node to scroll into sight.
};

/// What the user does to a control.
struct Touch {
  bool hovered = false;
  bool held = false;
  bool began = false;
  bool released = false;  ///< Also away from the control.
  bool clicked = false;   ///< By pointer, or through the DOM.
  std::optional<std::string> entered;
};

/// One frame's drawing and input, in the layout's pixels. ImGui does the hit testing, the layers and the
/// triangles; no text passes through its format strings or its labels.
class Ui {
 public:
  using Body = std::function<void()>;

  explicit Ui(Fonts& fonts);

  /// Runs a frame. Returns the milliseconds until it needs another, up to infinity.
  double frame(const Display& display, double now, const Body& body);

  const Display& display() const { return display_; }
  double now() const { return now_; }
  void wake_in(double milliseconds) { wait_ = std::min(wait_, milliseconds); }

  /// Asks for another frame before anything is shown, because something changed after it was drawn.
  void redo() { redo_ = true; }
  bool needs_redo() const { return redo_; }

  Point pointer() const;
  Point pressed_at() const;
  bool by_finger() const;

  /// Whether the pointer has left the place where it went down.
  bool pointer_moved() const;
  bool tapped(const Touch& touch) const { return touch.clicked && !pointer_moved(); }

  /// Whether the page scrolls under this finger, which then is no click or drag of a control's own.
  bool scrolls_instead() const;

  /// The finger that is down drags something, and must not scroll.
  void keep_finger() { finger_kept_ = true; }

  /// Whether the caller is the first since the last press to ask: the innermost scroller, that is.
  bool first_to_scroll() { return !std::exchange(scroll_taken_, true); }

  bool pointing_at(const Box& box) const;

  /// Whether the key was pressed, and no layer above has the keyboard.
  bool key(std::string_view name);

  /// Mirrors a control, and gives it the pointer and its tooltip.
  Touch control(const Node& node);

  /// The pointer alone, for an area that is no control.
  Touch touch(const std::string& id, const Box& box);

  void describe(const Node& node);
  void group(const Node& node, const Body& body);
  void clipped(const Box& box, const Body& body);

  /// A layer above all that came before, which takes all input. Returns false once the user dismisses it, by
  /// Escape or a press outside the node's box.
  bool overlay(const Node& node, const Body& body);

  /// Paints at once, above whatever `pen` has drawn.
  void paint(const Shape& shape);

  void tooltip(std::string words) { tooltip_ = std::move(words); }

  /// A tooltip that waits for the pointer to rest.
  void hint(const std::string& words);

  /// The item pointed at, which lights up in every panel.
  int lit() const { return lit_; }
  void light(int item) { next_lit_ = item; }

  /// State that outlives the frame, under an id within the current group.
  template <class State>
  State& state(const std::string& id) {
    std::any& slot = states_[mirror_.path_of({.id = id})];
    return slot.type() == typeid(State) ? std::any_cast<State&>(slot) : slot.emplace<State>();
  }

  /// The box of a node that has just taken the keyboard's focus, for whoever scrolls it.
  std::optional<Box> to_reveal;

  Pen pen;
  Events events;
  std::string cursor;

  std::string mirror_json() const { return mirror_.json(); }

 private:
  struct Hint {
    std::string words;
    double since = 0;
    bool renewed = false;
  };

  void window(const std::string& id, const Body& body);
  void flush();
  void draw_tooltip();
  float device_scale() const { return display_.scale * display_.density; }

  Fonts& fonts_;
  Mirror mirror_;
  Display display_;
  std::map<std::string, std::any> states_;
  double now_ = 0;
  double wait_ = infinity;
  bool redo_ = false;
  bool finger_kept_ = false;
  bool scroll_taken_ = false;
  std::string tooltip_;
  Hint hint_;
  int lit_ = no_item;
  int next_lit_ = no_item;
  int depth_ = 0;
  int top_depth_ = 0;  // Of the last frame.
  int next_top_depth_ = 0;
};

}  // namespace swarmlab::web
