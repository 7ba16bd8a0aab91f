# floorfem/_native/core.so. Like the program, it finds lib/ and share/ beside its own folder.
find_package(pybind11 2.10 CONFIG REQUIRED)
pybind11_add_module(floorfem_python NO_EXTRAS core.cpp)
set(package ${CMAKE_CURRENT_BINARY_DIR}/floorfem)
set_target_properties(floorfem_python PROPERTIES OUTPUT_NAME core
  LIBRARY_OUTPUT_DIRECTORY ${package}/_native)
target_link_libraries(floorfem_python PRIVATE floorfem_cli)
target_link_options(floorfem_python PRIVATE LINKER:--exclude-libs,ALL)
install(TARGETS floorfem_python LIBRARY DESTINATION _native COMPONENT python EXCLUDE_FROM_ALL)

# With this folder on PYTHONPATH, the package can be imported from the build tree.
file(GLOB sources CONFIGURE_DEPENDS floorfem/*.py)
file(MAKE_DIRECTORY ${package})
foreach(source IN LISTS sources ITEMS ${PROJECT_BINARY_DIR}/lib ${PROJECT_BINARY_DIR}/share)
  cmake_path(GET source FILENAME name)
  file(CREATE_LINK ${source} ${package}/${name} SYMBOLIC)
endforeach()
