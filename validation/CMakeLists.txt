floorfem_folder(USES analysis)

# The program seeks its cases in ../share/floorfem, in the build tree as when installed.
set(data ${PROJECT_BINARY_DIR}/share/floorfem)
file(MAKE_DIRECTORY ${data})
foreach(folder validation examples)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${data}/${folder} SYMBOLIC)
endforeach()
install(DIRECTORY cases models DESTINATION share/floorfem/validation)
