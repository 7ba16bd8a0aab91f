add_dependencies(test_cli floorfem)
target_compile_definitions(test_cli PRIVATE FLOORFEM_PROGRAM="$<TARGET_FILE:floorfem>")
