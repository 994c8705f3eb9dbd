# Writes a source file that defines swarmlab::NAME() over the given text files under ROOT.
function(swarmlab_embed output name root)
  set(entries "")
  foreach(path IN LISTS ARGN)
    file(READ ${root}/${path} content)
    string(APPEND entries "      {\"${path}\", R\"embedded(${content})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${root}/${path})
  endforeach()
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include <map>
#include <string_view>

namespace swarmlab {

const std::map<std::string_view, std::string_view>& @name@() {
  static const std::map<std::string_view, std::string_view> files{
@entries@  };
  return files;
}

}  // namespace swarmlab
]])
endfunction()
