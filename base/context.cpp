// Keeps the context of each thread.
#include "base/context.hpp"

#include <utility>

#include "base/errors.hpp"
#include "base/parallel.hpp"

namespace floorfem {

namespace {

thread_local const Context* context_of_thread = nullptr;

}  // namespace

ContextScope::ContextScope(const Context& context)
    : outer_(std::exchange(context_of_thread, &context)) {}

ContextScope::~ContextScope() { context_of_thread = outer_; }

const Context& current_context() {
  static const Context none;
  return context_of_thread != nullptr ? *context_of_thread : none;
}

void report_progress(std::string_view task, long done, long total) {
  const Context& context = current_context();
  if (context.stop.stop_requested()) throw Cancelled();
  // One of many solutions running side by side would only hide the count of them all.
  if (context.on_progress && (total > 0 || !inside_parallel_for()))
    context.on_progress(task, done, total);
}

}  // namespace floorfem
