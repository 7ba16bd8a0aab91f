// Writes through a temporary file, and takes back an append that fails.
#include "output/formats/files.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <mutex>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/errors.hpp"
#include "base/interrupts.hpp"

namespace floorfem::output {
namespace {

/// The threads of one process share the name of the temporary file, and may append to one file.
std::mutex writing_mutex;

[[noreturn]] void cannot_write(const std::string& what, int error) {
  throw InputError(fmt::format("cannot write {}: {}", what, std::generic_category().message(error)),
                   "output");
}

/// 0, or the error number.
int write_all(int file, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(file, text.data(), text.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) text.remove_prefix(written);
  }
  return 0;
}

}  // namespace

void make_directory(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) cannot_write("in " + path, error.value());
  if (access(path.c_str(), W_OK | X_OK) != 0) cannot_write("in " + path, errno);
}

void replace_file(const std::string& path, std::string_view contents) {
  // A rename would put a plain file in the place of a device or a pipe.
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    throw InputError(fmt::format("cannot write {}: it exists and is not a plain file", path));
  }
  const std::string temporary =
      std::filesystem::path(path).replace_filename(fmt::format(".floorfem-{}.tmp", getpid()));

  const std::scoped_lock lock(writing_mutex);
  const Uninterrupted guard;
  unlink(temporary.c_str());
  const int file = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) cannot_write(path, errno);
  if (exists) fchmod(file, old.st_mode & 0777);
  int error = write_all(file, contents);
  if (close(file) != 0 && error == 0) error = errno;
  if (error == 0 && std::rename(temporary.c_str(), path.c_str()) != 0) error = errno;
  if (error != 0) {
    unlink(temporary.c_str());
    cannot_write(path, error);
  }
}

void append_to_file(const std::string& path, std::string_view contents) {
  const std::scoped_lock lock(writing_mutex);
  const Uninterrupted guard;
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (file < 0) cannot_write(path, errno);
  const off_t size = lseek(file, 0, SEEK_END);
  int error = write_all(file, contents);
  const bool left_partial = error != 0 && ftruncate(file, size) != 0;
  if (close(file) != 0 && error == 0) error = errno;
  if (error != 0)
    cannot_write(left_partial ? path + ", whose last line is cut short" : path, error);
}

bool remove_file(const std::string& path) {
  if (unlink(path.c_str()) == 0) return true;
  if (errno != ENOENT) cannot_write(path, errno);
  return false;
}

void write_stdout(std::string_view text) {
  if (const int error = write_all(STDOUT_FILENO, text)) cannot_write("to standard output", error);
}

}  // namespace floorfem::output
