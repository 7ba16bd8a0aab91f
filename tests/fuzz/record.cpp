// The measurement reader, started from time records.
// Sources: base/text.cpp model/units/numerals.cpp model/units/units.cpp model/geometry/geometry.cpp
// Sources: base/context.cpp base/parallel.cpp
// Sources: base/errors.cpp base/notice.cpp validation/measurements/*.cpp
// Seeds: tests/fuzz/records/*
#include <cstdint>

#include "tests/fuzz/measured.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  try_measurements({reinterpret_cast<const char*>(data), size});
  return 0;
}
