find_path(CMINPACK_INCLUDE_DIR cminpack.h PATH_SUFFIXES cminpack-1 REQUIRED)
find_library(CMINPACK_LIBRARY cminpack REQUIRED)

floorfem_folder(USES analysis LIBRARIES ${CMINPACK_LIBRARY})
target_include_directories(floorfem_validation SYSTEM PRIVATE ${CMINPACK_INCLUDE_DIR})

# The program seeks its cases in ../share/floorfem, in the build tree as when installed.
set(data ${PROJECT_BINARY_DIR}/share/floorfem)
file(MAKE_DIRECTORY ${data})
foreach(folder validation examples)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${data}/${folder} SYMBOLIC)
endforeach()
install(DIRECTORY cases models DESTINATION share/floorfem/validation COMPONENT runtime)
