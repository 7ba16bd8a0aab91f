// Any bytes are a finite quantity that reads back once written, or are refused with InputError.
// Sources: base/text.cpp model/units/numerals.cpp model/units/units.cpp
// Sources: base/context.cpp base/errors.cpp base/notice.cpp base/parallel.cpp
// Seeds: tests/fuzz/quantities.txt
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/units/units.hpp"

namespace {

void try_quantity(std::string_view text) {
  using namespace floorfem::model;
  for (const DecimalMark mark : {DecimalMark::either, DecimalMark::point, DecimalMark::comma})
    if (!std::isfinite(try_number(text, mark).value_or(0))) std::abort();
  Quantity quantity;
  try {
    quantity = parse_quantity(text);
  } catch (const floorfem::InputError&) {
    try {
      quantity = {parse_quantity(text, dim::density), dim::density};
    } catch (const floorfem::InputError&) {
      return;
    }
  }
  const double size = std::abs(quantity.value);
  if (!std::isfinite(size)) std::abort();
  if (size < 1e-100 || size > 1e100) return;
  const std::string written = format_quantity(quantity.value, quantity.dimension, 15);
  if (std::abs(parse_quantity(written, quantity.dimension) - quantity.value) > 1e-13 * size)
    std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  for (const std::string_view line :
       floorfem::split({reinterpret_cast<const char*>(data), size}, '\n'))
    try_quantity(line);
  return 0;
}
