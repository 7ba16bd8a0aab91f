// Code that is loaded only when it is needed, because its libraries are slow to start.
#pragma once

#include <string>

namespace floorfem {

/// An extern "C" function of a module that floorfem_module(NAME ...) built. The module is sought
/// in ../lib/floorfem from the running program, then where floorfem was built to be installed. It
/// stays loaded. Safe from any thread. Throws SolverError if it cannot be loaded.
void* module_symbol(const std::string& module, const char* symbol);

template <class Function>
Function* module_function(const std::string& module, const char* symbol) {
  return reinterpret_cast<Function*>(module_symbol(module, symbol));
}

}  // namespace floorfem
