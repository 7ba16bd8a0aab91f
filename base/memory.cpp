// Asks Linux for the process's limits on memory.
#include "base/memory.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <limits>
#include <string>

#include <fmt/core.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include "base/errors.hpp"

namespace floorfem {

namespace {

/// Infinite if the file is missing or holds a word such as "max".
double number_in(const std::filesystem::path& file) {
  double value = 0;
  return std::ifstream(file) >> value ? value : std::numeric_limits<double>::infinity();
}

double memory_of_machine() {
  struct sysinfo machine {};
  sysinfo(&machine);
  double memory = static_cast<double>(machine.totalram) * machine.mem_unit;
  // A container or a batch job has its limit on its own control group, or on one above it.
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (!line.starts_with("0::")) continue;
    std::filesystem::path group = "/sys/fs/cgroup";
    for (const auto& name : std::filesystem::path(line.substr(3)))
      memory = std::min(memory, number_in((group /= name.relative_path()) / "memory.max"));
  }
  return memory + static_cast<double>(machine.totalswap) * machine.mem_unit;
}

}  // namespace

bool allocation_can_fail() {
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY)
      return true;
  constexpr int never_overcommit = 2;
  static const bool strict = number_in("/proc/sys/vm/overcommit_memory") == never_overcommit;
  return strict;
}

void require_memory(double bytes) {
  constexpr double not_worth_asking = 1e8;
  if (bytes < not_worth_asking) return;
  static const double memory = memory_of_machine();
  if (bytes > memory)
    throw OutOfMemory(fmt::format("this needs about {:.1f} GB, and there are {:.1f} GB",
                                  bytes / 1e9, memory / 1e9));
}

void keep_heap_warm() {
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
  if (allocation_can_fail()) {
    mallopt(M_ARENA_MAX, 1);  // each further arena takes 64 MB of the limit, unused
    return;
  }
  mallopt(M_TRIM_THRESHOLD, -1);
  mallopt(M_MMAP_MAX, 0);

  // The advice holds only for addresses that the heap already has. They cost nothing until used.
  const std::size_t page = sysconf(_SC_PAGESIZE), size = sysconf(_SC_PHYS_PAGES) / 2 * page;
  char* volatile reserved = static_cast<char*>(std::malloc(size));
  if (reserved == nullptr) return;
  madvise(reserved - reinterpret_cast<std::uintptr_t>(reserved) % page, size, MADV_HUGEPAGE);
  std::free(reserved);
#endif
}

}  // namespace floorfem
