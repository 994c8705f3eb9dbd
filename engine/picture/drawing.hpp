#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/picture/geometry.hpp"
#include "engine/picture/ink.hpp"

namespace swarmlab {

inline constexpr int no_item = -1;

enum class Anchor : std::uint8_t { left, centre, right };

struct Type {
  float size = 13;
  bool bold = false;
};

struct Shape {
  enum class Kind : std::uint8_t {
    box,   ///< Two corners; `size` rounds them.
    disc,  ///< A centre; `size` is the radius.
    path,
    dashes,
    polygon,  ///< Fanned out from its first point.
    band,     ///< Pairs of an upper and a lower point, from left to right.
    text,     ///< A point at the height of the text's middle.
  };

  Kind kind = Kind::box;
  std::vector<Point> points;
  Ink ink;
  float size = 0;
  float stroke = 0;  ///< A box or a disc is filled where this is 0.
  std::string text;
  Type type;
  Anchor anchor = Anchor::left;

  std::uint64_t key = 0;  ///< Where it is not 0, the shape glides from its namesake in the last drawing.
  int item = no_item;     ///< Pointing at the shape lights this item everywhere.
  std::string tooltip;
  std::string opens;  ///< The title of the NamedPlan that a click shows.

  Shape& moving(std::string_view part, std::int64_t identity);
  Shape& about(int about_item, std::string about_tooltip = "");
  Shape& outlined(float width);
};

/// Shapes from back to front, which the page and SVG draw alike.
using Drawing = std::vector<Shape>;

using TextWidth = std::function<float(std::string_view, Type)>;

/// A generous guess for where no font is at hand.
float estimated_width(std::string_view text, Type type);

/// Adds shapes to a drawing. A returned shape can be amended until the next one is added.
class Pen {
 public:
  explicit Pen(TextWidth measure = estimated_width) : measure_(std::move(measure)) {}

  Shape& box(const Box& area, Ink ink, float rounding = 0);
  Shape& disc(Point centre, float radius, Ink ink);
  Shape& path(std::vector<Point> points, Ink ink, float stroke = 1);
  Shape& dashes(std::vector<Point> points, Ink ink, float stroke = 1);
  Shape& polygon(std::vector<Point> points, Ink ink);
  Shape& band(std::vector<Point> points, Ink ink);
  Shape& text(Point at, std::string words, Ink ink, Type type = {}, Anchor anchor = Anchor::left);
  Shape& star(Point centre, float radius, Ink ink);
  Shape& diamond(Point centre, float radius, Ink ink);
  void arrow(Point from, Point to, Ink ink, float stroke);

  float width(std::string_view words, Type type = {}) const { return measure_(words, type); }

  /// The words, cut short with an ellipsis where they are wider than `room`.
  std::string fitted(std::string_view words, float room, Type type = {}) const;

  /// The words broken into lines no wider than `room`.
  std::vector<std::string> wrapped(std::string_view words, float room, Type type = {}) const;

  Drawing take() { return std::exchange(shapes_, {}); }

  /// A pen with the same font and no shapes.
  Pen blank() const { return Pen(measure_); }

 private:
  Shape& add(Shape shape) { return shapes_.emplace_back(std::move(shape)); }

  TextWidth measure_;
  Drawing shapes_;
};

}  // namespace swarmlab
