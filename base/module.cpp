#include "base/module.hpp"

#include <filesystem>

#include <dlfcn.h>
#include <fmt/core.h>

#include "base/errors.hpp"

namespace floorfem {

void* module_symbol(const std::string& module, const char* symbol) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const std::string file = "lib/floorfem/" + module + ".so";
  const fs::path beside =
      fs::read_symlink("/proc/self/exe", ignored).parent_path().parent_path() / file;
  const fs::path installed = fs::path(FLOORFEM_INSTALL_PREFIX) / file;
  const bool use_beside = beside.is_absolute() && fs::exists(beside, ignored);
  if (!use_beside && !fs::exists(installed, ignored)) {
    throw SolverError(
        fmt::format("floorfem is not fully installed: {} is missing", beside.string()));
  }
  void* library = dlopen((use_beside ? beside : installed).c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* address = library == nullptr ? nullptr : dlsym(library, symbol);
  if (address == nullptr) throw SolverError(fmt::format("cannot load {}: {}", module, dlerror()));
  return address;
}

}  // namespace floorfem
