floorfem_folder(USES analysis)
