# A project of its own, which uses the installed core as any other would.
cmake_minimum_required(VERSION 3.25)
project(PrintDelay LANGUAGES CXX)
find_package(Faultscope 1.0 REQUIRED)
add_executable(print_delay print_delay.cpp)
target_link_libraries(print_delay PRIVATE Faultscope::core)
