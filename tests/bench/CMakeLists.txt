# Built on request only: `cmake --build build --target benchmarks`, or one program by its name, into build/bench.
add_custom_target(benchmarks)

function(faultscope_bench_program name)
    add_executable(${name} EXCLUDE_FROM_ALL ${name}.cpp)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
    target_link_libraries(${name} PRIVATE test_reference ${ARGN})
    faultscope_compile(${name})
    add_dependencies(benchmarks ${name})
endfunction()

faultscope_bench_program(print_family)

find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
    add_custom_command(TARGET benchmarks POST_BUILD
        COMMAND ${CMAKE_COMMAND} -E echo "Google Benchmark is missing: run scripts/test once."
        COMMAND ${CMAKE_COMMAND} -E false)
    return()
endif()

# Each file brings its own main, or BENCHMARK_MAIN().
file(GLOB files CONFIGURE_DEPENDS *_bench.cpp)
foreach(file IN LISTS files)
    cmake_path(GET file STEM name)
    if(NOT name MATCHES "^window_")
        faultscope_bench_program(${name} benchmark::benchmark)
    elseif(TARGET faultscope_ui)
        faultscope_bench_program(${name} benchmark::benchmark faultscope_ui Qt6::Test)
    endif()
    if(TARGET ${name})
        target_compile_definitions(${name} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    endif()
endforeach()
