// The method of initial parameters: deflection, slope, moment and shear force at the start of each
// stretch are the unknowns. Unlike a stiffness matrix, it loses nothing to a very short overhang.
#include "design/hand/classical_beam.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

constexpr std::array section_values = {&BeamSection::deflection, &BeamSection::slope,
                                       &BeamSection::moment, &BeamSection::shear};

bool at_a_point(const model::StripLoad& load) { return length(load.x) <= model::same_place; }

/// The load on `stretch` up to x, integrated one to four times (Macaulay's brackets).
std::array<double, 4> load_integrals(const std::vector<model::StripLoad>& loads,
                                     model::Range stretch, double x) {
  std::array<double, 4> sums{};
  for (const model::StripLoad& load : loads) {
    const double from = std::max(load.x.from, stretch.from), to = std::min(load.x.to, x);
    if (from >= x || to < from) continue;
    const double force = at_a_point(load) ? load.total : load.total * (to - from) / length(load.x);
    const double a = x - from, b = x - to;
    sums[0] += force;
    sums[1] += force * (a + b) / 2;
    sums[2] += force * (a * a + a * b + b * b) / 6;
    sums[3] += force * (a + b) * (a * a + b * b) / 24;
  }
  return sums;
}

/// The condition force = stiffness x motion, scaled to the size of a motion of `scale`.
double restraint_misfit(double stiffness, double motion, double force, double motion_scale,
                        double force_scale) {
  if (std::isinf(stiffness)) return motion / motion_scale;
  return (stiffness * motion - force) / (stiffness * motion_scale + force_scale);
}

struct Lump {
  int stretch = 0;
  double x = 0, mass = 0;
};

/// Two masses for each cell that keep its mass, centre and spread: for an even mass they are the
/// Gauss points, so the error falls with the fourth power of the cell's length.
void add_lumps(const std::vector<model::StripLoad>& masses, int stretch, model::Range cell,
               bool last, std::vector<Lump>& lumps) {
  double mass = 0, first = 0, second = 0;
  for (const model::StripLoad& piece : masses) {
    const double from = std::max(piece.x.from, cell.from), to = std::min(piece.x.to, cell.to);
    const bool inside = at_a_point(piece)
                            ? piece.x.from >= cell.from && (last || piece.x.from < cell.to)
                            : to > from;
    if (!inside) continue;
    const double part = piece.total * (at_a_point(piece) ? 1 : (to - from) / length(piece.x));
    const double offset = (from + to) / 2 - middle(cell);
    mass += part;
    first += part * offset;
    second += part * (square(offset) + square(to - from) / 12);
  }
  if (mass <= 0) return;
  const double centre = first / mass;
  const double spread = std::sqrt(std::max(second / mass - square(centre), 0.0));
  for (const double side : {-spread, spread})
    lumps.push_back(
        {stretch, std::clamp(middle(cell) + centre + side, cell.from, cell.to), mass / 2});
}

}  // namespace

Restraint restraint_of(const model::StripSupport& support) {
  const bool clamped = support.type == model::SupportType::clamped;
  return {support.vertical_stiffness.value_or(materials::rigid),
          support.rotational_stiffness.value_or(clamped ? materials::rigid : 0)};
}

ClassicalBeam::ClassicalBeam(std::vector<Stretch> stretches,
                             const std::vector<model::StripSupport>& supports)
    : stretches_(std::move(stretches)), restraints_(stretches_.size() + 1) {
  for (const model::StripSupport& support : supports) {
    Restraint& restraint = restraints_[node_at(support.x)];
    restraint.vertical += restraint_of(support).vertical;
    restraint.rotational += restraint_of(support).rotational;
  }
  const double L = stretches_.back().x.to - stretches_.front().x.from, EI = stretches_.front().EI;
  scales_ = {L, 1, EI / L, EI / square(L)};

  const int n = 4 * count(stretches_);
  Eigen::MatrixXd conditions(n, n);
  for (int j = 0; j < n; ++j) {
    Loaded trial{.starts = std::vector<BeamSection>(stretches_.size())};
    trial.starts[j / 4].*section_values[j % 4] = scales_[j % 4];
    const std::vector<double> column = misfits(trial, std::vector<double>(restraints_.size()), {});
    for (int i = 0; i < n; ++i) conditions(i, j) = column[i];
  }
  const Eigen::MatrixXd inverse = conditions.partialPivLu().inverse();
  inverse_.assign(inverse.data(), inverse.data() + inverse.size());
}

int ClassicalBeam::node_at(double x) const {
  int node = 0;
  while (node < count(stretches_) && x > middle(stretches_[node].x)) ++node;
  return node;
}

