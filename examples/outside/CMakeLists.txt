cmake_minimum_required(VERSION 3.21)
project(outside LANGUAGES CXX)

if(SWARMLAB_GIT)
  include(FetchContent)
  FetchContent_Declare(swarmlab GIT_REPOSITORY ${SWARMLAB_GIT} GIT_TAG HEAD)
  FetchContent_MakeAvailable(swarmlab)
else()
  find_package(swarmlab 0.1 REQUIRED)
endif()

add_executable(outside main.cpp bare_bones.cpp parallel_machines.cpp)
target_link_libraries(outside PRIVATE swarmlab::engine)
