#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace floorfem {
namespace {

std::atomic<int> chosen_threads = 0;
thread_local bool inside = false;

}  // namespace

void set_thread_count(int threads) { chosen_threads = threads; }

int thread_count() {
  static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  return chosen_threads > 0 ? chosen_threads.load() : cores;
}

bool inside_parallel_for() { return inside; }

void parallel_for(int n, const std::function<void(int)>& body) {
  if (n == 1) return body(0);  // leaves the other threads to the body
  const int threads = inside ? 1 : std::min(n, thread_count());
  std::atomic<int> next = 0;
  std::mutex mutex;
  std::exception_ptr failure;
  int failed_at = n;
  const auto work = [&] {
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
    for (int t = 1; t < threads; ++t) workers.emplace_back(work);
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace floorfem
