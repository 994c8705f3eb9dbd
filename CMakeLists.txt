cmake_minimum_required(VERSION 3.21)
project(swarmlab VERSION 0.1.0 LANGUAGES CXX)

option(SWARMLAB_TESTS "Build the Catch2 tests" ${PROJECT_IS_TOP_LEVEL})
option(SWARMLAB_WERROR "Treat warnings as errors" OFF)
set(SWARMLAB_UNITY ON CACHE STRING "What compiles as one unit: a file (OFF), a folder (ON) or several (LARGE)")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  add_link_options(-msimd128 -fwasm-exceptions)
endif()

include(GNUInstallDirs)
include(tools/cmake/dependencies.cmake)

function(swarmlab_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
                                           $<$<BOOL:${SWARMLAB_WERROR}>:-Werror>)
  # GCC 12 reports overlaps that cannot happen inside std::string (its bug 105329).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endfunction()

# Every unit instantiates the JSON and standard libraries anew, so larger ones are faster from clean and
# slower after an edit. The large ones are no larger than those that tools/test gives to clang-tidy.
function(swarmlab_unite_folders target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    if(SWARMLAB_UNITY STREQUAL "LARGE")
      cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
      set(group all)
      if(folder MATCHES "^engine/problems")
        set(group problems)
      endif()
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  if(SWARMLAB_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
endfunction()

add_subdirectory(engine)

# A project that fetches this one gets the engine alone.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

add_subdirectory(web)
if(NOT EMSCRIPTEN)
  add_subdirectory(native)
  include(tools/cmake/package.cmake)
  if(SWARMLAB_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
