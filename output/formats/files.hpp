// Writing files whole or not at all. Every failure, a full disk included, throws InputError.
// All are safe to call from several threads.
#pragma once

#include <string>
#include <string_view>

namespace floorfem::output {

/// Makes the directory and its parents, and checks that files can be written in it.
void make_directory(const std::string& path);

/// The file gets all of `contents` or stays as it was. An interrupt waits until then, so it
/// leaves no temporary file either.
void replace_file(const std::string& path, std::string_view contents);

/// The file, which need not exist, grows by all of `contents` or stays as it was.
void append_to_file(const std::string& path, std::string_view contents);

/// False if there was no such file.
bool remove_file(const std::string& path);

/// Unbuffered.
void write_stdout(std::string_view text);

}  // namespace floorfem::output
