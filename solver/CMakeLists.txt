find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(AMD_LIBRARY amd REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)

floorfem_folder(USES mesh elements LIBRARIES ${AMD_LIBRARY})
target_include_directories(floorfem_solver SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR})
floorfem_module(cholmod FOLDER algebra LIBRARIES ${CHOLMOD_LIBRARY})
target_include_directories(floorfem_cholmod_module SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
