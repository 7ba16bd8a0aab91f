#pragma once

namespace floorfem {

/// Makes the allocator keep what is freed, in huge pages where the kernel offers them. First
/// touching fresh small pages otherwise takes a third of a run. This affects the whole process, so
/// it is for a program to call, once, and not for the library.
void keep_heap_warm();

}  // namespace floorfem
