find_package(CLI11 2.1 REQUIRED)
floorfem_folder(USES commands LIBRARIES CLI11::CLI11 Threads::Threads)

add_executable(floorfem main.cpp)
target_link_libraries(floorfem PRIVATE floorfem_cli)
