// How much memory there is, and how it is allocated.
#pragma once

namespace floorfem {

/// Whether the kernel refuses memory past a limit, as under `ulimit -v`. Otherwise it grants
/// whatever is asked for, and kills the process that uses too much of it.
bool allocation_can_fail();

/// Throws OutOfMemory if so many bytes exceed the machine's memory and swap, or the share of them
/// that this process's control group allows.
void require_memory(double bytes);

/// Makes the allocator keep what is freed, in huge pages where the kernel offers them. First
/// touching fresh small pages otherwise takes a third of a run. This affects the whole process, so
/// it is for a program to call, once, and not for the library.
void keep_heap_warm();

}  // namespace floorfem
