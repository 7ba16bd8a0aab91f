floorfem_folder(USES base)
