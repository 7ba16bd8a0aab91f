floorfem_folder(USES model)
