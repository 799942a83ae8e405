file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(faultscope_ui STATIC ${sources})
set_target_properties(faultscope_ui PROPERTIES AUTOMOC ON)
target_link_libraries(faultscope_ui PUBLIC faultscope_core Qt6::Widgets Qt6::Svg)
target_compile_definitions(faultscope_ui PUBLIC FAULTSCOPE_VERSION="${PROJECT_VERSION}")
target_compile_options(faultscope_ui PRIVATE ${FAULTSCOPE_FRONT_END_FLAGS})
target_precompile_headers(faultscope_ui PRIVATE ${FAULTSCOPE_STANDARD_HEADERS} <QtWidgets>)
faultscope_warnings(faultscope_ui)

file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/* ${PROJECT_SOURCE_DIR}/resources/style/*
    ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(faultscope_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md
    ${PROJECT_SOURCE_DIR}/docs/images/*)
if(manual)
    qt_add_resources(faultscope_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
endif()
