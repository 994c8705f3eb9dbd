#include "web/ui/kit/fonts.hpp"

#include <imgui.h>
#include <imgui_internal.h>

namespace swarmlab::web {
namespace {

/// ImGui sizes a font from ascender to descender, where charts and CSS size it by the em.
constexpr float height_per_em = 1.21F;

}  // namespace

Fonts::Fonts(std::string regular, std::string bold) : files_{std::move(regular), std::move(bold)} {
  fonts_[{Type{}.size, false}] = nullptr;
  for (const char16_t character : std::u16string_view(u"−–…·×←→±₁₂")) characters_.insert(character);
}

void Fonts::set_scale(float scale) {
  if (std::exchange(scale_, scale) != scale) stale_ = true;
}

float Fonts::pixel_size(Type type) const {
  return type.size * scale_ * height_per_em;
}

ImFont& Fonts::font_for(std::string_view words, Type type) {
  for (const char *at = words.data(), *end = at + words.size(); at < end;) {
    unsigned character = static_cast<unsigned char>(*at);
    at += character < 0x80 ? 1 : ImTextCharFromUtf8(&character, at, end);
    if (character >= 0x80 && characters_.insert(character).second) stale_ = true;
  }
  ImFont* font = fonts_[{type.size, type.bold}];
  if (font != nullptr) return *font;
  stale_ = true;
  return *ImGui::GetIO().Fonts->Fonts[0];
}

float Fonts::width(std::string_view words, Type type) {
  if (words.empty()) return 0;
  const char* start = words.data();
  return font_for(words, type).CalcTextSizeA(pixel_size(type), FLT_MAX, 0, start, start + words.size()).x /
         scale_;
}

void Fonts::bake() {
  std::vector<ImWchar> ranges{0x20, 0x7E};
  for (const unsigned character : characters_)
    ranges.insert(ranges.end(), 2, static_cast<ImWchar>(character));
  ranges.push_back(0);
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  for (auto& [type, font] : fonts_) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = scale_ < 1.5F ? 3 : 2;
    // Thin strokes look washed out where a stem is about one pixel wide.
    config.RasterizerMultiply = scale_ < 1.5F ? 1.15F : 1;
    std::string& file = files_[type.second ? 1 : 0];
    font = atlas.AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()), pixel_size({type.first}),
                                      &config, ranges.data());
  }
  atlas.Build();
  stale_ = false;
}

}  // namespace swarmlab::web
