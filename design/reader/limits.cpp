// A limit is a part of the span, a length, or a list of both.
#include "design/reader/limits.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"

namespace floorfem::design {

namespace {

/// The n of span / n, from 300 or "L/300".
std::optional<double> span_ratio(std::string_view text) {
  if (const auto slash = text.find('/'); slash != std::string_view::npos) {
    const std::string_view word = text.substr(0, text.find_first_of(" /"));
    if (word == "L" || word == "l" || word == "span" || word == "1") text.remove_prefix(slash + 1);
  }
  const auto ratio = model::try_number(text);
  return ratio && *ratio >= 10 && *ratio <= 1e5 ? ratio : std::nullopt;
}

std::optional<double> length_in(const std::string& text) {
  try {
    const double size = model::parse_quantity(text, model::dim::size);
    return size > 0 && size < 1 ? std::optional(size) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::optional<DeflectionLimit> read_limit(const model::Table& limits, const char* key) {
  if (!limits.has(key)) return std::nullopt;
  const model::Node& node = *limits.node(key);
  std::vector<std::string> texts;
  for (const auto& [name, child] : node.children) texts.push_back(child->text);
  if (texts.empty()) texts = {node.text};
  DeflectionLimit limit;
  for (const std::string& text : texts) {
    const std::optional<double> ratio = span_ratio(text),
                                most = ratio ? std::nullopt : length_in(text);
    if (ratio) limit.ratio = std::max(*ratio, limit.ratio.value_or(0));
    if (most) limit.most = std::min(*most, limit.most.value_or(*most));
    if (ratio || most) continue;
    limits.fault(
        key,
        R"(give the limit as a part of the span, such as "L/300", as a length, such as "20 mm", or as a list of both)");
    return std::nullopt;
  }
  return limit;
}

}  // namespace

DeflectionLimits read_limits(const model::Table& table, std::optional<double> camber,
                             std::vector<std::string>& assumptions) {
  DeflectionLimits limits;
  if (!table.exists())
    assumptions.push_back(fmt::format(
        "Deflection is limited to L/{:g} at once and L/{:g} in the end{} (design.limits).",
        limits.instantaneous.ratio.value_or(0), limits.final.ratio.value_or(0),
        camber ? "" : ", without a camber"));
  limits.instantaneous = read_limit(table, "instantaneous").value_or(limits.instantaneous);
  limits.final = read_limit(table, "final").value_or(limits.final);
  limits.frequent = read_limit(table, "frequent");
  limits.camber =
      table.quantity_or("camber", model::dim::size, camber.value_or(0), model::Sign::not_negative);
  if (camber && table.has("camber"))
    table.fault("camber", "construction.camber already gives it; take one of the two out");
  return limits;
}

}  // namespace floorfem::design
