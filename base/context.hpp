// How one call runs: its threads, who hears from it, and how it is stopped. Calls that run side by
// side in one process each have their own.
#pragma once

#include <functional>
#include <stop_token>
#include <string_view>

#include "base/notice.hpp"

namespace floorfem {

/// Any listener may be empty. They are called from any of the work's threads.
struct Context {
  int threads = 0;  ///< at most; 0 for every core
  /// `total` is 0 where the amount of work is not known.
  std::function<void(std::string_view task, long done, long total)> on_progress;
  /// Each warning as soon as it is known, so that a later fault does not hide it.
  std::function<void(const Notice&)> on_warning;
  /// What is worth saying but is no part of the result, such as that a sweep was resumed.
  std::function<void(std::string_view)> on_remark;
  /// The work throws Cancelled at its next report of progress.
  std::stop_token stop;
  /// Unless it is empty, no file outside this folder is read. It is a canonical path.
  std::string readable_folder;
};

/// While it lives, `context` is that of this thread and of those that parallel_for starts from it.
class ContextScope {
 public:
  explicit ContextScope(const Context& context);
  explicit ContextScope(const Context&&) = delete;
  ContextScope(const ContextScope&) = delete;
  ContextScope& operator=(const ContextScope&) = delete;
  ~ContextScope();

 private:
  const Context* outer_;
};

/// A default one outside any scope.
const Context& current_context();

/// Cheap. Throws Cancelled if the context was asked to stop.
void report_progress(std::string_view task, long done = 0, long total = 0);

}  // namespace floorfem
