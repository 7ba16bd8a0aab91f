// Reads the files of a test for a command, and identifies modes where they hold none.
#pragma once

#include "commands/run.hpp"
#include "validation/identification/identify.hpp"

namespace floorfem::commands {

/// Throws InputError, naming the option.
validation::TestSetup test_setup(const TestOptions& options);

struct TestModes {
  validation::Measurements measured;  ///< without its records
  /// Null, unless modes were identified: the JSON key `identified`, and the report's figures.
  output::Json json, figures;
};

/// Passes on the warnings of the identification.
TestModes read_test(const std::vector<std::string>& files, const TestOptions& options, Run& run);

}  // namespace floorfem::commands
