find_package(nlohmann_json 3.11 REQUIRED)
floorfem_folder(USES validation)
target_link_libraries(floorfem_output PUBLIC nlohmann_json::nlohmann_json)
target_compile_definitions(floorfem_output PUBLIC JSON_USE_IMPLICIT_CONVERSIONS=0
  PRIVATE FLOORFEM_VERSION="${PROJECT_VERSION}")

find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel IOXML)
floorfem_module(vtk FOLDER vtk LIBRARIES VTK::CommonCore VTK::CommonDataModel VTK::IOXML)

find_file(CHART_JS chart.min.js PATHS /usr/share/javascript/chart.js REQUIRED
  DOC "Chart.js 3, which every report carries")
file(GLOB report_files CONFIGURE_DEPENDS report/page/*.js report/page/*.css report/page/*.html)
set(embed ${PROJECT_SOURCE_DIR}/cmake/EmbedReport.cmake)
set(page ${CMAKE_CURRENT_BINARY_DIR}/report_page.cpp)
add_custom_command(OUTPUT ${page}
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/report/page -DCHART_JS=${CHART_JS}
          -DOUTPUT=${page} -P ${embed}
  DEPENDS ${report_files} ${CHART_JS} ${embed} VERBATIM)
target_sources(floorfem_output PRIVATE ${page})
set_source_files_properties(${page} PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
