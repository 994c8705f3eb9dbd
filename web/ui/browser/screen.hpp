#pragma once

#include <emscripten/html5.h>

#include "web/ui/kit/ui.hpp"

namespace swarmlab::web {

/// ImGui on the canvas's WebGL 2 context. It holds nothing that a lost context would take with it.
class Screen {
 public:
  Screen();

  /// Makes the context and its objects anew. Returns false where the browser has no WebGL 2.
  bool attach();

  void fonts_changed() { fonts_changed_ = true; }

  /// Shows ImGui's last frame.
  void present();

 private:
  EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context_ = 0;
  bool fonts_changed_ = true;
};

}  // namespace swarmlab::web
