// Creates and interpolates the fields along a row of beam elements.
#include "solver/members/beam_line.hpp"

#include <algorithm>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "elements/beam.hpp"

namespace floorfem::solver {

namespace {

constexpr double rounding = 1e-12;  ///< of a station
constexpr double just_over = 1e-9;  ///< a whole number of elements, by rounding alone

}  // namespace

BeamLine add_beam_line(System& system, std::vector<double> stations, bool euler) {
  BeamLine line{.stations = std::move(stations), .first_node = system.nodes};
  const int n = element_count(line);
  system.nodes += 2 * n + 1;
  line.w.resize(4 * n + 1);
  if (euler) line.slope.resize(3 * n + 1);
  for (int i = 0; i <= n; ++i) {
    line.w[4 * i] = add_unknown(system, Motion::vertical, line.first_node + 2 * i);
    if (euler) line.slope[3 * i] = add_unknown(system, Motion::rotation, line.first_node + 2 * i);
  }
  for (int e = 0; e < n; ++e) {
    const int inside = line.first_node + 2 * e + 1;
    if (!euler) {
      for (int i = 1; i < 4; ++i) line.w[4 * e + i] = add_unknown(system, Motion::vertical, inside);
      continue;
    }
    const std::array dofs{line.w[4 * e], line.slope[3 * e], line.w[4 * e + 4],
                          line.slope[3 * e + 3], add_unknown(system, Motion::vertical, inside)};
    const double h = length(element_range(line, e));
    for (int i = 1; i < 4; ++i)
      line.w[4 * e + i] = add_defined(system, Motion::vertical,
                                      weighted(dofs, elements::euler_shape(i / 2.0 - 1, h).w));
    for (int i = 1; i < 3; ++i)
      line.slope[3 * e + i] = add_defined(
          system, Motion::rotation, weighted(dofs, elements::euler_shape(i / 1.5 - 1, h).beta));
  }
  return line;
}

std::vector<int> add_cubic_field(System& system, const BeamLine& line, Motion motion, int first,
                                 int last) {
  std::vector<int> field(3 * element_count(line) + 1, -1);
  for (int i = 3 * first; i <= 3 * last; ++i)
    field[i] = add_unknown(system, motion, line.first_node + 2 * (i / 3) + (i % 3 == 0 ? 0 : 1));
  return field;
}

std::vector<int> bending_dofs(const BeamLine& line, const std::vector<int>& beta, int e) {
  std::vector<int> dofs(9);
  std::copy_n(&line.w[4 * e], 5, dofs.begin());
  std::copy_n(&beta[3 * e], 4, dofs.begin() + 5);
  return dofs;
}

std::pair<int, double> place_along(const std::vector<double>& stations, double x) {
  const auto above = std::upper_bound(stations.begin() + 1, stations.end() - 1, x);
  const double r = 2 * (x - above[-1]) / (above[0] - above[-1]) - 1;
  return {static_cast<int>(above - stations.begin()) - 1, std::clamp(r, -1.0, 1.0)};
}

int nearest_station(const BeamLine& line, double x) {
  const auto [e, r] = place_along(line.stations, x);
  return r < 0 ? e : e + 1;
}

LinearForm deflection_at(const BeamLine& line, double x) {
  const auto [e, r] = place_along(line.stations, x);
  return weighted(&line.w[4 * e], elements::lagrange<5>(r).value);
}

LinearForm cubic_at(const BeamLine& line, const std::vector<int>& field, int first, int last,
                    double x) {
  const auto [e, r] = place_along(line.stations, x);
  if (e < first) return term(field[3 * first]);
  if (e >= last) return term(field[3 * last]);
  return weighted(&field[3 * e], elements::lagrange<4>(r).value);
}

void add_beam_motions(System& system, const BeamLine& line, const std::vector<int>& betas,
                      const model::Segment& axis, const std::string& name) {
  const model::Range range{line.stations.front(), line.stations.back()};
  const model::Point slope = (1 / length(range)) * direction(axis);
  RigidMotion lift{.part = name, .lift = 1};
  RigidMotion tilt{
      .part = name, .lift = -dot(slope, point_at(axis, middle(range))), .slope = slope};
  for (int i = 0; i < count(line.w); ++i) {
    const model::Range element = element_range(line, std::min(i / 4, element_count(line) - 1));
    const double x =
        i + 1 == count(line.w) ? element.to : element.from + i % 4 * length(element) / 4;
    lift.values.push_back({line.w[i], 1});
    tilt.values.push_back({line.w[i], (x - middle(range)) / length(range)});
  }
  for (const int beta : betas) tilt.values += term(beta, -1 / length(range));
  system.rigid_motions.push_back(std::move(lift));
  system.rigid_motions.push_back(std::move(tilt));
}

std::vector<LinePoint> points_along(const std::vector<double>& stations, model::Range range) {
  int e = place_along(stations, range.from).first;
  if (length(range) <= model::same_place) return {{e, range.from, 1}};
  std::vector<LinePoint> points;
  for (; e + 1 < count(stations) && stations[e] < range.to; ++e) {
    const model::Range part{std::max(range.from, stations[e]), std::min(range.to, stations[e + 1])};
    if (length(part) <= rounding) continue;
    for (const auto& [r, weight] : gauss5)
      points.push_back({e, middle(part) + r * length(part) / 2, weight * length(part) / 2});
  }
  return points;
}

std::vector<double> subdivided(const std::vector<double>& fixed, double size) {
  std::vector<double> stations;
  for (int i = 0; i + 1 < count(fixed); ++i) {
    const double gap = fixed[i + 1] - fixed[i];
    const int pieces = std::max(1, static_cast<int>(std::ceil(gap / size - just_over)));
    for (int j = 0; j < pieces; ++j) stations.push_back(fixed[i] + gap * j / pieces);
  }
  stations.push_back(fixed.back());
  return stations;
}

}  // namespace floorfem::solver
