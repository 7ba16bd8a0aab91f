#include "output/formats/files.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <mutex>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/errors.hpp"

namespace floorfem::output {
namespace {

std::mutex writing_mutex;
std::atomic<int> postponed_signal{0};

/// Holds back the signals that end a program, whichever thread they reach, until it goes.
class Uninterrupted {
 public:
  Uninterrupted() {
    struct sigaction postpone {};
    postpone.sa_handler = [](int signal) { postponed_signal = signal; };
    postpone.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &postpone, &before_[i]);
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() {
    for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &before_[i], nullptr);
    if (const int signal = postponed_signal.exchange(0)) std::raise(signal);
  }

 private:
  static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
  std::scoped_lock<std::mutex> lock_{writing_mutex};
  std::array<struct sigaction, signals.size()> before_{};
};

[[noreturn]] void cannot_write(const std::string& what, int error) {
  throw InputError(
      fmt::format("cannot write {}: {}", what, std::generic_category().message(error)));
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
