#pragma once

#include <array>
#include <map>
#include <set>
#include <string>

#include "engine/picture/drawing.hpp"

struct ImFont;

namespace swarmlab::web {

/// Bakes each size at the screen's own resolution, and only the sizes and characters that are asked for.
class Fonts {
 public:
  /// The bytes of two TrueType files.
  Fonts(std::string regular, std::string bold);

  /// Device pixels to one of the layout's.
  void set_scale(float scale);

  /// The font for these words. Until the next bake it may be a stand-in.
  ImFont& font_for(std::string_view words, Type type);

  float width(std::string_view words, Type type);
  float pixel_size(Type type) const;

  bool stale() const { return stale_; }

  /// Between frames only.
  void bake();

 private:
  std::array<std::string, 2> files_;
  std::map<std::pair<float, bool>, ImFont*> fonts_;
  std::set<unsigned> characters_;
  float scale_ = 1;
  bool stale_ = true;
};

}  // namespace swarmlab::web
