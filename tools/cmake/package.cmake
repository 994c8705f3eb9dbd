# What `cmake --install` and CPack give: the program, the page, the docs and the engine as a CMake package.
include(CMakePackageConfigHelpers)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/swarmlab)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/swarmlab)

install(TARGETS swarmlab)
install(TARGETS swarmlab_engine EXPORT swarmlab INCLUDES DESTINATION ${headers})
install(EXPORT swarmlab NAMESPACE swarmlab:: FILE swarmlab-targets.cmake DESTINATION ${package})

# The engine's interface holds JSON values, whose layout differs between that library's versions. So the
# package brings the very headers that it was compiled with, and needs nothing else.
file(REAL_PATH ${PROJECT_BINARY_DIR}/headers/json/nlohmann json_headers)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/engine ${fmt_dir}/include/fmt ${json_headers}
        DESTINATION ${headers} FILES_MATCHING PATTERN *.hpp PATTERN *.h)

file(CONFIGURE OUTPUT swarmlab-config.cmake @ONLY
     CONTENT "include(\"\${CMAKE_CURRENT_LIST_DIR}/swarmlab-targets.cmake\")\n")
write_basic_package_version_file(swarmlab-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/swarmlab-config.cmake ${PROJECT_BINARY_DIR}/swarmlab-config-version.cmake
        DESTINATION ${package})

cmake_path(SET page NORMALIZE ${PROJECT_BINARY_DIR}/../web)
install(FILES ${page}/index.html ${page}/notices.txt DESTINATION ${CMAKE_INSTALL_DATADIR}/swarmlab OPTIONAL)
install(CODE "if(NOT EXISTS \"${page}/index.html\")
                message(WARNING \"The page is left out, because it is not built. tools/build builds it.\")
              endif()")

install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples ${PROJECT_BINARY_DIR}/licences TYPE DOC)

set(CPACK_GENERATOR TGZ)
set(CPACK_SYSTEM_NAME ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
include(CPack)
