#include "web/ui/kit/painter.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace swarmlab::web {
namespace {

using Points = std::vector<ImVec2>;

ImU32 packed(const Ink& ink, bool dark) {
  const std::uint32_t rgb = colour_of(ink, dark);
  const auto alpha = static_cast<ImU32>(std::lround(255 * std::clamp(ink.opacity, 0.0F, 1.0F)));
  return IM_COL32(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, alpha);
}

void paint_box(ImDrawList& list, ImVec2 from, ImVec2 to, ImU32 colour, float rounding, float stroke) {
  from = {std::round(from.x), std::round(from.y)};
  to = {std::max(std::round(to.x), from.x + 1), std::max(std::round(to.y), from.y + 1)};
  if (stroke == 0) return list.AddRectFilled(from, to, colour, rounding);
  stroke = std::round(stroke);
  const float in = (stroke - 1) / 2;
  list.AddRect({from.x + in, from.y + in}, {to.x - in, to.y - in}, colour, rounding, 0, stroke);
}

/// Level and upright lines are snapped to whole pixels, to be crisp.
void paint_line(ImDrawList& list, ImVec2 from, ImVec2 to, ImU32 colour, float stroke) {
  if (from.x != to.x && from.y != to.y) {
    const std::array ends{from, to};
    return list.AddPolyline(ends.data(), 2, colour, 0, stroke);
  }
  const ImVec2 half = from.x == to.x ? ImVec2(std::round(stroke) / 2, 0) : ImVec2(0, std::round(stroke) / 2);
  paint_box(list, {std::min(from.x, to.x) - half.x, std::min(from.y, to.y) - half.y},
            {std::max(from.x, to.x) + half.x, std::max(from.y, to.y) + half.y}, colour, 0, 0);
}

/// ImGui mitres every corner, so a path is cut where it turns back or stands still.
void paint_path(ImDrawList& list, Points points, ImU32 colour, float stroke) {
  const auto same = [](ImVec2 a, ImVec2 b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y) < 0.05F; };
  points.erase(std::unique(points.begin(), points.end(), same), points.end());
  std::size_t start = 0;
  for (std::size_t at = 1; at < points.size(); ++at) {
    const ImVec2 in{points[at].x - points[at - 1].x, points[at].y - points[at - 1].y};
    const bool last = at + 1 == points.size();
    if (!last && in.x * (points[at + 1].x - points[at].x) + in.y * (points[at + 1].y - points[at].y) >= 0)
      continue;
    if (at == start + 1) {
      paint_line(list, points[start], points[at], colour, stroke);
    } else {
      list.AddPolyline(&points[start], static_cast<int>(at - start + 1), colour, 0, stroke);
    }
    start = at;
  }
}

void paint_dashes(ImDrawList& list, const Points& points, ImU32 colour, float stroke, float scale) {
  for (std::size_t at = 1; at < points.size(); ++at) {
    const ImVec2 from = points[at - 1];
    const ImVec2 way{points[at].x - from.x, points[at].y - from.y};
    const float length = std::hypot(way.x, way.y);
    const auto along = [&](float far) {
      return ImVec2(from.x + way.x * far / length, from.y + way.y * far / length);
    };
    const float period = std::max(std::round(7 * scale), length / 1000);
    for (int dash = 0; dash * period < length; ++dash) {
      paint_line(list, along(dash * period), along(std::min((dash + 0.58F) * period, length)), colour,
                 stroke);
    }
  }
}

/// ImGui smooths the edge of a clockwise polygon only.
void paint_polygon(ImDrawList& list, Points points, ImU32 colour) {
  float area = 0;
  for (std::size_t at = 0; at < points.size(); ++at) {
    const ImVec2 next = points[(at + 1) % points.size()];
    area += (points[at].x - next.x) * (points[at].y + next.y);
  }
  if (area < 0) std::reverse(points.begin() + 1, points.end());
  list.AddConvexPolyFilled(points.data(), static_cast<int>(points.size()), colour);
}

void paint_band(ImDrawList& list, const Points& points, ImU32 colour) {
  const ImDrawListFlags flags = list.Flags;
  // Smoothing each piece would leave seams between them.
  list.Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (std::size_t at = 3; at < points.size(); at += 2) {
    list.AddQuadFilled(points[at - 3], points[at - 1], points[at], points[at - 2], colour);
  }
  list.Flags = flags;
  for (std::size_t at = 2; at < points.size(); ++at) paint_line(list, points[at - 2], points[at], colour, 1);
}

void paint_picture(ImDrawList& list, int index, ImVec2 baseline, ImU32 colour) {
  if (index < 0) return;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  const ImFontAtlasCustomRect& place = *atlas.GetCustomRectByIndex(index);
  ImVec2 from;
  ImVec2 to;
  atlas.CalcCustomRectUV(&place, &from, &to);
  const ImVec2 corner{baseline.x, baseline.y - 0.75F * place.Height};
  list.PrimReserve(6, 4);
  list.PrimRectUV(corner, corner + ImVec2(place.Width, place.Height), from, to, colour);
}

void paint_text(const Painter& painter, const Shape& shape, ImVec2 at, ImU32 colour) {
  Fonts& fonts = painter.fonts;
  const float share = shape.anchor == Anchor::left ? 0 : shape.anchor == Anchor::centre ? 0.5F : 1;
  if (share > 0) at.x -= share * fonts.width(shape.text, shape.type) * painter.scale;
  const ImFont& font = fonts.font_for(shape.type);
  const float baseline = std::round(at.y + 0.36F * shape.type.size * painter.scale);
  for (std::string_view rest = shape.text; !rest.empty();) {
    const Fonts::Piece piece = fonts.next_piece(rest);
    if (piece.foreign) {
      paint_picture(painter.list, fonts.picture_of(piece.words, shape.type), {std::round(at.x), baseline},
                    colour);
    } else {
      painter.list.AddText(&font, font.FontSize, {std::round(at.x), baseline - font.Ascent}, colour,
                           piece.words.data(), piece.words.data() + piece.words.size());
    }
    if (!rest.empty()) at.x += fonts.width(piece, shape.type) * painter.scale;
  }
}

}  // namespace

void Painter::paint(const Shape& shape) const {
  if (shape.points.empty()) return;
  Points points;
  points.reserve(shape.points.size());
  for (const Point point : shape.points) points.emplace_back(point.x * scale, point.y * scale);
  const ImU32 colour = packed(shape.ink, dark);
  const float size = shape.size * scale;
  const float stroke = shape.stroke == 0 ? 0 : std::max(shape.stroke * scale, 1.0F);
  switch (shape.kind) {
    case Shape::Kind::box: return paint_box(list, points[0], points[1], colour, size, stroke);
    case Shape::Kind::disc:
      return stroke == 0 ? list.AddCircleFilled(points[0], size, colour)
                         : list.AddCircle(points[0], size + 0.5F, colour, 0, stroke);
    case Shape::Kind::path: return paint_path(list, std::move(points), colour, stroke);
    case Shape::Kind::dashes: return paint_dashes(list, points, colour, stroke, scale);
    case Shape::Kind::polygon: return paint_polygon(list, std::move(points), colour);
    case Shape::Kind::band: return paint_band(list, points, colour);
    case Shape::Kind::text: return paint_text(*this, shape, points[0], colour);
  }
}

}  // namespace swarmlab::web
