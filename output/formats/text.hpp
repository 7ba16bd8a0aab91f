// Numbers and users' words as they appear on a terminal.
#pragma once

#include <string>
#include <string_view>

namespace floorfem::output {

// Each of these throws SolverError for a NaN, writes an infinity as "infinite", and never "-0".

/// fixed(4.418, 2) is "4.42".
std::string fixed(double value, int decimals);
/// At least `digits` digits, and an exponent only for the very large and very small:
/// "0.01235", "12.35", "123457".
std::string significant(double value, int digits = 4);
/// As significant(), without trailing zeros; for inputs: "2.16", "80".
std::string compact(double value, int digits = 6);
/// percent(0.853) is "85 %".
std::string percent(double fraction, int decimals = 0);
/// signed_percent(0.021) is "+2.1 %".
std::string signed_percent(double fraction, int decimals = 1);
/// value / reference - 1 as signed_percent(); empty where the reference is zero.
std::string difference(double value, double reference);

/// Valid UTF-8 on one line, in which nothing can steer a terminal: control characters and
/// direction overrides are spelt out, as "\x1b".
std::string printable(std::string_view text);
/// As printable(), but line breaks stay.
std::string printable_lines(std::string_view text);
/// As printable(), and escaped for the text or an attribute of XML or HTML.
std::string markup_text(std::string_view text);
/// The terminal columns that printable text takes.
int display_width(std::string_view text);

/// A printable paragraph, broken at spaces to 100 columns, ending with a newline. `lead` starts
/// the first line, and the others are indented as far.
std::string paragraph(std::string_view text, std::string_view lead = "");

}  // namespace floorfem::output
