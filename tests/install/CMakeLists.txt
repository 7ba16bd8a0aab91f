# A user's project. scripts/check-install builds it against an installed floorfem.
cmake_minimum_required(VERSION 3.25)
project(first_frequency LANGUAGES CXX)

find_package(floorfem 0.1 REQUIRED)
add_executable(first_frequency first_frequency.cpp)
target_link_libraries(first_frequency PRIVATE floorfem::floorfem)
