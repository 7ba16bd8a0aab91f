// Threads take the next index from a shared counter.
#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "base/context.hpp"

namespace floorfem {
namespace {

thread_local bool inside = false;

}  // namespace

int thread_count() {
  static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  const int chosen = current_context().threads;
  return chosen > 0 ? chosen : cores;
}

bool inside_parallel_for() { return inside; }

void parallel_for(int n, const std::function<void(int)>& body) {
  if (n == 1) return body(0);  // leaves the other threads to the body
  const int threads = inside ? 1 : std::min(n, thread_count());
  std::atomic<int> next = 0;
  std::mutex mutex;
  std::exception_ptr failure;
  int failed_at = n;
  const Context& context = current_context();
  const auto work = [&] {
    const ContextScope scope(context);
    const bool was_inside = std::exchange(inside, true);
    for (int i = next++; i < n; i = next++) {
      try {
        body(i);
      } catch (...) {
        const std::scoped_lock lock(mutex);
        next = n;
        if (i < failed_at) {
          failed_at = i;
          failure = std::current_exception();
        }
      }
    }
    inside = was_inside;
  };
  {
    std::vector<std::jthread> workers;
    try {
      for (int t = 1; t < threads; ++t) workers.emplace_back(work);
    } catch (const std::system_error&) {
      // No room for another thread: those that have started do all the work.
    }
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace floorfem
