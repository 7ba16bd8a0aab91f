# Gmsh is not linked. It is loaded by its soname when an outline first needs it.
find_path(GMSH_INCLUDE_DIR gmshc.h REQUIRED)
find_library(GMSH_LIBRARY gmsh REQUIRED)
execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${GMSH_LIBRARY} OUTPUT_VARIABLE gmsh_headers)
if(NOT gmsh_headers MATCHES "SONAME +([^ \n]+)")
  message(FATAL_ERROR "${GMSH_LIBRARY} is not a shared library with a soname")
endif()
set(gmsh_soname ${CMAKE_MATCH_1})

floorfem_folder(USES model LIBRARIES ${CMAKE_DL_LIBS})
target_include_directories(floorfem_mesh SYSTEM PRIVATE ${GMSH_INCLUDE_DIR})
target_compile_definitions(floorfem_mesh PRIVATE FLOORFEM_GMSH_SONAME="${gmsh_soname}")
