#include "base/progress.hpp"

#include <mutex>
#include <utility>

namespace floorfem {
namespace {

ProgressListener progress_listener;
std::mutex progress_mutex;

}  // namespace

void set_progress_listener(ProgressListener listener) { progress_listener = std::move(listener); }

void report_progress(std::string_view task, long done, long total) {
  if (!progress_listener) return;
  const std::scoped_lock lock(progress_mutex);
  progress_listener(task, done, total);
}

}  // namespace floorfem
