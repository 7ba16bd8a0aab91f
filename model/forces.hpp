// Signed results along a straight part of a floor, in the form that every model gives them.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "base/numbers.hpp"
#include "materials/cross_section.hpp"
#include "model/geometry/geometry.hpp"

namespace floorfem::model {

/// Values at ascending stations, and straight between them. A station stands twice at a jump.
template <class Value>
struct Series {
  std::vector<double> stations;
  std::vector<Value> values;

  void add(double station, const Value& value) {
    stations.push_back(station);
    values.push_back(value);
  }
};

/// The value just before or just after a station. The series is not empty.
template <class Value>
Value value_beside(const Series<Value>& series, double station, bool after) {
  const std::vector<double>& at = series.stations;
  constexpr double rounding = 1e-9;
  const auto first = std::ranges::lower_bound(at, station - rounding) - at.begin();
  const auto past = std::ranges::upper_bound(at, station + rounding) - at.begin();
  if (first < past) return series.values[after ? past - 1 : first];
  if (first == 0 || first == count(at)) return series.values[first == 0 ? 0 : first - 1];
  const double share = (station - at[first - 1]) / (at[first] - at[first - 1]);
  return (1 - share) * series.values[first - 1] + share * series.values[first];
}

/// Point by point, at the stations of both. Either both are empty, or neither is.
template <class Value>
Series<Value> operator+(const Series<Value>& a, const Series<Value>& b) {
  std::vector<double> stations = a.stations;
  stations.insert(stations.end(), b.stations.begin(), b.stations.end());
  std::ranges::sort(stations);
  stations.erase(std::unique(stations.begin(), stations.end()), stations.end());
  Series<Value> sum;
  for (const double at : stations)
    for (const bool after : {false, true})
      sum.add(at, value_beside(a, at, after) + value_beside(b, at, after));
  return sum;
}

/// A layer or a rib of a panel, or in a strip the first of a group of like ones; or a beam.
struct PartId {
  std::string name;
  int panel = 0;
  int layer = -1, rib = -1, beam = -1;  ///< one of them is an index
};

/// One part in one load case. Stations are distances along `axis`.
struct PartForces {
  PartId part;
  Segment axis;
  materials::SectionProperties section;
  bool cross_layer = false;  ///< its shear is rolling shear
  double members = 1;        ///< so many like ribs share its section and its forces
  Series<materials::SectionForces> forces;
  /// In its joint to what lies above. The force is that in one connector, at each that there is,
  /// or all along where they are smeared.
  Series<double> slip, connector_force;
};

/// A strip's whole section. Sagging is positive.
struct StripForces {
  Series<double> M, V;  ///< along x
};

}  // namespace floorfem::model
