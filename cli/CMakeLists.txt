find_package(CLI11 2.1 REQUIRED)
floorfem_folder(USES commands LIBRARIES CLI11::CLI11 Threads::Threads)

find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
floorfem_module(http FOLDER server LIBRARIES PkgConfig::httplib Threads::Threads)

add_executable(floorfem main.cpp)
target_link_libraries(floorfem PRIVATE floorfem_cli)
