# libfloorfem.so. It exports what floorfem/*.hpp declares, and hides the folders behind it.
add_library(floorfem_api SHARED model.cpp)
add_library(floorfem::floorfem ALIAS floorfem_api)
set_target_properties(floorfem_api PROPERTIES OUTPUT_NAME floorfem EXPORT_NAME floorfem
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
file(GLOB headers CONFIGURE_DEPENDS floorfem/*.hpp)
target_sources(floorfem_api PUBLIC FILE_SET HEADERS FILES ${headers})
target_compile_features(floorfem_api INTERFACE cxx_std_17)
target_link_libraries(floorfem_api PRIVATE floorfem_commands)
target_link_options(floorfem_api PRIVATE LINKER:--exclude-libs,ALL)
