#pragma once

#include <array>
#include <map>
#include <set>
#include <string>

#include "engine/picture/drawing.hpp"

struct ImFont;

namespace swarmlab::web {

/// Sets the words that our font has no letters for, with the system's fonts and their shaping.
struct Typesetter {
  /// In ems.
  std::function<float(const std::string& words)> width;

  /// A byte of opacity for each pixel, with the baseline at three quarters of the height.
  std::function<std::string(const std::string& words, float size, int width, int height)> coverage;
};

/// Bakes each size at the screen's own resolution, and only the sizes and characters that are asked for.
class Fonts {
 public:
  /// A stretch of text that is all in our font, or all foreign to it.
  struct Piece {
    std::string_view words;
    bool foreign = false;
  };

  /// The bytes of two TrueType files.
  Fonts(std::string regular, std::string bold, Typesetter typesetter);

  /// Device pixels to one of the layout's.
  void set_scale(float scale);

  /// Takes the first piece off `words`.
  Piece next_piece(std::string_view& words);

  /// Until the next bake it may be a stand-in.
  ImFont& font_for(Type type);

  /// The index of a foreign piece's picture among the atlas's rectangles, or −1 until the next bake.
  int picture_of(std::string_view words, Type type);

  float width(const Piece& piece, Type type);
  float width(std::string_view words, Type type);

  bool stale() const { return stale_; }

  /// Between frames only.
  void bake();

 private:
  float pixel_size(Type type) const;
  void add_fonts(const std::vector<unsigned short>& ranges);
  void paste_pictures();

  std::array<std::string, 2> files_;
  Typesetter typesetter_;
  std::map<std::pair<float, bool>, ImFont*> fonts_;
  std::set<unsigned> characters_;
  std::set<unsigned> missing_;
  std::map<std::string, float, std::less<>> foreign_widths_;
  std::map<std::pair<float, std::string>, int> pictures_;
  float scale_ = 1;
  bool stale_ = true;
};

}  // namespace swarmlab::web
