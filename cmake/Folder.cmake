# Makes the current folder the library floorfem_<folder>.
#   USES       the folders whose headers it may include
#   LIBRARIES  outside libraries that stay hidden inside it
# Each target sees only a link to its own folder, so an include against the layering fails.
function(floorfem_folder)
  cmake_parse_arguments(arg "" "" "USES;LIBRARIES" ${ARGN})
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
  set(target floorfem_${folder})

  set(view ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/${folder} SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/module/[^/]*$")
  if(NOT sources)
    set(sources ${PROJECT_BINARY_DIR}/empty.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "")
  endif()
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC ${view})
  list(TRANSFORM arg_USES PREPEND floorfem_)
  target_link_libraries(${target} PUBLIC ${arg_USES} Eigen3::Eigen fmt::fmt PRIVATE ${arg_LIBRARIES})
endfunction()
