// Giving a model another span. What lies between the outer supports is stretched along x, or along
// y if the floor spans that way. The overhangs keep their length, and all sizes and spacings stay.
#pragma once

#include <string>
#include <vector>

#include "model/document/document.hpp"
#include "model/floor.hpp"

namespace floorfem::analysis {

struct SpanChange {
  struct Place {
    std::string key;  ///< as Document::expand gives it
    double x = 0;
  };
  /// The longest one between supports. Where the supports are not two or more lines across the
  /// floor, it is the floor's length along x.
  double span = 0;
  model::Range stretched;
  std::vector<Place> places;  ///< every such coordinate that the file states
  double stated_span = 0;     ///< design.span, if it is given
};

/// `floor` was read from `document`. Throws InputError for a panel from a mesh file.
SpanChange span_change(const model::Document& document, const model::Floor& floor);

model::Document with_span(model::Document document, const SpanChange& change, double span);

}  // namespace floorfem::analysis
