floorfem_folder(LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(floorfem_base PRIVATE FLOORFEM_INSTALL_PREFIX="${CMAKE_INSTALL_PREFIX}")
