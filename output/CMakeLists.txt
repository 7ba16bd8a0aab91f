find_package(nlohmann_json 3.11 REQUIRED)
floorfem_folder(USES validation)
target_link_libraries(floorfem_output PUBLIC nlohmann_json::nlohmann_json)
target_compile_definitions(floorfem_output PUBLIC JSON_USE_IMPLICIT_CONVERSIONS=0
  PRIVATE FLOORFEM_VERSION="${PROJECT_VERSION}")

find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel IOXML)
floorfem_module(vtk FOLDER vtk LIBRARIES VTK::CommonCore VTK::CommonDataModel VTK::IOXML)

find_file(CHART_JS chart.min.js PATHS /usr/share/javascript/chart.js REQUIRED
  DOC "Chart.js 3, which every report carries")
find_path(CODEMIRROR lib/codemirror.js PATHS /usr/share/javascript/codemirror REQUIRED
  DOC "CodeMirror 5, the workbench's editor")

function(embed_page name html)
  cmake_parse_arguments(arg "" "" "STYLE;LIBRARY;SCRIPTS" ${ARGN})
  set(embed ${PROJECT_SOURCE_DIR}/cmake/EmbedPage.cmake)
  set(licence ${CMAKE_CURRENT_SOURCE_DIR}/report/page/licence.txt)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  add_custom_command(OUTPUT ${source}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DPAGE=${html} "-DSTYLE=${arg_STYLE}"
            "-DLIBRARY=${arg_LIBRARY}" "-DSCRIPTS=${arg_SCRIPTS}" -DLICENCE=${licence}
            -DOUTPUT=${source} -P ${embed}
    DEPENDS ${html} ${arg_STYLE} ${arg_LIBRARY} ${arg_SCRIPTS} ${licence} ${embed} VERBATIM)
  target_sources(floorfem_output PRIVATE ${source})
  set_source_files_properties(${source} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()

# Each page's main.js runs last.
set(page ${CMAKE_CURRENT_SOURCE_DIR}/report/page)
set(bench ${CMAKE_CURRENT_SOURCE_DIR}/report/workbench)
file(GLOB drawing CONFIGURE_DEPENDS ${page}/*.js)
list(REMOVE_ITEM drawing ${page}/main.js)
embed_page(report_page ${page}/page.html STYLE ${page}/style.css LIBRARY ${CHART_JS}
  SCRIPTS ${drawing} ${page}/main.js)
embed_page(workbench_page ${bench}/page.html
  STYLE ${CODEMIRROR}/lib/codemirror.css ${CODEMIRROR}/addon/hint/show-hint.css ${page}/style.css
        ${bench}/style.css
  LIBRARY ${CHART_JS} ${CODEMIRROR}/lib/codemirror.js ${CODEMIRROR}/mode/toml/toml.js
          ${CODEMIRROR}/addon/hint/show-hint.js
  SCRIPTS ${drawing} ${bench}/completion.js ${bench}/preview.js ${bench}/file.js ${bench}/main.js)
