// Finds the prefix from the file that this code was loaded from.
#include "base/installation.hpp"

#include <filesystem>

#include <dlfcn.h>
#include <link.h>

namespace floorfem {

namespace {

/// The loader has a name for every file but the program itself.
std::filesystem::path file_of_this_code() {
  Dl_info info{};
  void* loaded = nullptr;
  dladdr1(reinterpret_cast<void*>(&file_of_this_code), &info, &loaded, RTLD_DL_LINKMAP);
  const char* name = loaded != nullptr ? static_cast<link_map*>(loaded)->l_name : "";
  std::error_code ignored;
  return std::filesystem::canonical(*name != 0 ? name : "/proc/self/exe", ignored);
}

// Found as the code is loaded, since its name may be relative to a directory that the host leaves.
const std::filesystem::path own_prefix = file_of_this_code().parent_path().parent_path();

}  // namespace

std::string installed_path(const std::string& relative) {
  const std::filesystem::path beside = own_prefix / relative;
  const auto built_for = std::filesystem::path(FLOORFEM_INSTALL_PREFIX) / relative;
  std::error_code ignored;
  const bool is_beside = beside.is_absolute() && exists(beside, ignored);
  return !is_beside && (!beside.is_absolute() || exists(built_for, ignored)) ? built_for : beside;
}

}  // namespace floorfem
