// A row of beam elements and their common deflection: the spine of the layered beam, and all of
// a supporting beam.
#pragma once

#include "materials/cross_section.hpp"
#include "solver/system/system.hpp"

namespace floorfem::solver {

/// A cubic field has three freedoms to an element and one more; a quartic one four and one more.
struct BeamLine {
  std::vector<double> stations;  ///< the elements' ends, ascending
  int first_node = 0;            ///< each station has a node, and so has the inside of each element
  std::vector<int> w;            ///< quartic, up
  std::vector<int> slope;        ///< cubic, -w'; only without shear deformation
};

inline int element_count(const BeamLine& line) {
  return static_cast<int>(line.stations.size()) - 1;
}
inline model::Range element_range(const BeamLine& line, int e) {
  return {line.stations[e], line.stations[e + 1]};
}

/// Elements whose lengths differ by rounding alone share their matrices.
inline bool is_same_length(double a, double b) {
  constexpr double rounding = 1e-12;
  return std::abs(a - b) <= rounding * a;
}

BeamLine add_beam_line(System& system, std::vector<double> stations, bool euler);

/// New cubic freedoms on the elements from `first` up to `last`; negative elsewhere.
std::vector<int> add_cubic_field(System& system, const BeamLine& line, Motion motion, int first,
                                 int last);

/// The five w and the four beta of an element.
std::vector<int> bending_dofs(const BeamLine& line, const std::vector<int>& beta, int e);

int nearest_station(const BeamLine& line, double x);
LinearForm deflection_at(const BeamLine& line, double x);
/// The value at x of a cubic field that exists on the elements from `first` up to `last`.
LinearForm cubic_at(const BeamLine& line, const std::vector<int>& field, int first, int last,
                    double x);

/// Lifting and tilting, for a line that lies along `axis` with station 0 at its start.
void add_beam_motions(System& system, const BeamLine& line, const std::vector<int>& betas,
                      const model::Segment& axis, const std::string& name);

/// A point of a Gauss rule along a line, with the length that it stands for.
struct LinePoint {
  int element = 0;
  double x = 0, weight = 0;
};

/// Five Gauss points on each element's share of `range`. A range without length gives one point
/// of weight 1.
std::vector<LinePoint> points_along(const std::vector<double>& stations, model::Range range);

/// The element that holds x, or the nearest, and the natural coordinate there.
std::pair<int, double> place_along(const std::vector<double>& stations, double x);

/// `fixed` with more stations between them, so that no gap exceeds `size`.
std::vector<double> subdivided(const std::vector<double>& fixed, double size);

}  // namespace floorfem::solver
