// Finds every x in a document, and stretches them to another span.
#include "analysis/span_change.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "design/basis/bays.hpp"
#include "model/document/toml_text.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {

namespace {

/// What a value of the file is, going by the key above it.
enum class PlaceRole { other, x, point, points };

PlaceRole role_inside(PlaceRole outer, const std::string& key, size_t index) {
  if (outer == PlaceRole::x) return key == "every" ? PlaceRole::other : PlaceRole::x;
  if (outer == PlaceRole::points) return PlaceRole::point;
  if (outer == PlaceRole::point) return index == 0 ? PlaceRole::x : PlaceRole::other;
  if (key == "x") return PlaceRole::x;
  if (key == "at") return PlaceRole::point;
  return key == "line" || key == "outline" || key == "posts" ? PlaceRole::points : PlaceRole::other;
}

void collect_places(const model::Node& node, const std::string& key, PlaceRole role,
                    std::vector<SpanChange::Place>& places) {
  if (role == PlaceRole::x && node.type == model::Node::Type::text)
    places.push_back({key, model::parse_quantity(node.text, model::dim::length)});
  for (size_t i = 0; i < node.children.size(); ++i) {
    const auto& [name, child] = node.children[i];
    const bool listed = node.type == model::Node::Type::array;
    collect_places(*child, key + '.' + (listed ? std::to_string(i + 1) : model::toml_key(name)),
                   role_inside(role, name, i), places);
  }
}

}  // namespace

SpanChange span_change(const model::Document& document, const model::Floor& floor) {
  for (const model::Panel& panel : floor.panels)
    if (panel.mesh)
      throw InputError(fmt::format(
          "span cannot be varied, since panel {} comes from a mesh file; give it an outline",
          panel.name));
  SpanChange change{.span = length(bounds(floor).x), .stretched = bounds(floor).x};
  if (!is_free(floor) && design::spans_along_x(floor)) {
    std::vector<design::Bay> spans = design::bays_of(floor);
    std::erase_if(spans, [](const design::Bay& bay) { return bay.overhang; });
    if (!spans.empty()) {
      change.span = std::ranges::max(spans, {}, &design::Bay::span).span;
      change.stretched = {spans.front().x.from, spans.back().x.to};
    }
  }
  for (const char* table : {"panel", "support", "beam", "load", "mass", "probe"})
    if (const model::Node* node = document.root().find(table))
      collect_places(*node, table, PlaceRole::other, change.places);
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
