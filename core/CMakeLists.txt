include(dependencies.cmake)
find_package(nlohmann_json REQUIRED)
find_package(Boost 1.81 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(faultscope_core STATIC ${sources})
add_library(Faultscope::core ALIAS faultscope_core)
set_target_properties(faultscope_core PROPERTIES EXPORT_NAME core)
target_include_directories(faultscope_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(faultscope_core PUBLIC cxx_std_20)
target_link_libraries(faultscope_core
    PUBLIC PkgConfig::FaultscopeGmp Threads::Threads
    PRIVATE fmt::fmt pugixml::pugixml PkgConfig::FaultscopeGraphviz ${FAULTSCOPE_CADICAL}
        $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> $<BUILD_INTERFACE:Boost::headers>)
faultscope_precompile(faultscope_core)
faultscope_compile(faultscope_core)
