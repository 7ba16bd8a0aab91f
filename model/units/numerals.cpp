// Parses numbers as people type them.
#include "model/units/numerals.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace floorfem::model {
namespace {

struct Glyph {
  std::string_view typed, plain;
  bool raised = false;
};

constexpr auto glyphs = std::to_array<Glyph>(
    {{"\t", " "},      {"\u00A0", " "},  {"\u202F", " "},  {"\u2009", " "},  {"\u2007", " "},
     {"\u2002", " "},  {"\u2003", " "},  {"\u200A", " "},  {"\u200B", ""},   {"\uFEFF", ""},
     {"\u2212", "-"},  {"\u2013", "-"},  {"\u2011", "-"},  {"×", "*"},       {"·", "*"},
     {"\u22C5", "*"},  {"\u00B5", "u"},  {"\u03BC", "u"},  {"°", "deg"},     {"º", "deg"},
     {"℃", "degC"},    {"‰", "permil"},  {"′", "'"},       {"’", "'"},       {"″", "\""},
     {"”", "\""},      {"⁻", "-", true}, {"⁰", "0", true}, {"¹", "1", true}, {"²", "2", true},
     {"³", "3", true}, {"⁴", "4", true}, {"⁵", "5", true}, {"⁶", "6", true}, {"⁷", "7", true},
     {"⁸", "8", true}, {"⁹", "9", true}, {"½", " 1/2"},    {"¼", " 1/4"},    {"¾", " 3/4"}});

size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

/// The length of the digits and separators at the start. A space or an apostrophe belongs to the
/// number only between a digit and a group of exactly three.
size_t mantissa_length(std::string_view text) {
  size_t end = 0;
  while (end < text.size()) {
    const char c = text[end];
    const bool groups = (c == ' ' || c == '\'') && end > 0 &&
                        leading_digits(text.substr(end - 1)) == 1 &&
                        leading_digits(text.substr(end + 1)) == 3;
    if (!groups && c != '.' && c != ',' && (c < '0' || c > '9')) break;
    ++end;
  }
  return end;
}

/// "35 000" or "1,500,000": one kind of separator, and threes after a first group.
bool is_grouped(std::string_view whole) {
  const size_t first = leading_digits(whole);
  if (first == 0 || first > 3 || first == whole.size() || whole[0] == '0') return false;
  for (size_t i = first; i < whole.size(); i += 4)
    if (whole[i] != whole[first] || leading_digits(whole.substr(i + 1)) != 3) return false;
  return true;
}

/// Appends the mantissa as from_chars reads it.
Numeral::Status add_mantissa(std::string_view mantissa, DecimalMark mark, std::string& plain) {
  using enum Numeral::Status;
  Numeral::Status status = fine;
  size_t decimal = mantissa.find_last_of(".,");
  if (decimal != std::string_view::npos) {
    const bool comma = mantissa[decimal] == ',';
    if (mantissa.find(mantissa[decimal]) != decimal || (comma && mark == DecimalMark::point))
      decimal = std::string_view::npos;
    else if (is_grouped(mantissa) && mark == (comma ? DecimalMark::either : DecimalMark::comma))
      status = ambiguous;
  }
  const std::string_view whole = mantissa.substr(0, decimal);
  if (leading_digits(whole) < whole.size() && !is_grouped(whole)) return malformed;
  for (size_t i = 0; i < mantissa.size(); ++i) {
    if (i == decimal) plain += '.';
    if (mantissa[i] >= '0' && mantissa[i] <= '9') plain += mantissa[i];
  }
  return status;
}

/// Takes "e4" or "* 10^4" off the text and appends it as from_chars reads it.
void add_exponent(std::string_view& text, std::string& plain) {
  std::string_view rest = trim(text);
  if (text.starts_with('e') || text.starts_with('E')) {
    rest = text.substr(1);
  } else if ((rest.starts_with('*') || rest.starts_with('x')) &&
             trim(rest.substr(1)).starts_with("10^")) {
    rest = trim(rest.substr(1)).substr(3);
  } else {
    return;
  }
  const size_t sign = rest.starts_with('-') || rest.starts_with('+') ? 1 : 0;
  const size_t digits = leading_digits(rest.substr(sign));
  if (digits == 0) return;
  plain += 'e';
  plain += rest.substr(0, sign + digits);
  text = rest.substr(sign + digits);
}

}  // namespace

std::string plain_typography(std::string_view text) {
  std::string plain;
  bool raised = false;
  while (!text.empty()) {
    Glyph glyph{text.substr(0, 1), text.substr(0, 1)};
    if (text[0] == '\t' || static_cast<unsigned char>(text[0]) >= 0x80)
      for (const Glyph& known : glyphs)
        if (text.starts_with(known.typed)) glyph = known;
    if (glyph.raised && !raised) plain += '^';
    raised = glyph.raised;
    plain += glyph.plain;
    text.remove_prefix(glyph.typed.size());
  }
  return std::string(trim(plain));
}

Numeral scan_numeral(std::string_view text, DecimalMark mark) {
  std::string plain = text.starts_with('-') ? "-" : "";
  if (text.starts_with('-') || text.starts_with('+')) text = trim(text.substr(1));
  const std::string_view mantissa = text.substr(0, mantissa_length(text));
  if (mantissa.find_first_of("0123456789") == std::string_view::npos) return {};
  text.remove_prefix(mantissa.size());

  Numeral numeral{.status = add_mantissa(mantissa, mark, plain)};
  add_exponent(text, plain);
  numeral.rest = trim(text);
  if (numeral.status != Numeral::Status::malformed &&
      std::from_chars(plain.data(), plain.data() + plain.size(), numeral.value).ec != std::errc())
    numeral.status = Numeral::Status::out_of_range;
  return numeral;
}

void require_fine(const Numeral& numeral, std::string_view typed) {
  switch (numeral.status) {
    case Numeral::Status::fine:
      return;
    case Numeral::Status::missing:
      throw InputError(in_quotes(typed) + " does not start with a number");
    case Numeral::Status::malformed:
      throw InputError(in_quotes(typed) +
                       " has a misplaced separator; write numbers as 1234.5 or 1 234,5");
    case Numeral::Status::out_of_range:
      throw InputError(in_quotes(typed) + " is too large or too small to compute with");
    case Numeral::Status::ambiguous:
      break;
  }
  const std::string unit = numeral.rest.empty() ? "" : fmt::format(" {}", numeral.rest);
  throw InputError(fmt::format("{} can mean {} or {}; write the one you mean", in_quotes(typed),
                               in_quotes(fmt::format("{:g}{}", numeral.value, unit)),
                               in_quotes(fmt::format("{:g}{}", 1000 * numeral.value, unit))));
}

double parse_number(std::string_view text, DecimalMark mark) {
  const std::string plain = plain_typography(text);
  const Numeral numeral = scan_numeral(plain, mark);
  if (numeral.status == Numeral::Status::missing || !numeral.rest.empty())
    throw InputError(in_quotes(text) + " is not a number");
  require_fine(numeral, text);
  return numeral.value;
}

std::optional<double> try_number(std::string_view text, DecimalMark mark) {
  const std::string plain = plain_typography(text);
  const Numeral numeral = scan_numeral(plain, mark);
  if (numeral.status != Numeral::Status::fine || !numeral.rest.empty()) return std::nullopt;
  return numeral.value;
}

}  // namespace floorfem::model
