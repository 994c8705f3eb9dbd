# Third-party C++ libraries. Each comes from the system or from build/deps (which tools/build fills from
# Debian's source packages), and otherwise from its upstream tag.
include(FetchContent)

# Sets NAME_dir to a library's sources, without running the library's own CMake files. The prefix leaves
# NAME free for a project that fetches this one.
function(swarmlab_sources name repository tag)
  string(TOUPPER FETCHCONTENT_SOURCE_DIR_swarmlab_${name} given)
  if(NOT ${given} AND EXISTS ${PROJECT_SOURCE_DIR}/build/deps/${name})
    set(${given} ${PROJECT_SOURCE_DIR}/build/deps/${name})
  endif()
  FetchContent_Declare(swarmlab_${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag}
                       GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(swarmlab_${name})
  set(${name}_dir ${swarmlab_${name}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# Copies a library's licence to licences/TITLE.txt, from the first of the patterns that matches a file. From
# there it is installed, and goes into the page. A header gives only the comment at its top.
function(swarmlab_licence title)
  foreach(pattern IN LISTS ARGN)
    file(GLOB files ${pattern})
    foreach(file IN LISTS files)
      file(READ ${file} text)
      if(file MATCHES "[.]hpp$")
        string(FIND "${text}" "\n#" end)
        string(SUBSTRING "${text}" 0 ${end} text)
      endif()
      file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/licences/${title}.txt" CONTENT @text@ @ONLY)
      return()
    endforeach()
  endforeach()
  message(FATAL_ERROR "The licence of ${title} is in none of these: ${ARGN}")
endfunction()

# A header-only library as the target swarmlab_NAME. It is linked into a folder of its own, because the
# host's whole include folder must never be on Emscripten's path.
function(swarmlab_headers name folder header repository tag debian_package)
  find_path(SWARMLAB_${name}_INCLUDE ${folder}/${header} NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/include /usr/local/include /opt/homebrew/include)
  set(include ${SWARMLAB_${name}_INCLUDE})
  if(NOT include)
    swarmlab_sources(${name} ${repository} ${tag})
    set(include ${${name}_dir}/include)
  endif()
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/headers/${name})
  file(CREATE_LINK ${include}/${folder} ${PROJECT_BINARY_DIR}/headers/${name}/${folder} SYMBOLIC)
  add_library(swarmlab_${name} INTERFACE)
  target_include_directories(swarmlab_${name} SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/headers/${name})

  file(REAL_PATH ${include}/${folder} real)
  string(REPLACE "/" " " title ${repository})
  swarmlab_licence(${title} ${real}/../../LICENSE* ${real}/../../share/doc/${debian_package}/copyright
                   ${real}/../../share/licenses/*${name}*/LICENSE* ${real}/${header})
endfunction()

swarmlab_headers(json nlohmann json.hpp nlohmann/json v3.11.3 nlohmann-json3-dev)

# A project that fetches this one may use {fmt} itself, and two versions must not meet in one program.
if(NOT PROJECT_IS_TOP_LEVEL AND NOT TARGET fmt::fmt)
  find_package(fmt 9 QUIET)
endif()
if(TARGET fmt::fmt)
  add_library(swarmlab_fmt INTERFACE)
  target_link_libraries(swarmlab_fmt INTERFACE fmt::fmt)
else()
  swarmlab_sources(fmt fmtlib/fmt 10.1.1)
  swarmlab_licence(fmt ${fmt_dir}/LICENSE*)
  add_library(swarmlab_fmt OBJECT ${fmt_dir}/src/format.cc)
  target_include_directories(swarmlab_fmt SYSTEM PUBLIC ${fmt_dir}/include)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

swarmlab_headers(cereal cereal cereal.hpp USCiLab/cereal v1.3.2 libcereal-dev)

if(EMSCRIPTEN)
  swarmlab_sources(imgui ocornut/imgui v1.90.1)
  swarmlab_licence("Dear ImGui" ${imgui_dir}/LICENSE*)
  file(READ ${imgui_dir}/imstb_truetype.h stb)
  string(REGEX MATCH "ALTERNATIVE A[^*]*\nSOFTWARE[.]" stb "${stb}")
  file(CONFIGURE OUTPUT "licences/stb, in Dear ImGui.txt" CONTENT @stb@ @ONLY)
  add_library(swarmlab_imgui STATIC ${imgui_dir}/imgui.cpp ${imgui_dir}/imgui_draw.cpp
              ${imgui_dir}/imgui_tables.cpp ${imgui_dir}/imgui_widgets.cpp
              ${imgui_dir}/backends/imgui_impl_opengl3.cpp)
  target_include_directories(swarmlab_imgui SYSTEM PUBLIC ${imgui_dir} ${imgui_dir}/backends)
  # 16-bit indices overflow at about 2,700 dots.
  target_compile_definitions(swarmlab_imgui PUBLIC ImDrawIdx=unsigned IMGUI_IMPL_OPENGL_ES3
                             IMGUI_DEFINE_MATH_OPERATORS= IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS)
  target_compile_options(swarmlab_imgui PRIVATE -O2)
else()
  swarmlab_headers(cli11 CLI CLI.hpp CLIUtils/CLI11 v2.4.1 libcli11-dev)
  if(SWARMLAB_TESTS)
    swarmlab_sources(catch2 catchorg/Catch2 v3.7.1)
    add_subdirectory(${catch2_dir} ${PROJECT_BINARY_DIR}/catch2 EXCLUDE_FROM_ALL)
    get_target_property(catch2_includes Catch2 INTERFACE_INCLUDE_DIRECTORIES)
    set_target_properties(Catch2 PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 60
                          INTERFACE_SYSTEM_INCLUDE_DIRECTORIES "${catch2_includes}")
    # Instrumenting Catch2 would double its time to compile, and check none of our code.
    target_compile_options(Catch2 PRIVATE -O0 -g0 -fno-sanitize=all)
  endif()
endif()
