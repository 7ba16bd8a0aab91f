find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel IOXML)
target_link_libraries(test_output PRIVATE VTK::CommonCore VTK::CommonDataModel VTK::IOXML)
