// Formats numbers, and makes users' words safe to show.
#include "output/formats/text.hpp"

#include <algorithm>
#include <clocale>
#include <cmath>
#include <cwchar>

#include <fmt/core.h>

#include "base/errors.hpp"

namespace floorfem::output {
namespace {

constexpr int paragraph_width = 100;

struct Character {
  std::string_view bytes;
  wchar_t code = 0;  ///< the byte itself where it is not valid
  bool valid = true;
};

/// Calls visit(Character) along UTF-8 text, with the C library set to read it whatever the
/// user's locale is.
template <class Visit>
void for_each_character(std::string_view text, Visit visit) {
  static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t before = uselocale(utf8);
  while (!text.empty()) {
    std::mbstate_t state{};
    wchar_t code = 0;
    const std::size_t size = std::mbrtowc(&code, text.data(), text.size(), &state);
    const bool valid = size >= 1 && size <= 4 && code <= 0x10ffff;
    if (!valid) code = static_cast<unsigned char>(text[0]);
    const std::string_view bytes = text.substr(0, valid ? size : 1);
    visit(Character{bytes, code, valid});
    text.remove_prefix(bytes.size());
  }
  uselocale(before);
}

bool steers_terminal(wchar_t code) {
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xfffe || code == 0xffff;
}

std::string spell_out_controls(std::string_view text, bool keep_lines) {
  std::string result;
  for_each_character(text, [&](const Character& character) {
    const auto code = static_cast<unsigned>(static_cast<char32_t>(character.code));
    if ((character.valid && !steers_terminal(character.code)) || (keep_lines && code == '\n')) {
      result += character.bytes;
    } else if (code == '\n' || code == '\t') {
      result += ' ';
    } else {
      result += code < 0x100 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
    }
  });
  return result;
}

}  // namespace

std::string fixed(double value, int decimals) {
  if (std::isnan(value)) throw SolverError("a result is not a number");
  if (std::isinf(value)) return value > 0 ? "infinite" : "-infinite";
  std::string text = fmt::format("{:.{}f}", value, decimals);
  if (text[0] == '-' && text.find_first_not_of("-0.") == std::string::npos) text.erase(0, 1);
  return text;
}

std::string significant(double value, int digits) {
  if (value == 0 || !std::isfinite(value)) return fixed(value, 0);
  // The exponent after rounding: 9.9996 is 10.00.
  std::string scientific = fmt::format("{:.{}e}", value, digits - 1);
  const int exponent = std::stoi(scientific.substr(scientific.find('e') + 1));
  if (exponent < -5 || exponent > 8) return scientific;
  return fixed(value, std::max(0, digits - 1 - exponent));
}

std::string compact(double value, int digits) {
  std::string text = significant(value, digits);
  if (text.find('.') == std::string::npos) return text;
  const std::size_t end = std::min(text.find('e'), text.size());
  std::size_t last = text.find_last_not_of('0', end - 1);
  if (text[last] != '.') ++last;
  return text.erase(last, end - last);
}

std::string percent(double fraction, int decimals) {
  return fixed(100 * fraction, decimals) + " %";
}

std::string signed_percent(double fraction, int decimals) {
  const std::string text = percent(fraction, decimals);
  return text[0] == '-' ? text : '+' + text;
}

std::string difference(double value, double reference) {
  return reference == 0 ? "" : signed_percent(value / reference - 1);
}

std::string printable(std::string_view text) { return spell_out_controls(text, false); }

std::string printable_lines(std::string_view text) { return spell_out_controls(text, true); }

std::string markup_text(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    const bool special = std::string_view("&<>\"'").find(c) != std::string_view::npos;
    result += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return result;
}

int display_width(std::string_view text) {
  int width = 0;
  for_each_character(text, [&](const Character& character) {
    const int columns = wcwidth(character.code);
    width += columns < 0 ? 1 : columns;
  });
  return width;
}

std::string paragraph(std::string_view text, std::string_view lead) {
  const std::string words = printable(text);
  const int indent = display_width(lead);
  std::string result(lead);
  int column = indent;
  for (std::size_t from = 0; from < words.size();) {
    const std::size_t to = std::min(words.find(' ', from), words.size());
    const std::string word = words.substr(from, to - from);
    from = to + 1;
    if (word.empty()) continue;
    const int width = display_width(word);
    if (column > indent && column + 1 + width > paragraph_width) {
      result += '\n' + std::string(indent, ' ');
      column = indent;
    }
    if (column > indent) {
      result += ' ';
      ++column;
    }
    result += word;
    column += width;
  }
  return result + '\n';
}

}  // namespace floorfem::output
