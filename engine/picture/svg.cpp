#include "engine/picture/svg.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

std::string escaped(std::string_view text) {
  std::string xml;
  for (const char character : printable(text, 1000)) {
    switch (character) {
      case '&': xml += "&amp;"; break;
      case '<': xml += "&lt;"; break;
      case '>': xml += "&gt;"; break;
      default: xml += character;
    }
  }
  return xml;
}

std::string paint(const Shape& shape) {
  const std::string colour = fmt::format("#{:06X}", colour_of(shape.ink, false));
  std::string attributes =
      shape.stroke > 0 ? fmt::format(R"(fill="none" stroke="{}" stroke-width="{}")", colour, shape.stroke)
                       : fmt::format(R"(fill="{}")", colour);
  if (shape.kind == Shape::Kind::dashes) attributes += R"( stroke-dasharray="4 3")";
  if (shape.ink.opacity < 1) attributes += fmt::format(R"( opacity="{:.2f}")", shape.ink.opacity);
  return attributes;
}

std::string outline(const Shape& shape) {
  std::string text;
  const auto add = [&](Point point) { text += fmt::format("{:.1f},{:.1f} ", point.x, point.y); };
  if (shape.kind == Shape::Kind::band) {
    for (std::size_t i = 0; i < shape.points.size(); i += 2) add(shape.points[i]);
    for (std::size_t i = shape.points.size(); i > 0; i -= 2) add(shape.points[i - 1]);
  } else {
    for (const Point point : shape.points) add(point);
  }
  return text;
}

std::string element(const Shape& shape) {
  if (shape.points.empty()) return "";
  const Point at = shape.points[0];
  const auto tag = [&](std::string_view name, const std::string& attributes) {
    const std::string title = shape.tooltip.empty() ? "" : "<title>" + escaped(shape.tooltip) + "</title>";
    return fmt::format("<{0} {1} {2}>{3}{4}</{0}>\n", name, attributes, paint(shape), title,
                       escaped(shape.text));
  };
  switch (shape.kind) {
    case Shape::Kind::box:
      return tag("rect",
                 fmt::format(R"(x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{:.1f}")", at.x,
                             at.y, shape.points[1].x - at.x, shape.points[1].y - at.y, shape.size));
    case Shape::Kind::disc:
      return tag("circle", fmt::format(R"(cx="{:.1f}" cy="{:.1f}" r="{:.1f}")", at.x, at.y, shape.size));
    case Shape::Kind::path:
    case Shape::Kind::dashes: return tag("polyline", fmt::format(R"(points="{}")", outline(shape)));
    case Shape::Kind::polygon:
    case Shape::Kind::band: return tag("polygon", fmt::format(R"(points="{}")", outline(shape)));
    case Shape::Kind::text: break;
  }
  const char* anchor = shape.anchor == Anchor::left     ? "start"
                       : shape.anchor == Anchor::centre ? "middle"
                                                        : "end";
  return tag("text", fmt::format(R"(x="{:.1f}" y="{:.1f}" font-size="{}" font-weight="{}" text-anchor="{}")",
                                 at.x, at.y + shape.type.size * 0.36F, shape.type.size,
                                 shape.type.bold ? 600 : 400, anchor));
}

}  // namespace

std::string svg_of(const Drawing& drawing, float width, float height) {
  std::string svg =
      fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                  R"(font-family="Inter, Helvetica, Arial, sans-serif">)"
                  "\n",
                  width, height);
  for (const Shape& shape : drawing) svg += element(shape);
  return svg + "</svg>\n";
}

std::string caption_of(std::string_view instance, std::string_view objective, double value) {
  return fmt::format("{}  ·  {} {}", instance, objective, readable(value));
}

std::string svg_of(const Picture& picture, std::string_view caption) {
  const Box page{0, 0, 1200, picture.height * 1.2F + 100};
  const Box area = page.inset(20, 16);
  Pen pen;
  pen.box(page, {Role::surface});
  std::string line(caption);
  for (const Figure& figure : picture.figures) line += fmt::format("  ·  {} {}", figure.label, figure.value);
  pen.text({area.left, area.top + 10}, picture.title, {Role::text}, {17, true});
  pen.text({area.left, area.top + 32}, pen.fitted(line, area.width()), {Role::muted});
  const std::vector<Box> boxes = arrange(picture.panes, {area.left, area.top + 54, area.right, area.bottom});
  for (std::size_t pane = 0; pane < boxes.size(); ++pane) draw(pen, picture.panes[pane], {boxes[pane]});
  return svg_of(pen.take(), page.width(), page.height());
}

}  // namespace swarmlab
