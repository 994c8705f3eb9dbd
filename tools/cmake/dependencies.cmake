# Third-party C++ libraries. Each comes from the system or from build/deps (which tools/build fills from
# Debian's source packages), and otherwise from its upstream tag.
include(FetchContent)

# Sets NAME_dir to a library's sources, without running the library's own CMake files.
function(swarmlab_sources name repository tag)
  string(TOUPPER ${name} upper)
  if(NOT FETCHCONTENT_SOURCE_DIR_${upper} AND EXISTS ${PROJECT_SOURCE_DIR}/build/deps/${name})
    set(FETCHCONTENT_SOURCE_DIR_${upper} ${PROJECT_SOURCE_DIR}/build/deps/${name})
  endif()
  FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag}
                       GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${name})
  set(${name}_dir ${${name}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# A header-only library as the target swarmlab_NAME. It is linked into a folder of its own, because the
# host's whole include folder must never be on Emscripten's path.
function(swarmlab_headers name folder header repository tag)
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
endfunction()

swarmlab_headers(json nlohmann json.hpp nlohmann/json v3.11.3)
swarmlab_headers(cereal cereal cereal.hpp USCiLab/cereal v1.3.2)

swarmlab_sources(fmt fmtlib/fmt 10.1.1)
add_library(swarmlab_fmt OBJECT ${fmt_dir}/src/format.cc)
target_include_directories(swarmlab_fmt SYSTEM PUBLIC ${fmt_dir}/include)

if(EMSCRIPTEN)
  swarmlab_sources(imgui ocornut/imgui v1.90.1)
  add_library(swarmlab_imgui STATIC ${imgui_dir}/imgui.cpp ${imgui_dir}/imgui_draw.cpp
              ${imgui_dir}/imgui_tables.cpp ${imgui_dir}/imgui_widgets.cpp
              ${imgui_dir}/backends/imgui_impl_opengl3.cpp)
  target_include_directories(swarmlab_imgui SYSTEM PUBLIC ${imgui_dir} ${imgui_dir}/backends)
  # 16-bit indices overflow at about 2,700 dots.
  target_compile_definitions(swarmlab_imgui PUBLIC ImDrawIdx=unsigned IMGUI_IMPL_OPENGL_ES3
                             IMGUI_DEFINE_MATH_OPERATORS= IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS)
  target_compile_options(swarmlab_imgui PRIVATE -O2)
else()
  swarmlab_headers(cli11 CLI CLI.hpp CLIUtils/CLI11 v2.4.1)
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
