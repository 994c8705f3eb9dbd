include(${PROJECT_SOURCE_DIR}/tools/cmake/embed.cmake)
file(GLOB lessons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/lessons lessons/*.json)
swarmlab_embed(${CMAKE_CURRENT_BINARY_DIR}/lessons.cpp embedded_lessons ${CMAKE_CURRENT_SOURCE_DIR}/lessons ${lessons})

# All that the worker does is plain C++, which the native tests also link.
file(GLOB protocol CONFIGURE_DEPENDS protocol/*.cpp)
file(GLOB worker CONFIGURE_DEPENDS worker/*.cpp)
list(FILTER worker EXCLUDE REGEX bindings.cpp)
add_library(swarmlab_worker STATIC EXCLUDE_FROM_ALL ${protocol} ${worker} ${CMAKE_CURRENT_BINARY_DIR}/lessons.cpp)
target_link_libraries(swarmlab_worker PUBLIC swarmlab::engine PRIVATE swarmlab_cereal)
swarmlab_warnings(swarmlab_worker)
swarmlab_unite_folders(swarmlab_worker)

if(NOT EMSCRIPTEN)
  target_compile_options(swarmlab_worker PRIVATE -O0)
  return()
endif()

# The session has no inner loops, and the page must stay small.
target_compile_options(swarmlab_worker PRIVATE -Os)

# NAME.js and NAME.wasm, with the classes that embind declares.
function(swarmlab_module name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE swarmlab_worker)
  target_link_options(${name} PRIVATE --bind --no-entry -sMODULARIZE -sENVIRONMENT=web,worker -sFILESYSTEM=0
                      -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 -sTOTAL_STACK=1MB)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  swarmlab_warnings(${name})
  swarmlab_unite_folders(${name})
endfunction()

swarmlab_module(engine worker/bindings.cpp)

file(GLOB_RECURSE interface CONFIGURE_DEPENDS ui/*.cpp)
swarmlab_module(ui ${interface})
target_link_libraries(ui PRIVATE swarmlab_imgui)
target_compile_options(ui PRIVATE -Os)
target_link_options(ui PRIVATE -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)

file(GLOB_RECURSE glue CONFIGURE_DEPENDS *.ts *.css *.html ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/tools/page/*.ts)
# The list is a file, so that removing a set rebuilds the page as adding one does.
file(GLOB public_sets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/build/benchmarks/*/*)
file(CONFIGURE OUTPUT public-sets.list CONTENT "${public_sets}")
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/index.html
                   COMMAND tools/lib/run-ts tools/page/bundle.ts ${PROJECT_BINARY_DIR}
                   DEPENDS engine ui ${glue} ${public_sets} ${CMAKE_CURRENT_BINARY_DIR}/public-sets.list
                   WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/index.html)