std::vector<double> ClassicalBeam::misfits(const Loaded& loaded,
                                           const std::vector<double>& node_forces,
                                           const std::vector<BeamSection>& free_shape) const {
  const int last = count(stretches_);
  std::vector<double> rest;
  for (int node = 0; node <= last; ++node) {
    const BeamSection left =
        node > 0 ? section(loaded, node - 1, stretches_[node - 1].x.to) : BeamSection{};
    const BeamSection right = node < last ? loaded.starts[node] : BeamSection{};
    if (node > 0 && node < last) {
      rest.push_back((right.deflection - left.deflection) / scales_[0]);
      rest.push_back(right.slope - left.slope);
    }
    const BeamSection& here = node < last ? right : left;
    const BeamSection free = free_shape.empty() ? BeamSection{} : free_shape[node];
    rest.push_back(restraint_misfit(restraints_[node].vertical, here.deflection + free.deflection,
                                    right.shear - left.shear + node_forces[node], scales_[0],
                                    scales_[3]));
    rest.push_back(restraint_misfit(restraints_[node].rotational, here.slope + free.slope,
                                    left.moment - right.moment, scales_[1], scales_[2]));
  }
  return rest;
}

ClassicalBeam::Loaded ClassicalBeam::load(const std::vector<model::StripLoad>& loads,
                                          const std::vector<BeamSection>& free_shape) const {
  Loaded loaded{.starts = std::vector<BeamSection>(stretches_.size())};
  std::vector<double> node_forces(restraints_.size());
  for (const model::StripLoad& force : loads) {
    const int node = node_at(force.x.from);
    const double x = node == 0 ? stretches_[0].x.from : stretches_[node - 1].x.to;
    if (at_a_point(force) && std::abs(force.x.from - x) <= model::same_place)
      node_forces[node] += force.total;
    else
      loaded.loads.push_back(force);
  }
  const std::vector<double> rest = misfits(loaded, node_forces, free_shape);
  const int n = count(rest);
  for (int j = 0; j < n; ++j)
    for (int i = 0; i < n; ++i)
      loaded.starts[i / 4].*section_values[i % 4] -= scales_[i % 4] * inverse_[j * n + i] * rest[j];
  return loaded;
}

BeamSection ClassicalBeam::section(const Loaded& loaded, int stretch, double x) const {
  const auto& [range, EI] = stretches_[stretch];
  const auto& [w, slope, M, V] = loaded.starts[stretch];
  const std::array<double, 4> q = load_integrals(loaded.loads, range, x);
  const double s = x - range.from;
  return {.deflection = w + slope * s - (M * square(s) / 2 + V * cube(s) / 6 - q[3]) / EI,
          .slope = slope - (M * s + V * square(s) / 2 - q[2]) / EI,
          .moment = M + V * s - q[1],
          .shear = V - q[0]};
}

double ClassicalBeam::first_frequency(const std::vector<model::StripLoad>& masses) const {
  const auto simple = [](const Restraint& end) {
    return std::isinf(end.vertical) && end.rotational == 0;
  };
  const double L = length(stretches_[0].x);
  const auto even = [&](const model::StripLoad& mass) {
    return length(mass.x) >= L - model::same_place;
  };
  if (stretches_.size() == 1 && simple(restraints_[0]) && simple(restraints_[1]) &&
      std::all_of(masses.begin(), masses.end(), even)) {
    double mass = 0;
    for (const model::StripLoad& piece : masses) mass += piece.total;
    return pi / (2 * square(L)) * std::sqrt(stretches_[0].EI * L / mass);
  }

  constexpr int cells = 10;
  std::vector<Lump> lumps;
  for (int i = 0; i < count(stretches_); ++i) {
    const model::Range x = stretches_[i].x;
    const auto edge = [&](int k) { return k == cells ? x.to : x.from + length(x) * k / cells; };
    for (int k = 0; k < cells; ++k)
      add_lumps(masses, i, {edge(k), edge(k + 1)}, i + 1 == count(stretches_) && k + 1 == cells,
                lumps);
  }
  // The largest eigenvalue of sqrt(m) flexibility sqrt(m) is 1 / omega^2.
  const int n = count(lumps);
  Eigen::MatrixXd dynamic(n, n);
  for (int j = 0; j < n; ++j) {
    const Loaded loaded = load({{{lumps[j].x, lumps[j].x}, 1}});
    for (int i = 0; i < n; ++i)
      dynamic(i, j) = std::sqrt(lumps[i].mass * lumps[j].mass) *
                      section(loaded, lumps[i].stretch, lumps[i].x).deflection;
  }
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> modes(dynamic, Eigen::EigenvaluesOnly);
  return 1 / (2 * pi * std::sqrt(modes.eigenvalues()[n - 1]));
}

}  // namespace floorfem::design
