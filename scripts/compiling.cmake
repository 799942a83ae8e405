# How the project's own targets are compiled.

# Compiles each folder of the target as one unit, which makes a build from nothing about three times faster.
# CMake's own unity files hold absolute paths, and so keep the compiler cache from serving a second checkout.
function(faultscope_unite_folders target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(LENGTH sources count)
    if(count LESS 2)
        return()
    endif()
    foreach(source IN LISTS sources)
        get_source_file_property(definitions ${source} COMPILE_DEFINITIONS)
        if(NOT definitions)
            set_source_files_properties(${source} PROPERTIES HEADER_FILE_ONLY ON)
            cmake_path(ABSOLUTE_PATH source)
            cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
            cmake_path(GET source PARENT_PATH folder)
            string(MAKE_C_IDENTIFIER ${folder} unit)
            list(APPEND units ${unit})
            string(APPEND text_${unit} "#include \"${source}\"\n")
        endif()
    endforeach()
    list(REMOVE_DUPLICATES units)
    foreach(unit IN LISTS units)
        set(file ${CMAKE_CURRENT_BINARY_DIR}/units/${target}/${unit}.cpp)
        file(CONFIGURE OUTPUT ${file} CONTENT "${text_${unit}}")
        target_sources(${target} PRIVATE ${file})
    endforeach()
    # g++ takes a class of an included file for one of a header.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()

function(faultscope_compile target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
        -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
        # Designated initialisers leave fields at their defaults on purpose.
        -Wno-missing-field-initializers
        # g++ 12 reports false positives inside libstdc++ for these (GCC bugs 105329 and 80635).
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
        $<$<BOOL:${FAULTSCOPE_WERROR}>:-Werror>)
    if(FAULTSCOPE_UNITY)
        faultscope_unite_folders(${target})
    endif()
endfunction()

# The standard headers and those named.
function(faultscope_precompile target)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <atomic> <chrono> <cstdint> <filesystem>
        <functional> <map> <memory> <mutex> <numeric> <optional> <set> <span> <sstream> <stop_token> <string>
        <string_view> <thread> <unordered_map> <unordered_set> <variant> <vector> <gmpxx.h> ${ARGN})
endfunction()
