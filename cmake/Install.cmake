# What `cmake --install` puts in place, and the Debian package of it. The folders are fixed, since
# the program finds its modules and data from bin/ as ../lib/floorfem and ../share/floorfem.
# The Python package takes the component `runtime` too.
install(TARGETS floorfem RUNTIME DESTINATION bin)
install(TARGETS floorfem_api EXPORT floorfem
  LIBRARY DESTINATION lib FILE_SET HEADERS DESTINATION include)
install(DIRECTORY examples DESTINATION share/floorfem COMPONENT runtime)
install(DIRECTORY docs DESTINATION share/doc/floorfem)
install(FILES README.md DESTINATION share/doc/floorfem OPTIONAL)

include(CMakePackageConfigHelpers)
install(EXPORT floorfem NAMESPACE floorfem:: FILE floorfemConfig.cmake
  DESTINATION lib/cmake/floorfem)
# The installed headers only ever grow, so a project that asks for an older version gets this one.
write_basic_package_version_file(floorfemConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/floorfemConfigVersion.cmake DESTINATION lib/cmake/floorfem)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The floorfem project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Deflections, modes and design checks of floors by hand method, layered beam\nand ribbed plate.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)

# dpkg-shlibdeps sees only what the program and its modules link. Gmsh is not linked, and CHOLMOD
# is satisfied by the reference BLAS, which is many times slower than OpenBLAS.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libopenblas0-pthread)
file(REAL_PATH ${GMSH_LIBRARY} gmsh_file)
execute_process(COMMAND dpkg-query --search ${gmsh_file} OUTPUT_VARIABLE gmsh_owner ERROR_QUIET)
if(gmsh_owner MATCHES "^([^:]+):")
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}")
else()
  message(STATUS "Gmsh is not from a Debian package, so a .deb of this build will not bring it")
endif()
include(CPack)
