include(${PROJECT_SOURCE_DIR}/tools/cmake/embed.cmake)
file(GLOB_RECURSE data CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/instances
     ${PROJECT_SOURCE_DIR}/instances/*.json ${PROJECT_SOURCE_DIR}/instances/*.csv)
swarmlab_embed(${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp embedded_files ${PROJECT_SOURCE_DIR}/instances ${data})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(swarmlab_engine STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
add_library(swarmlab::engine ALIAS swarmlab_engine)
set_target_properties(swarmlab_engine PROPERTIES EXPORT_NAME engine)
target_include_directories(swarmlab_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(swarmlab_engine PUBLIC cxx_std_20)
# A fused multiply-add rounds differently, and WebAssembly has none.
target_compile_options(swarmlab_engine PUBLIC -ffp-contract=off)
target_link_libraries(swarmlab_engine PUBLIC $<BUILD_INTERFACE:swarmlab_json> $<BUILD_INTERFACE:swarmlab_fmt>)
# Elsewhere iconv is part of the C library.
target_link_libraries(swarmlab_engine PUBLIC $<$<PLATFORM_ID:Darwin>:iconv>)
swarmlab_warnings(swarmlab_engine)
# What GCC inlines depends on the size of the unit, and the program under test must be the one that users get.
if(SWARMLAB_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_BUILD_TYPE STREQUAL "Release")
  set(SWARMLAB_UNITY ON)
endif()
swarmlab_unite_folders(swarmlab_engine)
