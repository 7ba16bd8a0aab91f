// The controls of OpenBLAS and OpenMP are sought by name, so that any other BLAS works too.
#include "base/blas.hpp"

#include <cstdlib>

#include <dlfcn.h>
#include <sys/mman.h>

#include "base/errors.hpp"
#include "base/memory.hpp"
#include "base/module.hpp"

namespace floorfem {

namespace {

constexpr std::size_t buffer_megabytes = 130, code_megabytes = 50;  // each with a margin

void require_blas_room(std::size_t megabytes) {
  const std::size_t bytes = megabytes << 20U;
  void* room = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) throw OutOfMemory("there is no room for the 128 MB that BLAS works in");
  munmap(room, bytes);
}

/// OpenBLAS 0.3.29 takes a first buffer already as it is loaded.
void* blas_library() {
  static void* const library = [] {
    require_blas_room(code_megabytes + buffer_megabytes);
    return load_library("libblas.so.3");
  }();
  return library;
}

int get_setting(void* library, const char* getter) {
  void* symbol = dlsym(library, getter);
  return symbol != nullptr ? reinterpret_cast<int (*)()>(symbol)() : 1;
}

void put_setting(void* library, const char* setter, int value) {
  if (void* symbol = dlsym(library, setter)) reinterpret_cast<void (*)(int)>(symbol)(value);
}

std::mutex blas_buffer_mutex;

/// OpenBLAS keeps a buffer once it has one, so one trivial call is enough. Hold the mutex.
void take_blas_buffer() {
  static bool taken = false;
  if (taken || dlsym(blas_library(), "openblas_get_config") == nullptr) return;
  require_blas_room(buffer_megabytes);

  using Trsm = void(const char*, const char*, const char*, const char*, const int*, const int*,
                    const double*, const double*, const int*, double*, const int*);
  const int n = 1;
  const double one = 1;
  double x = 1;
  reinterpret_cast<Trsm*>(dlsym(blas_library(), "dtrsm_"))("L", "L", "N", "N", &n, &n, &one, &one,
                                                           &n, &x, &n);
  taken = true;
}

/// OpenBLAS has one number of threads for the process. It is 1 from the first turn to the last.
void count_blas_turns(int change) {
  static std::mutex mutex;
  static int turns = 0, threads_of_host = 1;
  const std::scoped_lock lock(mutex);
  if (turns == 0) threads_of_host = get_setting(blas_library(), "openblas_get_num_threads");
  turns += change;
  if (threads_of_host > 1)
    put_setting(blas_library(), "openblas_set_num_threads", turns > 0 ? 1 : threads_of_host);
}

}  // namespace

BlasTurn::BlasTurn(void* library) : library_(library) {
  if (allocation_can_fail()) {
    buffer_ = std::unique_lock(blas_buffer_mutex);
    take_blas_buffer();
  }
  count_blas_turns(+1);
  openmp_levels_ = get_setting(library_, "omp_get_max_active_levels");
  openmp_threads_ = get_setting(library_, "omp_get_max_threads");
  put_setting(library_, "omp_set_max_active_levels", 0);
}

BlasTurn::~BlasTurn() {
  put_setting(library_, "omp_set_max_active_levels", openmp_levels_);
  put_setting(library_, "omp_set_num_threads", openmp_threads_);  // Gmsh sets its own
  count_blas_turns(-1);
}

void load_blas() { blas_library(); }

void reserve_blas_buffer() {
  if (!allocation_can_fail()) return;
  try {
    const std::scoped_lock lock(blas_buffer_mutex);
    take_blas_buffer();
  } catch (const OutOfMemory&) {
    // The work may need no BLAS. If it does, its turn fails with the same error.
  }
}

void forbid_blas_workers() { setenv("OPENBLAS_NUM_THREADS", "1", 1); }

}  // namespace floorfem
