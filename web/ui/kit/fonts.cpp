#include "web/ui/kit/fonts.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <cmath>

namespace swarmlab::web {
namespace {

/// ImGui sizes a font from ascender to descender, where charts and CSS size it by the em.
constexpr float height_per_em = 1.21F;

constexpr int atlas_width = 2048;
constexpr std::size_t most_pictures = 600;

}  // namespace

Fonts::Fonts(std::string regular, std::string bold, Typesetter typesetter)
    : files_{std::move(regular), std::move(bold)}, typesetter_(std::move(typesetter)) {
  fonts_[{Type{}.size, false}] = nullptr;
  for (const char16_t character : std::u16string_view(u"−–…·×←→±₁₂")) characters_.insert(character);
}

void Fonts::set_scale(float scale) {
  if (std::exchange(scale_, scale) != scale) stale_ = true;
}

float Fonts::pixel_size(Type type) const {
  return type.size * scale_ * height_per_em;
}

Fonts::Piece Fonts::next_piece(std::string_view& words) {
  std::size_t end = 0;
  bool foreign = false;
  for (std::size_t at = 0; at < words.size();) {
    unsigned character = static_cast<unsigned char>(words[at]);
    const int length =
        character < 0x80 ? 1 : ImTextCharFromUtf8(&character, &words[at], words.data() + words.size());
    if (character >= 0x80 && characters_.insert(character).second) stale_ = true;
    const bool missing = character >= 0x80 && missing_.contains(character);
    if (at == 0) foreign = missing;
    // Foreign words stay together across spaces, or those written from the right would change places.
    if (missing != foreign && !(foreign && character == ' ')) break;
    at += length;
    if (missing == foreign) end = at;
  }
  const Piece piece{words.substr(0, end), foreign};
  words.remove_prefix(end);
  return piece;
}

ImFont& Fonts::font_for(Type type) {
  ImFont* font = fonts_[{type.size, type.bold}];
  if (font != nullptr) return *font;
  stale_ = true;
  return *ImGui::GetIO().Fonts->Fonts[0];
}

int Fonts::picture_of(std::string_view words, Type type) {
  const auto [entry, added] = pictures_.try_emplace({type.size, std::string(words)}, -1);
  if (added) stale_ = true;
  return entry->second;
}

float Fonts::width(const Piece& piece, Type type) {
  const std::string_view words = piece.words;
  if (!piece.foreign)
    return font_for(type)
               .CalcTextSizeA(pixel_size(type), FLT_MAX, 0, words.data(), words.data() + words.size())
               .x /
           scale_;
  auto known = foreign_widths_.find(words);
  if (known == foreign_widths_.end())
    known = foreign_widths_.emplace(words, typesetter_.width(std::string(words))).first;
  return known->second * type.size;
}

float Fonts::width(std::string_view words, Type type) {
  float sum = 0;
  while (!words.empty()) sum += width(next_piece(words), type);
  return sum;
}

void Fonts::add_fonts(const std::vector<unsigned short>& ranges) {
  for (auto& [type, font] : fonts_) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = scale_ < 1.5F ? 3 : 2;
    // Thin strokes look washed out where a stem is about one pixel wide.
    config.RasterizerMultiply = scale_ < 1.5F ? 1.15F : 1;
    std::string& file = files_[type.second ? 1 : 0];
    font = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()),
                                                      pixel_size({type.first}), &config, ranges.data());
  }
}

void Fonts::paste_pictures() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  for (const auto& [text, index] : pictures_) {
    const ImFontAtlasCustomRect& place = *atlas.GetCustomRectByIndex(index);
    if (!place.IsPacked()) continue;
    const std::string pixels =
        typesetter_.coverage(text.second, text.first * scale_, place.Width, place.Height);
    for (std::ptrdiff_t row = 0; row < place.Height; ++row) {
      std::copy_n(pixels.data() + row * place.Width, place.Width,
                  atlas.TexPixelsAlpha8 + (place.Y + row) * atlas.TexWidth + place.X);
    }
  }
}

void Fonts::bake() {
  std::vector<ImWchar> ranges{0x20, 0x7E};
  for (const unsigned character : characters_)
    ranges.insert(ranges.end(), 2, static_cast<ImWchar>(character));
  ranges.push_back(0);
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  atlas.TexDesiredWidth = atlas_width;
  add_fonts(ranges);
  // Those still in sight are asked for again.
  if (pictures_.size() > most_pictures)
    std::erase_if(pictures_, [](const auto& entry) { return entry.second >= 0; });
  for (auto& [text, index] : pictures_) {
    const auto across = static_cast<int>(std::ceil(width({text.second, true}, {text.first}) * scale_));
    index = atlas.AddCustomRectRegular(std::min(across + 2, atlas_width - 2),
                                       4 * static_cast<int>(std::ceil(0.35F * text.first * scale_)));
  }
  atlas.Build();
  paste_pictures();
  for (const unsigned character : characters_) {
    if (atlas.Fonts[0]->FindGlyphNoFallback(static_cast<ImWchar>(character)) == nullptr)
      missing_.insert(character);
  }
  stale_ = false;
}

}  // namespace swarmlab::web
