# libFuzzer programs on an instrumented copy of the parts of core that read, compile and write models, and read logs.
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    message(FATAL_ERROR "FAULTSCOPE_FUZZ needs Clang: add -DCMAKE_CXX_COMPILER=clang++-19")
endif()

get_target_property(sources faultscope_core SOURCES)
list(FILTER sources INCLUDE REGEX "/core/(base|language|model|layout|network|reduce|compile|formats)/")
list(FILTER sources EXCLUDE REGEX "/formats/(traces|figures)/|/logs/log_writer")
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(FuzzLibraries REQUIRED IMPORTED_TARGET gmpxx libgvc libcgraph)

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_library(fuzzed_core STATIC ${sources})
target_include_directories(fuzzed_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_options(fuzzed_core PUBLIC ${sanitizers} -fsanitize=fuzzer-no-link -gline-tables-only)
target_compile_definitions(fuzzed_core PUBLIC _GLIBCXX_ASSERTIONS)
target_link_options(fuzzed_core PUBLIC ${sanitizers} -fsanitize=fuzzer)
target_link_libraries(fuzzed_core PUBLIC PkgConfig::FuzzLibraries fmt::fmt pugixml::pugixml)

# Each folder is one unit: instrumenting the same templates once per file would take several times as long.
set_target_properties(fuzzed_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

foreach(name fuzz_models fuzz_logs)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE fuzzed_core)
endforeach()
