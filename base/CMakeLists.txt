floorfem_folder(LIBRARIES Threads::Threads)
