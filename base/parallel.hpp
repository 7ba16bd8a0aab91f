// Loops that run on several threads.
#pragma once

#include <functional>

namespace floorfem {

/// The threads that parallel_for may use in the current context.
int thread_count();

/// Calls body(0) ... body(n - 1), started in that order. A call from inside another runs on its
/// own thread alone. If bodies throw, the exception of the lowest index is rethrown.
void parallel_for(int n, const std::function<void(int)>& body);

/// True inside a body of parallel_for.
bool inside_parallel_for();

}  // namespace floorfem
