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

add_test(NAME report COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/report/report_test.js)
set_tests_properties(report PROPERTIES ENVIRONMENT FLOORFEM=$<TARGET_FILE:floorfem> TIMEOUT 900)
