# Builds FOLDER/module/*.cpp as lib/floorfem/NAME.so, which base/module.hpp loads on
# demand. A module sees its folder's headers, but links only to LIBRARIES.
function(floorfem_module name)
  cmake_parse_arguments(arg "" "FOLDER" "LIBRARIES" ${ARGN})
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
  set(target floorfem_${name}_module)
  file(GLOB sources CONFIGURE_DEPENDS ${arg_FOLDER}/module/*.cpp)
  add_library(${target} MODULE ${sources})
  set_target_properties(${target} PROPERTIES PREFIX "" OUTPUT_NAME ${name}
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/floorfem)
  target_include_directories(${target} PRIVATE
    $<TARGET_PROPERTY:floorfem_${folder},INTERFACE_INCLUDE_DIRECTORIES>)
  target_link_libraries(${target} PRIVATE ${arg_LIBRARIES})
  add_dependencies(floorfem_${folder} ${target})
  install(TARGETS ${target} LIBRARY DESTINATION lib/floorfem COMPONENT runtime)
endfunction()
