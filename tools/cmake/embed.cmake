# Writes a source file that defines embedded_files() over the given text files under ROOT.
function(swarmlab_embed output root)
  set(entries "")
  foreach(path IN LISTS ARGN)
    file(READ ${root}/${path} content)
    string(APPEND entries "      {\"${path}\", R\"embedded(${content})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${root}/${path})
  endforeach()
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include "engine/core/embedded.hpp"

const std::map<std::string_view, std::string_view>& swarmlab::embedded_files() {
  static const std::map<std::string_view, std::string_view> files{
@entries@  };
  return files;
}
]])
endfunction()
