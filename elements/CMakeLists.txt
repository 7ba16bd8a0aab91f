floorfem_folder(USES materials)
