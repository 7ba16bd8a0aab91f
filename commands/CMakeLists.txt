floorfem_folder(USES output)
