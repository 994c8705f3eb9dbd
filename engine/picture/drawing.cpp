#include "engine/picture/drawing.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/formats/text.hpp"

namespace swarmlab {

Shape& Shape::moving(std::string_view part, std::int64_t identity) {
  key = (std::uint64_t{std::hash<std::string_view>{}(part)} << 32) + static_cast<std::uint64_t>(identity) + 1;
  return *this;
}

Shape& Shape::about(int about_item, std::string about_tooltip) {
  item = about_item;
  tooltip = std::move(about_tooltip);
  return *this;
}

Shape& Shape::outlined(float width) {
  stroke = width;
  return *this;
}

float estimated_width(std::string_view text, Type type) {
  float ems = 0;
  for (const unsigned char byte : text) {
    if ((byte & 0xC0) == 0x80) continue;
    const bool narrow =
        std::string_view(" .,:;ijltfr").find(static_cast<char>(byte)) != std::string_view::npos;
    ems += byte >= 0xE3 ? 1.0F : narrow ? 0.34F : 0.65F;
  }
  return ems * type.size * (type.bold ? 1.05F : 1.0F);
}

Shape& Pen::box(const Box& area, Ink ink, float rounding) {
  return add({Shape::Kind::box, {{area.left, area.top}, {area.right, area.bottom}}, ink, rounding});
}

Shape& Pen::disc(Point centre, float radius, Ink ink) {
  return add({Shape::Kind::disc, {centre}, ink, radius});
}

Shape& Pen::path(std::vector<Point> points, Ink ink, float stroke) {
  return add({Shape::Kind::path, std::move(points), ink, 0, stroke});
}

Shape& Pen::dashes(std::vector<Point> points, Ink ink, float stroke) {
  return add({Shape::Kind::dashes, std::move(points), ink, 0, stroke});
}

Shape& Pen::polygon(std::vector<Point> points, Ink ink) {
  return add({Shape::Kind::polygon, std::move(points), ink});
}

Shape& Pen::band(std::vector<Point> points, Ink ink) {
  return add({Shape::Kind::band, std::move(points), ink});
}

Shape& Pen::text(Point at, std::string words, Ink ink, Type type, Anchor anchor) {
  return add({Shape::Kind::text, {at}, ink, 0, 0, std::move(words), type, anchor});
}

Shape& Pen::star(Point centre, float radius, Ink ink) {
  std::vector<Point> points;
  // Starting at an inner corner leaves no gap in the fan.
  for (int corner = 1; corner <= 10; ++corner) {
    const float angle = std::numbers::pi_v<float> * static_cast<float>(corner) / 5;
    const float reach = corner % 2 == 0 ? radius : radius * 0.382F;
    points.push_back({centre.x + reach * std::sin(angle), centre.y - reach * std::cos(angle)});
  }
  return polygon(std::move(points), ink);
}

Shape& Pen::diamond(Point centre, float radius, Ink ink) {
  const auto [x, y] = centre;
  return polygon({{x, y - radius}, {x + radius, y}, {x, y + radius}, {x - radius, y}}, ink);
}

void Pen::arrow(Point from, Point to, Ink ink, float stroke) {
  const float length = from.distance_to(to);
  if (length < 1) return;
  const float head = std::min(length, 4 * stroke + 1);
  const float dx = (to.x - from.x) / length * head;
  const float dy = (to.y - from.y) / length * head;
  const Point neck{to.x - dx, to.y - dy};
  path({from, neck}, ink, stroke);
  polygon({to, {neck.x - dy * 0.45F, neck.y + dx * 0.45F}, {neck.x + dy * 0.45F, neck.y - dx * 0.45F}}, ink);
}

std::string Pen::fitted(std::string_view words, float room, Type type) const {
  std::string line = printable(words);
  for (std::size_t limit = std::min<std::size_t>(words.size(), 200); width(line, type) > room; --limit) {
    if (limit == 0) return "";
    line = printable(words, limit);
  }
  return line;
}

std::vector<std::string> Pen::wrapped(std::string_view words, float room, Type type) const {
  std::vector<std::string> lines;
  for (const std::string_view paragraph : split(words, '\n')) {
    lines.emplace_back();
    for (const std::string_view word : split(paragraph, ' ')) {
      std::string longer = lines.back() + ' ';
      longer += word;
      if (lines.back().empty()) {
        lines.back() = fitted(word, room, type);
      } else if (width(longer, type) <= room) {
        lines.back() = std::move(longer);
      } else {
        lines.push_back(fitted(word, room, type));
      }
    }
  }
  return lines;
}

}  // namespace swarmlab
