find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

# In bin/, the test programs find the modules as the program does.
add_library(test_main OBJECT main.cpp)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
target_compile_definitions(test_main PUBLIC FLOORFEM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# tests/<folder>/ is the program test_<folder>. Its own CMakeLists.txt, if any, adds to it.
foreach(folder base materials model mesh elements solver design analysis validation output
    commands cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE test_main floorfem_${folder})
    add_test(NAME ${folder} COMMAND test_${folder} --report_level=short)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
      add_subdirectory(${folder})
    endif()
  endif()
endforeach()

set(program FLOORFEM=$<TARGET_FILE:floorfem>)
foreach(page report workbench)
  add_test(NAME ${page} COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/report/${page}_test.js)
  set_tests_properties(${page} PROPERTIES ENVIRONMENT ${program} TIMEOUT 900)
endforeach()

if(FLOORFEM_PYTHON)
  add_test(NAME python COMMAND ${Python_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/python/test_package.py)
  set_tests_properties(python PROPERTIES TIMEOUT 900
    ENVIRONMENT "${program};PYTHONPATH=${PROJECT_BINARY_DIR}/python;PYTHONDONTWRITEBYTECODE=1")
endif()
