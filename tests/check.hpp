// Assertions that every test program shares.
#pragma once

#include <cmath>
#include <exception>
#include <filesystem>
#include <functional>
#include <string>

#include <boost/test/unit_test.hpp>

/// |value - expected| <= tolerance |expected|; the tolerance is a fraction, not per cent.
#define CHECK_RELATIVE(value, expected, tolerance) \
  CHECK_ABSOLUTE(value, expected, (tolerance)*std::abs(expected))

#define CHECK_ABSOLUTE(value, expected, tolerance) \
  test::check_within(value, expected, tolerance, #value, __FILE__, __LINE__)

/// The expression throws, and the message holds `words`.
#define CHECK_REFUSED(expression, words) \
  test::check_refused([&] { (void)(expression); }, words, __FILE__, __LINE__)

namespace test {

inline void check_within(double value, double expected, double tolerance, const char* what,
                         const char* file, int line) {
  BOOST_CHECK_MESSAGE(std::abs(value - expected) <= tolerance,
                      file << ':' << line << ": " << what << " is " << value << ", expected "
                           << expected << " within " << tolerance);
}

inline void check_refused(const std::function<void()>& run, const std::string& words,
                          const char* file, int line) {
  std::string message = "nothing was thrown";
  bool found = false;
  try {
    run();
  } catch (const std::exception& error) {
    message = error.what();
    found = message.find(words) != std::string::npos;
  }
  BOOST_CHECK_MESSAGE(found, file << ':' << line << ": expected '" << words << "' in: " << message);
}

inline std::filesystem::path source_file(const std::string& relative) {
  return std::filesystem::path(FLOORFEM_SOURCE_DIR) / relative;
}

}  // namespace test
