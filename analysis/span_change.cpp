// Finds every coordinate along the span in a document, and stretches them.
#include "analysis/span_change.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "design/basis/bays.hpp"
#include "design/basis/bearing_lines.hpp"
#include "model/document/toml_text.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {

namespace {

/// What a value of the file is, going by the key above it.
enum class PlaceRole { other, along, point, points };

/// `axis` is 0 for a floor that spans along x, and 1 for y.
PlaceRole role_inside(PlaceRole outer, const std::string& key, size_t index, size_t axis) {
  if (outer == PlaceRole::along) return key == "every" ? PlaceRole::other : PlaceRole::along;
  if (outer == PlaceRole::points) return PlaceRole::point;
  if (outer == PlaceRole::point) return index == axis ? PlaceRole::along : PlaceRole::other;
  if (key == (axis == 0 ? "x" : "y")) return PlaceRole::along;
  if (key == "at") return PlaceRole::point;
  return key == "line" || key == "outline" || key == "posts" ? PlaceRole::points : PlaceRole::other;
}

void collect_places(const model::Node& node, const std::string& key, PlaceRole role, size_t axis,
                    std::vector<SpanChange::Place>& places) {
  if (role == PlaceRole::along && node.type == model::Node::Type::text)
    places.push_back({key, model::parse_quantity(node.text, model::dim::length)});
  for (size_t i = 0; i < node.children.size(); ++i) {
    const auto& [name, child] = node.children[i];
    // These would stay where they are, and so give another floor than the one that is meant.
    if (name == "positions" || name == "unit" ||
        (name == "every" && role == PlaceRole::along && !key.starts_with("panel") &&
         !key.starts_with("deck")))
      throw InputError(
          fmt::format("span cannot be varied, since {}.{} does not stretch with it; list each "
                      "place with its unit, and give connectors a spacing",
                      key, name));
    const bool listed = node.type == model::Node::Type::array;
    collect_places(*child, key + '.' + (listed ? std::to_string(i + 1) : model::toml_key(name)),
                   role_inside(role, name, i, axis), axis, places);
  }
}

}  // namespace

SpanChange span_change(const model::Document& document, const model::Floor& floor) {
  for (const model::Panel& panel : floor.panels)
    if (panel.mesh)
      throw InputError(fmt::format(
          "span cannot be varied, since panel {} comes from a mesh file; give it an outline",
          panel.name));
  if (document.root().find("plan") != nullptr)
    throw InputError(
        "span cannot be varied in a file with a [plan] table; give the coordinates from the "
        "floor's own corner");
  std::vector<design::Bay> spans = design::bays_of(floor);
  std::erase_if(spans, [](const design::Bay& bay) { return bay.overhang; });
  const size_t axis = !spans.empty() && std::ranges::all_of(spans,
                                                            [](const design::Bay& bay) {
                                                              return bay.axis == model::Point{0, 1};
                                                            })
                          ? 1
                          : 0;
  const model::Range whole = axis == 0 ? bounds(floor).x : bounds(floor).y;
  SpanChange change{.span = length(whole), .stretched = whole};
  std::vector<double> stations;
  for (const design::BearingLine& bearing : design::bearing_lines(floor)) {
    const auto [from, to] = axis == 0 ? std::pair(bearing.line.from.x, bearing.line.to.x)
                                      : std::pair(bearing.line.from.y, bearing.line.to.y);
    if (std::abs(to - from) <= model::same_place) stations.push_back(from);
  }
  if (!stations.empty() &&
      std::ranges::max(stations) - std::ranges::min(stations) > model::same_place) {
    std::ranges::sort(stations);
    change = {.stretched = {stations.front(), stations.back()}};
    for (size_t i = 1; i < stations.size(); ++i)
      change.span = std::max(change.span, stations[i] - stations[i - 1]);
  }
  for (const char* table : {"panel", "deck", "support", "beam", "column", "load", "mass", "probe"})
    if (const model::Node* node = document.root().find(table))
      collect_places(*node, table, PlaceRole::other, axis, change.places);
  if (const model::Node* stated = document.find("design.span"))
    change.stated_span = model::parse_quantity(stated->text, model::dim::length);
  return change;
}

model::Document with_span(model::Document document, const SpanChange& change, double span) {
  const double growth = span / change.span - 1;
  const auto [from, to] = change.stretched;
  for (const auto& [key, x] : change.places)
    if (x > from)
      document.set(key, fmt::format("{:.14g} m", x + growth * (std::min(x, to) - from)));
  if (change.stated_span > 0)
    document.set("design.span", fmt::format("{:.14g} m", (1 + growth) * change.stated_span));
  return document;
}

}  // namespace floorfem::analysis
