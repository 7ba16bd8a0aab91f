find_package(tomlplusplus REQUIRED)
floorfem_folder(USES materials LIBRARIES tomlplusplus::tomlplusplus)
