floorfem_folder(USES validation)
