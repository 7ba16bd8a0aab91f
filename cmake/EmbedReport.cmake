# Run with -P: joins the report's page, style and scripts into the C++ file OUTPUT.
#   FOLDER   holds page.html, style.css and the scripts, of which main.js runs last
#   CHART_JS the plotting library
file(READ ${FOLDER}/page.html page)
file(READ ${FOLDER}/style.css style)
file(READ ${CHART_JS} library)

file(GLOB files ${FOLDER}/*.js)
list(REMOVE_ITEM files ${FOLDER}/main.js)
set(scripts "")
foreach(file IN LISTS files ITEMS ${FOLDER}/main.js)
  file(READ ${file} script)
  string(APPEND scripts "${script}\n")
endforeach()

foreach(part style library scripts)
  string(REPLACE "/*{{${part}}}*/" "${${part}}" page "${page}")
endforeach()

file(WRITE ${OUTPUT} "#include <string_view>
namespace floorfem::output {
std::string_view report_page() {
  static constexpr char page[] = R\"report_page(${page})report_page\";
  return {page, sizeof page - 1};
}
}
")
