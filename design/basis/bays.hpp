// A floor divided into spans and overhangs, by its walls, beams and rows of columns in any
// direction.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::design {

struct Bay {
  std::vector<model::Polygon> cells;  ///< convex; they may reach past the floor
  double area = 0;                    ///< of the floor in it, with its openings
  /// Twice the largest distance to a support: the span of a one-way floor, the shorter span of one
  /// on four edges, the longer side between columns, and twice the length of an overhang.
  double span = 0;
  /// The longest of that and the spans of the beams that carry it, since they deflect too.
  double carried_span = 0;
  bool overhang = false;
  model::Point softest;                  ///< the middle of where it is furthest from a support
  std::vector<model::Point> far_places;  ///< points that are nearly as far, its edges among them
  int panel = 0;                         ///< that holds the softest point
  model::Point axis;                     ///< the way that it spans
};

/// Never empty for a floor that rests on something. What runs on past a support by no more than a
/// seat does goes with the bay beside it.
std::vector<Bay> bays_of(const model::Floor& floor);

/// The sides of the outer ring of supports that the floor reaches past by more than a seat does.
std::vector<model::Segment> overhung_sides(const model::Floor& floor);

bool contains(const Bay& bay, model::Point p);

/// The corners of the floor's outlines within the bay.
std::vector<model::Point> corners_in(const model::Floor& floor, const Bay& bay);

/// A stretch of a beam between two places where it is held up, or beyond the last.
struct BeamSpan {
  model::Range along;
  bool held_at_start = true, held_at_end = true;
};

std::vector<BeamSpan> spans_of(const model::Member& beam);

inline double span_of(const BeamSpan& stretch) {
  return (stretch.held_at_start && stretch.held_at_end ? 1 : 2) * length(stretch.along);
}

}  // namespace floorfem::design
