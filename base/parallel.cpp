// Threads take the next index from a shared counter.
#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "base/context.hpp"

namespace floorfem {

/// Threads that help one owner with one loop after another.
class Workers {
 public:
  Workers() = default;
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers() {
    ending_ = true;
    announce();
  }

  /// Runs `work`, which must not throw, here and on at most that many helpers.
  void share(int helpers, const std::function<void()>& work) {
    try {
      while (std::ssize(threads_) < helpers) threads_.emplace_back([this] { serve(); });
    } catch (const std::system_error&) {
      // No room for another thread: those that have started do all the work.
    }
    work_ = &work;
    places_ = helpers;
    announce();
    work();
    places_ = 0;
    for (int busy = busy_; busy > 0; busy = busy_) wait_for_change(busy_, busy);
  }

 private:
  /// Waking a sleeping core takes longer than many loops do, so it stays awake for a moment.
  static void wait_for_change(const std::atomic<int>& value, int old) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(300);
    while (value == old && std::chrono::steady_clock::now() < end) std::this_thread::yield();
    value.wait(old);
  }

  void announce() {
    ++news_;
    news_.notify_all();
  }

  void serve() {
    for (int seen = news_; !ending_; seen = news_) {
      ++busy_;
      if (places_-- > 0) (*work_)();
      --busy_;
      busy_.notify_one();
      wait_for_change(news_, seen);
    }
  }

  const std::function<void()>* work_ = nullptr;
  std::atomic<int> news_ = 0, places_ = 0, busy_ = 0;
  std::atomic<bool> ending_ = false;
  std::vector<std::jthread> threads_;
};

namespace {

thread_local bool inside = false;
thread_local Workers* workers_of_thread = nullptr;

}  // namespace

KeptWorkers::KeptWorkers()
    : own_(std::make_unique<Workers>()), outer_(std::exchange(workers_of_thread, own_.get())) {}

KeptWorkers::~KeptWorkers() { workers_of_thread = outer_; }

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
  if (threads <= 1)
    work();
  else if (workers_of_thread != nullptr)
    workers_of_thread->share(threads - 1, work);
  else
    Workers().share(threads - 1, work);
  if (failure) std::rethrow_exception(failure);
}

}  // namespace floorfem
