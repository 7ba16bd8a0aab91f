cmake_minimum_required(VERSION 3.25)
project(floorfem VERSION 0.4.0 LANGUAGES C CXX
  DESCRIPTION "Finite-element and modal solver for timber, composite and concrete floors")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_SANITIZE "-Og -g1")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Several sources to a compilation read each heavy header once, which builds three times faster.
option(CMAKE_UNITY_BUILD "Compile the sources of a folder in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 24)
option(BUILD_TESTING "Build the tests" ON)
option(FLOORFEM_PYTHON "Build the Python package" OFF)
option(FLOORFEM_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

# Designated initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(FLOORFEM_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/Folder.cmake)
include(cmake/Module.cmake)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

foreach(folder base materials model mesh elements solver design analysis validation output
    commands cli api)
  add_subdirectory(${folder})
endforeach()
if(FLOORFEM_PYTHON)
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
  add_subdirectory(python)
endif()
include(cmake/Install.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
