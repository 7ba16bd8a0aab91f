// Parses the ranges and lists of --vary.
#include "analysis/sweep_axis.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/units/numerals.hpp"

namespace floorfem::analysis {

namespace {

/// The pieces between those separators that stand outside quotes and brackets.
std::vector<std::string> outer_pieces(std::string_view text, char separator) {
  std::vector<std::string> pieces(1);
  int depth = 0;
  bool quoted = false;
  for (const char c : text) {
    if (c == '"') quoted = !quoted;
    if (!quoted) depth += static_cast<int>(c == '[' || c == '{') - (c == ']' || c == '}');
    if (c == separator && depth == 0 && !quoted)
      pieces.emplace_back();
    else
      pieces.back() += c;
  }
  for (std::string& piece : pieces) piece = std::string(trim(piece));
  return pieces;
}

struct TypedQuantity {
  double number = 0;
  std::string unit_text;
  model::Unit unit;
};

double in_si(const TypedQuantity& typed) { return typed.number * typed.unit.factor; }

/// Rounded, so that 5.38 is not 5.380000000000001.
double tidy(double value) { return model::parse_number(fmt::format("{:.12g}", value + 0.0)); }

TypedQuantity typed_quantity(const std::string& text) {
  const std::string plain = model::plain_typography(text);
  const model::Numeral numeral = model::scan_numeral(plain, model::DecimalMark::either);
  model::require_fine(numeral, text);
  return {numeral.value, std::string(numeral.rest), model::parse_unit(numeral.rest)};
}

/// A unit on the last one alone holds for all.
std::vector<TypedQuantity> typed_quantities(const std::vector<std::string>& texts) {
  std::vector<TypedQuantity> all;
  all.reserve(texts.size());
  for (const std::string& text : texts) all.push_back(typed_quantity(text));
  const auto is_bare = [](const TypedQuantity& typed) { return typed.unit_text.empty(); };
  if (std::all_of(all.begin(), all.end() - 1, is_bare))
    for (TypedQuantity& typed : all) typed = {typed.number, all.back().unit_text, all.back().unit};
  return all;
}

void require_one_kind(const std::vector<TypedQuantity>& all) {
  for (const TypedQuantity& typed : all)
    if (typed.unit.exponents != all[0].unit.exponents)
      throw InputError(
          "give every value a unit of the same kind, or give one to the last alone; a list with "
          "decimal commas needs semicolons between its values");
}

void add_quantity(SweepAxis& axis, const TypedQuantity& typed) {
  if (axis.labels.empty()) {
    axis.unit = typed.unit_text;
    axis.unit_size = typed.unit.factor;
  }
  axis.labels.push_back(fmt::format("{:.12g}{}{}", typed.number, typed.unit_text.empty() ? "" : " ",
                                    typed.unit_text));
  axis.values.push_back(tidy(in_si(typed)));
}

void fill_range(SweepAxis& axis, const std::vector<std::string>& texts) {
  if (texts.size() != 3) throw InputError("a range is FROM:TO:STEP, such as \"4 m:8 m:0.1 m\"");
  const std::vector<TypedQuantity> typed = typed_quantities(texts);
  require_one_kind(typed);
  const double from = in_si(typed[0]), to = in_si(typed[1]), step = in_si(typed[2]);
  if (step <= 0 || to < from) throw InputError("a range runs upward, by a step above zero");
  const double steps = std::floor((to - from) / step + 1e-9);
  if (!(steps < most_variants))
    throw InputError(fmt::format("this makes {:.6g} values and the limit is {}; take a larger step",
                                 steps + 1, most_variants));
  for (int i = 0; i <= static_cast<int>(steps); ++i) {
    constexpr double rounding = 1e-9;  // of a step
    const double value = std::abs(from + i * step) < rounding * step ? 0 : from + i * step;
    add_quantity(axis, {value / typed[0].unit.factor, typed[0].unit_text, typed[0].unit});
  }
}

void fill_list(SweepAxis& axis, const std::vector<std::string>& texts) {
  if (std::ranges::any_of(texts, &std::string::empty)) throw InputError("a value is empty");
  std::vector<TypedQuantity> typed;
  try {
    typed = typed_quantities(texts);
  } catch (const InputError&) {
    if (is_span(axis)) throw;
    axis.labels = texts;  // classes, names and the like: the model's reader judges them
    return;
  }
  require_one_kind(typed);
  if (is_span(axis)) std::ranges::sort(typed, {}, in_si);
  for (const TypedQuantity& one : typed) add_quantity(axis, one);
}

SweepAxis axis_from(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw InputError(R"(write KEY=FROM:TO:STEP or KEY=A,B,C, such as "span=4 m:8 m:0.1 m")");
  SweepAxis axis{.name = std::string(trim(text.substr(0, equals)))};
  axis.keys = outer_pieces(axis.name, ',');
  if (!is_span(axis) && std::ranges::count(axis.keys, "span") > 0)
    throw InputError("span cannot share its values with another key");

  const std::string_view values = text.substr(equals + 1);
  if (const auto range = outer_pieces(values, ':'); range.size() > 1)
    fill_range(axis, range);
  else
    fill_list(axis, outer_pieces(values, values.find(';') == std::string_view::npos ? ',' : ';'));

  if (std::set(axis.labels.begin(), axis.labels.end()).size() < axis.labels.size() ||
      std::set(axis.values.begin(), axis.values.end()).size() < axis.values.size())
    throw InputError("a value comes twice");
  if (is_span(axis) && model::parse_quantity(axis.labels[0], model::dim::length) <= 0)
    throw InputError("a span is above zero");
  return axis;
}

}  // namespace

SweepAxis parse_axis(std::string_view text) {
  try {
    return axis_from(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--vary {}: {}", in_quotes(text), error.what()));
  }
}

}  // namespace floorfem::analysis
