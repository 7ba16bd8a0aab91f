// Reads dataset 58 of a Universal File, as text or binary.
#include "validation/measurements/function_dataset.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include <fmt/core.h>

#include "base/text.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/sampling.hpp"
#include "validation/measurements/unit_labels.hpp"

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
  values.reserve(header.size * (parts + (header.even ? 0 : 1)));
  const auto take = [&](size_t size) {
    const bool big = layout[0] == 2;
    values.push_back(size == 8 ? take_float<double>(bytes, big) : take_float<float>(bytes, big));
    if (!(std::abs(values.back()) < largest_sample)) records.refuse("a value is not a number");
  };
  while (!bytes.empty()) {
    if (abscissa > 0) take(abscissa);
    for (size_t part = 0; part < parts; ++part) take(width);
  }
  return values;
}

std::optional<Function::Kind> function_kind(int code) {
  using Kind = Function::Kind;
  switch (code) {
    case 1:
      return Kind::in_time;
    case 2:  // auto spectrum
    case 9:  // power spectral density
      return Kind::power;
    case 4:
      return Kind::response;
    case 12:
      return Kind::spectrum;
    default:
      return std::nullopt;
  }
}

/// The factor to s or Hz. Without a label, the format's own unit holds.
std::optional<double> abscissa_factor(const FunctionAxis& axis, bool in_time) {
  if (!axis.unit.empty()) return in_time ? seconds_per(axis.unit) : hertz_per(axis.unit);
  constexpr int general = 1, time = 17, frequency = 18, rpm = 19;
  if (axis.type <= general || axis.type == (in_time ? time : frequency)) return 1;
  return axis.type == rpm && !in_time ? hertz_per("rpm") : std::nullopt;
}

}  // namespace

std::variant<Function, std::string> read_function_dataset(Records& records,
                                                          std::string_view heading) {
  const bool binary = lowercase(heading).starts_with("58b");
  const auto layout = binary ? records.numbers_in(heading.substr(3)) : std::vector<double>();
  if (binary && (layout.size() < 4 || layout[3] < 0))
    records.refuse("its first line lacks the byte order, number format and sizes");
  const FunctionHeader header = read_function_header(records);
  const std::string_view bytes = binary ? records.bytes(records.integer(layout[3])) : "";
  const std::optional<Function::Kind> kind = function_kind(header.function);
  if (!kind) return fmt::format("a function of type {}, which is not read", header.function);
  const bool in_time = kind == Function::Kind::in_time;
  const std::optional<double> factor = abscissa_factor(header.abscissa, in_time);
  if (!factor)
    return fmt::format("an abscissa of type {} in {}, which is not understood",
                       header.abscissa.type, in_quotes(header.abscissa.unit));

  Function function{*kind,         header.name,      header.response,
                    header.force,  header.numerator, header.denominator,
                    header.complex};
  const size_t parts = header.complex ? 2 : 1, stride = parts + (header.even ? 0 : 1);
  std::vector<double> values = binary ? decode_binary_values(records, header, layout, bytes)
                                      : records.numbers(header.size * stride);
  for (size_t i = 0; i < (in_time && header.even ? 2 : header.size); ++i) {
    function.abscissa.push_back(*factor * (header.even
                                               ? header.first + static_cast<double>(i) * header.step
                                               : values[i * stride]));
    for (size_t part = 0; part < parts && !header.even; ++part)
      function.values.push_back(values[i * stride + 1 + part]);
  }
  if (header.even) function.values = std::move(values);
  if (in_time) {
    if (header.even && !(function.abscissa[1] - function.abscissa[0] > 1e-9))
      records.refuse("the step in time must be above zero");
  } else if (const std::string fault = response_fault({.frequency = function.abscissa});
             !fault.empty()) {
    records.refuse(fault);
  }
  return function;
}

}  // namespace floorfem::validation
