// Runs the built program as a user does.
#pragma once

#include <string>
#include <vector>

#include "check.hpp"
#include "output/formats/json.hpp"
#include "scratch.hpp"

namespace test {

struct Run {
  int status = 0;  ///< 128 + the signal, if one ended it
  std::string out, err;
};

/// Runs any program, found on PATH, in `directory` (default: the root of the source tree).
Run run(const std::vector<std::string>& command, const std::string& directory = "");

/// floorfem({"solve", "examples/lund-element.toml"})
Run floorfem(std::vector<std::string> arguments, const std::string& directory = "");

/// Adds --json, and throws unless the program ends with `status`.
::floorfem::output::Json floorfem_json(std::vector<std::string> arguments, int status = 0);

}  // namespace test

#define CHECK_CONTAINS(text, words)                                       \
  BOOST_CHECK_MESSAGE(std::string(text).find(words) != std::string::npos, \
                      "expected '" << (words) << "' in:\n"                \
                                   << (text))
