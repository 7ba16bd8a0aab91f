// Code that is loaded only when it is needed, because its libraries are slow to start.
#pragma once

#include <string>

namespace floorfem {

/// Loads a shared library for good, and gives its handle. Safe from any thread. Throws
/// SolverError if it cannot be loaded, or OutOfMemory if a limit on memory is the likely cause.
void* load_library(const std::string& file);

/// The same for a module that floorfem_module(NAME ...) built.
void* load_module(const std::string& name);

/// One of its extern "C" functions.
void* module_symbol(void* module, const char* symbol);

template <class Function>
Function* module_function(void* module, const char* symbol) {
  return reinterpret_cast<Function*>(module_symbol(module, symbol));
}

}  // namespace floorfem
