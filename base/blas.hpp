// Safe use of the BLAS that CHOLMOD and Gmsh call. OpenBLAS needs a buffer of 128 MB for each
// thread that is inside it, and if that is refused it tries again for ever.
#pragma once

#include <mutex>

namespace floorfem {

/// Hold one around every call that may reach BLAS. BLAS and OpenMP then run on the calling thread
/// alone: their threads would fight ours, and let rounding depend on their number. What the host
/// had set comes back afterwards.
///
/// Where memory can be refused, the holders take turns with one buffer, and the constructor throws
/// OutOfMemory if there is no room for that.
class BlasTurn {
 public:
  /// `library` is the handle of the one that is about to be called.
  explicit BlasTurn(void* library);
  BlasTurn(const BlasTurn&) = delete;
  BlasTurn& operator=(const BlasTurn&) = delete;
  ~BlasTurn();

 private:
  std::unique_lock<std::mutex> buffer_;
  void* library_;
  int openmp_levels_ = 0, openmp_threads_ = 0;
};

/// Call it before loading a library that links BLAS. Throws OutOfMemory where that would hang.
void load_blas();

/// Takes that buffer now, if it is needed and there is room. Call it before threads start, one of
/// which could take the room between the test for it and OpenBLAS's own request.
void reserve_blas_buffer();

/// Keeps OpenBLAS from starting workers when it is loaded, each with a buffer. This changes the
/// environment, so it is for a program to call, once, and not for the library.
void forbid_blas_workers();

}  // namespace floorfem
