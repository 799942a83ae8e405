find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(fmt REQUIRED)
# Its other definitions hold absolute paths, which keep the compiler cache from serving a second checkout.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# The brute-force references, random models and model families. They need no Qt.
file(GLOB reference_sources CONFIGURE_DEPENDS reference/*.cpp)
add_library(test_reference STATIC ${reference_sources})
target_link_libraries(test_reference PUBLIC faultscope_core fmt::fmt)
faultscope_compile(test_reference)

# Test code is not optimised: it compiles three times faster so.
# One program per layer, with the folders in it (tests/core/zones gives test_core_zones), and one CTest entry per file.
function(faultscope_test_folders runner)
    foreach(root IN LISTS ARGN)
        file(GLOB_RECURSE files RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${root}/*_test.cpp)
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH folder)
            cmake_path(GET file STEM stem)
            string(REGEX MATCH "^[^/]+(/[^/]+)?" layer ${folder})
            string(REPLACE "/" "_" target "test_${layer}")
            if(NOT TARGET ${target})
                file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
                add_executable(${target} ${sources})
                set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
                target_link_libraries(${target} PRIVATE ${runner})
                target_precompile_headers(${target} REUSE_FROM ${runner})
                target_compile_options(${target} PRIVATE -O0 -fPIC)
                faultscope_compile(${target})
            endif()
            add_test(NAME ${folder}/${stem} COMMAND ${target} ${stem})
            set_tests_properties(${folder}/${stem} PROPERTIES TIMEOUT 600
                ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_DISABLE_STACK_DUMP=1")
        endforeach()
    endforeach()
endfunction()

function(faultscope_test_runner runner)
    add_library(${runner} STATIC ${ARGN} support/test.cpp)
    target_link_libraries(${runner} PUBLIC test_reference Qt6::Test)
    target_compile_options(${runner} PRIVATE -O0 -fPIC)
    set_source_files_properties(support/test.cpp PROPERTIES COMPILE_DEFINITIONS
        "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";BIN_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")
    faultscope_compile(${runner})
endfunction()

faultscope_test_runner(core_runner support/core_main.cpp)
faultscope_precompile(core_runner <QtCore> <QTest>)
faultscope_test_folders(core_runner core cli)

if(TARGET faultscope_ui)
    file(GLOB window_support CONFIGURE_DEPENDS support/window_*.cpp)
    faultscope_test_runner(window_runner ${window_support})
    target_link_libraries(window_runner PUBLIC faultscope_ui)
    faultscope_precompile(window_runner <QtWidgets> <QTest>)
    faultscope_test_folders(window_runner ui)
endif()

add_subdirectory(bench)

add_test(NAME package/installed
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/installed.sh ${PROJECT_BINARY_DIR} "${CMAKE_CXX_FLAGS_RELEASE}")
