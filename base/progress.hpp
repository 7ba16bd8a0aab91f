// Long work says how far it has come; the program decides whether anyone sees it.
#pragma once

#include <functional>
#include <string_view>

namespace floorfem {

/// `total` is 0 where the amount of work is not known.
using ProgressListener = std::function<void(std::string_view task, long done, long total)>;

/// Set once, before any work starts. The listener is never called by two threads at a time.
void set_progress_listener(ProgressListener listener);

/// Cheap, and safe from any thread.
void report_progress(std::string_view task, long done = 0, long total = 0);

}  // namespace floorfem
