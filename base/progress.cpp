#include "base/progress.hpp"

#include <mutex>
#include <utility>

#include "base/parallel.hpp"

namespace floorfem {
namespace {

ProgressListener progress_listener;
std::mutex progress_mutex;

}  // namespace

void set_progress_listener(ProgressListener listener) { progress_listener = std::move(listener); }

void report_progress(std::string_view task, long done, long total) {
  // One of many solutions running side by side would only hide the count of them all.
  if (!progress_listener || (total == 0 && inside_parallel_for())) return;
  const std::scoped_lock lock(progress_mutex);
  progress_listener(task, done, total);
}

}  // namespace floorfem
