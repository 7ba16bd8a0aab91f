// Loads libraries and modules.
#include "base/module.hpp"

#include <filesystem>

#include <dlfcn.h>

#include "base/errors.hpp"
#include "base/installation.hpp"
#include "base/memory.hpp"

namespace floorfem {

void* load_library(const std::string& file) {
  if (void* handle = dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL)) return handle;
  const std::string reason = dlerror();
  if (allocation_can_fail() && reason.find("No such file") == std::string::npos)
    throw OutOfMemory(reason);
  throw SolverError("a library did not load: " + reason);
}

void* load_module(const std::string& name) {
  const std::string file = installed_path("lib/floorfem/" + name + ".so");
  if (std::error_code ignored; !std::filesystem::exists(file, ignored))
    throw SolverError("floorfem is not fully installed: " + file + " is missing");
  return load_library(file);
}

void* module_symbol(void* module, const char* symbol) {
  void* address = dlsym(module, symbol);
  if (address == nullptr) throw SolverError("a module in lib/floorfem is of another version");
  return address;
}

}  // namespace floorfem
