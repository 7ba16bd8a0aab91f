// Loops that run on several threads.
#pragma once

#include <functional>
#include <memory>

namespace floorfem {

/// The threads that parallel_for may use in the current context.
int thread_count();

/// Calls body(0) ... body(n - 1), started in that order. A call from inside another runs on its
/// own thread alone. If bodies throw, the exception of the lowest index is rethrown.
void parallel_for(int n, const std::function<void(int)>& body);

class Workers;

/// While it lives, this thread's loops share one set of threads, and need not start their own.
class KeptWorkers {
 public:
  KeptWorkers();
  KeptWorkers(const KeptWorkers&) = delete;
  KeptWorkers& operator=(const KeptWorkers&) = delete;
  ~KeptWorkers();

 private:
  std::unique_ptr<Workers> own_;
  Workers* outer_;
};

/// True inside a body of parallel_for.
bool inside_parallel_for();

}  // namespace floorfem
