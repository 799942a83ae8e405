cmake_minimum_required(VERSION 3.25)
project(Faultscope VERSION 1.0.0 DESCRIPTION "Fault diagnosis of timed systems" LANGUAGES CXX)

option(FAULTSCOPE_WINDOW "Build the desktop application (needs Qt 6)" ${PROJECT_IS_TOP_LEVEL})
option(FAULTSCOPE_TESTS "Build the tests and benchmarks (needs Qt 6)" ${PROJECT_IS_TOP_LEVEL})
option(FAULTSCOPE_FUZZ "Build the libFuzzer program (needs Clang)" OFF)
option(FAULTSCOPE_WERROR "Treat warnings as errors" ${PROJECT_IS_TOP_LEVEL})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

function(faultscope_warnings target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
        -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
        # Designated initialisers leave fields at their defaults on purpose.
        -Wno-missing-field-initializers
        # g++ 12 reports false positives inside libstdc++ for these (GCC bugs 105329 and 80635).
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
        $<$<BOOL:${FAULTSCOPE_WERROR}>:-Werror>)
endfunction()

set(FAULTSCOPE_STANDARD_HEADERS <algorithm> <array> <atomic> <chrono> <cstdint> <filesystem> <functional> <map>
    <memory> <mutex> <numeric> <optional> <set> <span> <sstream> <stop_token> <string> <string_view> <thread>
    <unordered_map> <unordered_set> <variant> <vector> <gmpxx.h>)

add_subdirectory(core)
if(FAULTSCOPE_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(FAULTSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(FAULTSCOPE_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
