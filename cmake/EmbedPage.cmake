# Run with -P: joins a page, its styles and its scripts into the C++ function NAME, in OUTPUT.
#   PAGE                       the HTML, with a mark for each of the following
#   STYLE, LIBRARY, SCRIPTS    lists of files, in their order
#   LICENCE                    the libraries' own
file(READ ${PAGE} page)
foreach(part STYLE LIBRARY SCRIPTS LICENCE)
  set(joined "")
  foreach(file IN LISTS ${part})
    file(READ ${file} text)
    string(APPEND joined "${text}\n")
  endforeach()
  string(TOLOWER ${part} mark)
  string(REPLACE "/*{{${mark}}}*/" "${joined}" page "${page}")
endforeach()

file(WRITE ${OUTPUT} "#include <string_view>
namespace floorfem::output {
std::string_view ${NAME}() {
  static constexpr char page[] = R\"embedded_page(${page})embedded_page\";
  return {page, sizeof page - 1};
}
}
")
