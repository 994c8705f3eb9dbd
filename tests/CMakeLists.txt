file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX libfuzzer.cpp)
add_executable(swarmlab_tests ${sources})
target_link_libraries(swarmlab_tests PRIVATE swarmlab_worker Catch2::Catch2WithMain)
# The tests spend their time in the engine, and optimising them would only slow the build.
target_compile_options(swarmlab_tests PRIVATE -O0)
swarmlab_warnings(swarmlab_tests)
swarmlab_unite_folders(swarmlab_tests)
add_test(NAME engine COMMAND swarmlab_tests)

# Only tools/fuzz builds this.
add_executable(swarmlab_fuzz EXCLUDE_FROM_ALL fuzz/libfuzzer.cpp fuzz/seeds.cpp fuzz/targets.cpp)
target_link_libraries(swarmlab_fuzz PRIVATE swarmlab_worker)
target_link_options(swarmlab_fuzz PRIVATE -fsanitize=fuzzer)
swarmlab_unite_folders(swarmlab_fuzz)
