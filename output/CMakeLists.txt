find_package(nlohmann_json 3.11 REQUIRED)
floorfem_folder(USES validation LIBRARIES nlohmann_json::nlohmann_json)
target_compile_definitions(floorfem_output PRIVATE FLOORFEM_VERSION="${PROJECT_VERSION}")
