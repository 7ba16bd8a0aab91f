// The number at the start of a text: the part of units.hpp that knows nothing of units.
#pragma once

#include <string>
#include <string_view>

#include "model/units/units.hpp"

namespace floorfem::model {

/// The text with typographic spaces, minus signs, superscripts and the like in ASCII, trimmed.
std::string plain_typography(std::string_view text);

struct Numeral {
  enum class Status { fine, missing, malformed, ambiguous, out_of_range };
  Status status = Status::missing;
  double value = 0;       ///< of an ambiguous one: with its mark read as the decimal mark
  std::string_view rest;  ///< what follows the number, trimmed
};

/// `text` is in plain typography.
Numeral scan_numeral(std::string_view text, DecimalMark mark);

/// Throws InputError unless the numeral is fine. `typed` is what the user wrote.
void require_fine(const Numeral& numeral, std::string_view typed);

}  // namespace floorfem::model
