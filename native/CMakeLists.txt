file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(swarmlab ${sources})
find_package(Threads REQUIRED)
target_link_libraries(swarmlab PRIVATE swarmlab::engine swarmlab_cli11 Threads::Threads)
target_compile_definitions(swarmlab PRIVATE SWARMLAB_VERSION="${PROJECT_VERSION}")
set_target_properties(swarmlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# It spends its time in the engine, and CLI11 is slow to optimise.
target_compile_options(swarmlab PRIVATE $<$<CONFIG:Release>:-O1>)
swarmlab_warnings(swarmlab)
swarmlab_unite_folders(swarmlab)

install(TARGETS swarmlab)
install(FILES ${PROJECT_BINARY_DIR}/../web/index.html DESTINATION ${CMAKE_INSTALL_DATADIR}/swarmlab OPTIONAL)
