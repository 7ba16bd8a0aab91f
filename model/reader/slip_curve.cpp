// Reads a connector's load-slip curve: as points, from a push-out test's file, or as Foschi's law.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "model/reader/keys.hpp"
#include "model/reader/library.hpp"
#include "model/units/columns.hpp"

namespace floorfem::model::reader {

namespace {

using materials::CurvePoint;

constexpr const char* as_points =
    R"(write it as [["0.5 mm", "10 kN"], ["4 mm", "18 kN"]], as { file = "test.csv" }, or as { law = "foschi", ... })";

std::vector<CurvePoint> typed_points(const Table& table, const Dimension& force) {
  std::vector<CurvePoint> points;
  for (const auto& entry : table.node("curve")->children) {
    const auto& pair = entry.node->children;
    if (pair.size() != 2 || pair[0].node->type != Node::Type::text ||
        pair[1].node->type != Node::Type::text)
      throw InputError(as_points);
    points.push_back(
        {parse_quantity(pair[0].node->text, dim::size), parse_quantity(pair[1].node->text, force)});
  }
  if (!points.empty() && points[0] == CurvePoint{}) points.erase(points.begin());
  for (int i = 0; i < count(points); ++i)
    if (points[i].stretch <= (i > 0 ? points[i - 1].stretch : 0) || points[i].force < 0)
      throw InputError(fmt::format(
          "point {} needs a larger slip than the one before it, and a force that is not negative",
          i + 1));
  return points;
}

/// The envelope of the test. Loops of unloading lie behind the furthest slip, and so drop out; the
/// rest is averaged over short stretches, since noise would make the steepest slope far too steep.
std::vector<CurvePoint> tested_points(const Table& curve, const Document& document) {
  const std::string file = curve.text("file");
  const double connectors = curve.integer("connectors", 1, 1000).value_or(1);
  if (!curve.sound()) return {};
  const std::vector<std::vector<double>> columns =
      read_csv_columns(document.path_of(file),
                       {{{"slip", "displacement"}, dim::size}, {{"force", "load"}, dim::force}});
  std::vector<CurvePoint> points;
  constexpr double finest_share = 0.002, growth = 0.05;
  const double finest = finest_share * std::ranges::max(columns[0]);
  CurvePoint sum;
  double furthest = 0, start = 0;
  int summed = 0;
  const auto close = [&] {
    if (summed > 0)
      points.push_back({sum.stretch / summed, std::max(0.0, sum.force / summed / connectors)});
    sum = {};
    summed = 0;
  };
  for (int i = 0; i < count(columns[0]); ++i) {
    if (columns[0][i] <= furthest) continue;
    furthest = columns[0][i];
    if (summed == 0 || furthest > start + std::max(finest, growth * start)) {
      close();
      start = furthest;
    }
    sum = {sum.stretch + furthest, sum.force + columns[1][i]};
    ++summed;
  }
  close();
  return points;
}

materials::ForceCurve foschi_law(const Table& curve, bool per_length, std::optional<double> last) {
  curve.choice("law", {"foschi"});
  const Dimension& stiffness = per_length ? dim::line_stiffness : dim::stiffness;
  const double k_0 = curve.quantity("k_0", stiffness, Sign::positive),
               F_0 =
                   curve.quantity("F_0", per_length ? dim::line_load : dim::force, Sign::positive),
               k_1 = curve.quantity_or("k_1", stiffness, 0, Sign::not_negative);
  if (!last) throw InputError("a law has no end of its own; give the connector a failure_slip");
  return curve.sound() ? materials::foschi_curve(k_0, F_0, k_1, *last) : materials::ForceCurve{};
}

}  // namespace

void read_slip_curve(const Table& table, const Document& document, std::optional<double> metres,
                     materials::Connector& connector) {
  if (!table.has("curve")) {
    refuse_keys(table, {"failure_slip"}, "this goes with a curve");
    return;
  }
  const std::optional<double> last =
      table.optional_quantity("failure_slip", dim::size, Sign::positive);
  std::vector<CurvePoint> points;
  try {
    const Node::Type type = table.node("curve")->type;
    if (type == Node::Type::array) {
      points = typed_points(table, metres ? dim::line_load : dim::force);
    } else if (type != Node::Type::table) {
      throw InputError(as_points);
    } else if (const Table curve = table.table("curve"); !curve.has("file")) {
      curve.require("law", R"("foschi")");
      points = foschi_law(curve, metres.has_value(), last).points;
    } else if (metres) {
      throw InputError("a test's file is of whole connectors; give k_ser per connector too");
    } else {
      points = tested_points(curve, document);
    }
  } catch (const InputError& error) {
    table.fault("curve", error.what());
  }
  for (CurvePoint& point : points) point.force *= metres.value_or(1);
  const materials::ForceCurve curve = materials::curve_through(std::move(points));
  if (table.sound() && peak_force(curve) <= 0)
    table.fault("curve", "it needs a point with a force");
  if (!table.sound()) return;
  connector.curve = curve;
  connector.failure_slip = last.value_or(curve.points.back().stretch);
  expect_usual(table, "curve", connector.failure_slip, dim::size, {1e-5, 0.2});
}

}  // namespace floorfem::model::reader
