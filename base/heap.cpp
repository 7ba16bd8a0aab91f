#include "base/heap.hpp"

#include <cstdint>
#include <cstdlib>
#include <initializer_list>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace floorfem {

void keep_heap_warm() {
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
  mallopt(M_TRIM_THRESHOLD, -1);
  mallopt(M_MMAP_MAX, 0);
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;

  // The advice holds only for addresses that the heap already has. They cost nothing until used.
  const std::size_t page = sysconf(_SC_PAGESIZE), size = sysconf(_SC_PHYS_PAGES) / 2 * page;
  char* volatile reserved = static_cast<char*>(std::malloc(size));
  if (reserved == nullptr) return;
  madvise(reserved - reinterpret_cast<std::uintptr_t>(reserved) % page, size, MADV_HUGEPAGE);
  std::free(reserved);
#endif
}

}  // namespace floorfem
