// Reads dataset 58 of a Universal File, as text or binary.
#include "validation/measurements/function_dataset.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include <fmt/core.h>

#include "base/text.hpp"
#include "validation/measurements/formats.hpp"

namespace floorfem::validation {
namespace {

std::string_view fixed_field(std::string_view line, size_t from, size_t width) {
  return trim(line.substr(std::min(from, line.size()), width));
}

int integer_field(const Records& records, std::string_view line, size_t from, size_t width) {
  const std::vector<double> values = records.numbers_in(fixed_field(line, from, width));
  if (values.size() > 1) records.refuse("the fields of a line are not in their columns");
  return values.empty() ? 0 : records.integer(values[0]);
}

/// Programs write NONE for an empty label.
std::string label_text(std::string_view bytes) {
  std::string label(bytes);
  std::replace_if(
      label.begin(), label.end(), [](char c) { return c >= 0 && c < ' '; }, ' ');
  label = trim(decode_text(label, "a label in dataset 58"));
  return lowercase(label) == "none" ? "" : label;
}

struct FunctionEnd {
  std::string point;
  int direction = 0;  ///< 1 to 3 for x, y and z, with a sign; 0 for a scalar
};

struct FunctionAxis {
  int type = 0;
  std::string unit;
};

struct FunctionHeader {
  std::string name;
  int function = 0;
  FunctionEnd response, force;
  bool complex = false, double_precision = false, even = true;
  size_t size = 0;
  double first = 0, step = 0;
  FunctionAxis abscissa, numerator, denominator;
};

FunctionHeader read_function_header(Records& records) {
  FunctionHeader header{.name = label_text(records.line())};
  for (int skipped = 0; skipped < 4; ++skipped) records.line();

  // Format 2(I5,I10), 2(1X,10A1,I10,I4).
  const std::string_view line = records.line();
  header.function = integer_field(records, line, 0, 5);
  const auto end_at = [&](size_t from) {
    const int node = integer_field(records, line, from + 10, 10);
    return FunctionEnd{node != 0 ? std::to_string(node) : label_text(fixed_field(line, from, 10)),
                       integer_field(records, line, from + 20, 4)};
  };
  header.response = end_at(31);
  header.force = end_at(56);

  const std::vector<double> form = records.record(5);
  const int type = records.integer(form[0]), size = records.integer(form[1]);
  if (type != 2 && (type < 4 || type > 6)) records.refuse("the data type is not 2, 4, 5 or 6");
  if (size < 0) records.refuse("the number of values is negative");
  header.complex = type >= 5;
  header.double_precision = type % 2 == 0 && type != 2;
  header.size = static_cast<size_t>(size);
  header.even = form[2] != 0;
  header.first = form[3];
  header.step = form[4];

  // Format I10, 3I5, 2(1X,20A1).
  for (FunctionAxis* axis : {&header.abscissa, &header.numerator, &header.denominator}) {
    const std::string_view text = records.line();
    *axis = {integer_field(records, text, 0, 10), label_text(fixed_field(text, 47, 20))};
  }
  records.line();
  return header;
}

template <class Float>
double take_float(std::string_view& bytes, bool big_endian) {
  std::array<char, sizeof(Float)> raw{};
  std::copy_n(bytes.begin(), raw.size(), raw.begin());
  bytes.remove_prefix(raw.size());
  if (big_endian != (std::endian::native == std::endian::big)) std::reverse(raw.begin(), raw.end());
  return std::bit_cast<Float>(raw);
}

/// `layout` is the byte order and the kind of floating point.
std::vector<double> decode_binary_values(const Records& records, const FunctionHeader& header,
                                         const std::vector<double>& layout,
                                         std::string_view bytes) {
  if ((layout[0] != 1 && layout[0] != 2) || layout[1] != 2)
    records.refuse("only IEEE 754 numbers are read; export the file as text");
  const size_t parts = header.complex ? 2 : 1, width = header.double_precision ? 8 : 4;
  // Beside doubles, programs write an uneven abscissa in either precision.
  const size_t abscissa = header.even                                         ? 0
                          : bytes.size() == header.size * (parts + 1) * width ? width
                                                                              : 4;
  if (bytes.size() != header.size * (abscissa + parts * width))
    records.refuse(fmt::format("{} bytes do not hold its {} values", bytes.size(), header.size));

  std::vector<double> values;
  const auto take = [&](size_t size) {
    const bool big = layout[0] == 2;
    values.push_back(size == 8 ? take_float<double>(bytes, big) : take_float<float>(bytes, big));
    if (!std::isfinite(values.back())) records.refuse("a value is not a number");
  };
  while (!bytes.empty()) {
    if (abscissa > 0) take(abscissa);
    for (size_t part = 0; part < parts; ++part) take(width);
  }
  return values;
}

/// Why the function is no vertical frequency response; empty if it is one.
std::string other_function(const FunctionHeader& header) {
  constexpr int time_response = 1, frequency_response = 4, reaction = 9, excitation = 13;
  if (header.function == time_response) return "a time history, not a frequency response";
  if (header.function != frequency_response)
    return fmt::format("a function of type {}, not a frequency response", header.function);
  for (const int direction : {header.response.direction, header.force.direction})
    if (direction != 0 && std::abs(direction) != 3) return "a response that is not vertical";
  const int per = header.denominator.type;
  if (per > 1 && per != reaction && per != excitation) return "a response that is not per force";
  return "";
}

}  // namespace

std::variant<FunctionResponse, std::string> read_function_dataset(Records& records,
                                                                  std::string_view heading) {
  const bool binary = lowercase(heading).starts_with("58b");
  const auto layout = binary ? records.numbers_in(heading.substr(3)) : std::vector<double>();
  if (binary && (layout.size() < 4 || layout[3] < 0))
    records.refuse("its first line lacks the byte order, number format and sizes");
  const FunctionHeader header = read_function_header(records);
  const std::string_view bytes = binary ? records.bytes(records.integer(layout[3])) : "";
  if (const std::string other = other_function(header); !other.empty()) return other;

  FunctionResponse result;
  const std::string& per = header.denominator.unit;
  auto unit = parse_response_unit(header.numerator.unit + "/" + per);
  if (!unit) unit = parse_response_unit(header.numerator.unit);
  if (!unit) {
    constexpr std::array motions{8, 11, 12};  // displacement, velocity, acceleration
    const auto order =
        std::find(motions.begin(), motions.end(), header.numerator.type) - motions.begin();
    if (order == 3) return "a response that does not say what motion it is";
    if (!header.numerator.unit.empty() && !per.empty())
      return "a response in an unknown unit, " + in_quotes(header.numerator.unit + "/" + per);
    unit = parse_response_unit(header.numerator.unit + "/N");
    result.in_file_units = !unit;
    if (!unit) unit = ResponseUnit{static_cast<ResponseKind>(order), 1};
  }
  const bool opposed = (header.response.direction < 0) != (header.force.direction < 0);
  const double factor = opposed && header.complex ? -unit->factor : unit->factor;

  const size_t stride = (header.complex ? 2 : 1) + (header.even ? 0 : 1);
  const std::vector<double> values = binary ? decode_binary_values(records, header, layout, bytes)
                                            : records.numbers(header.size * stride);
  MeasuredResponse& response = result.response;
  response = {.name = header.name,
              .response_point = header.response.point,
              .force_point = header.force.point,
              .kind = unit->kind,
              .has_phase = header.complex};
  for (size_t i = 0, at = 0; i < header.size; ++i) {
    response.frequency.push_back(header.even ? header.first + static_cast<double>(i) * header.step
                                             : values[at++]);
    const double real = values[at++];
    response.value.push_back(factor * (header.complex ? std::complex(real, values[at++])
                                                      : std::complex(std::abs(real))));
  }
  if (const std::string fault = response_fault(response); !fault.empty()) records.refuse(fault);
  return result;
}

}  // namespace floorfem::validation
