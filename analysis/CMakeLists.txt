floorfem_folder(USES solver design)
