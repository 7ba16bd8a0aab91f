find_package(nlohmann_json 3.11 REQUIRED)
floorfem_folder(USES validation LIBRARIES nlohmann_json::nlohmann_json)
target_compile_definitions(floorfem_output PRIVATE FLOORFEM_VERSION="${PROJECT_VERSION}")

find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel IOXML)
floorfem_module(vtk LIBRARIES VTK::CommonCore VTK::CommonDataModel VTK::IOXML)
