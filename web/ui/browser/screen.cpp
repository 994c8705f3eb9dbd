#include "web/ui/browser/screen.hpp"

#include <imgui.h>
#include <imgui_impl_opengl3.h>

namespace swarmlab::web {

Screen::Screen() {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetStyle().CircleTessellationMaxError = 0.15F;
}

bool Screen::attach() {
  if (context_ != 0) {
    ImGui_ImplOpenGL3_Shutdown();
  } else {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.alpha = attributes.depth = attributes.antialias = EM_FALSE;
    context_ = emscripten_webgl_create_context("#canvas", &attributes);
    if (context_ == 0) return false;
    emscripten_webgl_make_context_current(context_);
  }
  return ImGui_ImplOpenGL3_Init("#version 300 es");
}

void Screen::present() {
  if (emscripten_is_webgl_context_lost(context_)) return;
  ImGui_ImplOpenGL3_NewFrame();
  if (std::exchange(fonts_changed_, false)) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
  // The frame may be older than the texture, which is the only one.
  for (ImDrawList* list : ImGui::GetDrawData()->CmdLists) {
    for (ImDrawCmd& command : list->CmdBuffer) command.TextureId = ImGui::GetIO().Fonts->TexID;
  }
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace swarmlab::web
