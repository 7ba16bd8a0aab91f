// The unknowns are the forces F that the joints have passed on. With N = B F the parts' axial
// forces, D the slip per shear flow and d the levers between joined centroids, the joints fit if
//   B' diag(1 / EA) B F - D F'' = d curvature - B' strains.
// Rigid joints are zeros in D, so they cost no accuracy.
#include "design/hand/gamma_method.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

double own_EI(const std::vector<CarryingPart>& parts) {
  double EI = 0;
  for (const CarryingPart& part : parts) EI += part.EI;
  return EI;
}

double axial_force(const std::vector<CarryingPart>& parts, int part, const SectionState& state) {
  double force = state.forces[part];
  for (int i = part + 1; i < count(parts); ++i)
    if (parts[i].above == part) force -= state.forces[i];
  return force;
}

double connector_slip_of(const model::StripPart& part, model::Range x) {
  const materials::Connector& connector = part.connection.connector;
  if (is_rigid(connector)) return 0;
  if (!is_spring(connector)) return std::numeric_limits<double>::infinity();
  const auto [s_min, s_max] = spacing_range(part, x);
  return (0.75 * s_min + 0.25 * s_max) / (part.rows * connector.k_ser);
}

/// The joints that pass on force.
struct Joints {
  std::vector<int> below;  ///< the lower part of each
  Eigen::MatrixXd stretch, slip;
  Eigen::VectorXd lever;
};

Joints joints_of(const std::vector<CarryingPart>& parts) {
  Joints joints;
  for (int i = 0; i < count(parts); ++i)
    if (parts[i].above >= 0 && std::isfinite(parts[i].connector_slip)) joints.below.push_back(i);
  const int n = count(joints.below);
  joints.stretch = joints.slip = Eigen::MatrixXd::Zero(n, n);
  joints.lever.resize(n);
  const auto B = [&](int part, int joint) {
    const int below = joints.below[joint];
    return part == below ? 1 : part == parts[below].above ? -1 : 0;
  };
  for (int j = 0; j < n; ++j) {
    const CarryingPart& part = parts[joints.below[j]];
    joints.slip(j, j) = part.connector_slip + part.rolling_slip;
    joints.lever[j] = part.depth - parts[part.above].depth;
    for (int k = 0; k < n; ++k)
      joints.stretch(j, k) =
          B(joints.below[j], k) / part.EA - B(part.above, k) / parts[part.above].EA;
  }
  return joints;
}

/// Annex B puts the neutral axis where the second of two or three parts has no stress. Other
/// sections, and the two halves of a three-layer panel, take their elastic centroid.
double neutral_axis(const std::vector<CarryingPart>& parts, const std::vector<double>& strains) {
  if (parts.size() == 3 || (parts.size() == 2 && parts[1].rolling_slip == 0))
    return parts[1].depth - strains[1];
  double EA = 0, moment = 0;
  for (const CarryingPart& part : parts) {
    EA += part.EA;
    moment += part.EA * part.depth;
  }
  return moment / EA;
}

}  // namespace

model::Range spacing_range(const model::StripPart& part, model::Range x) {
  // A stretch beyond the part's end takes the zone at that end.
  constexpr double margin = 2 * model::same_place;
  const double from = std::min(x.from - part.x.from, length(part.x) - 2 * margin) + margin;
  const double to = std::max(x.to - part.x.from, 2 * margin) - margin;
  model::Range spacings{std::numeric_limits<double>::max(), 0};
  for (const auto& [along, spacing] : spacing_zones(part.connection, length(part.x)))
    if (along.to >= std::min(from, to) && along.from <= std::max(from, to))
      spacings = {std::min(spacings.from, spacing), std::max(spacings.to, spacing)};
  return spacings;
}

std::vector<CarryingPart> carrying_parts(const std::vector<model::StripPart>& parts,
                                         model::Range x) {
  std::vector<CarryingPart> carrying;
  std::vector<int> place(parts.size(), -1);
  for (int i = 0; i < count(parts); ++i) {
    const model::StripPart& part = parts[i];
    if (part.cross_layer || part.section.EA <= 0) continue;
    const materials::SectionProperties& section = part.section;
    CarryingPart added{
        i, section.EA, section.EI, section.above, section.below, centroid_depth(part)};
    for (int link = i; parts[link].above >= 0 && added.above < 0; link = parts[link].above) {
      const model::StripPart& next = parts[parts[link].above];
      added.connector_slip += connector_slip_of(parts[link], x);
      added.above = place[parts[link].above];
      if (added.above < 0) added.rolling_slip += square(depth(next.section)) / next.section.GA;
    }
    place[i] = count(carrying);
    carrying.push_back(added);
  }
  return carrying;
}

GammaSection gamma_section(const std::vector<CarryingPart>& parts, double length) {
  const Joints joints = joints_of(parts);
  SectionState unit_curvature{1, std::vector<double>(parts.size())};
  GammaSection section{.EI = own_EI(parts)};
  if (!joints.below.empty()) {
    const Eigen::MatrixXd fit = joints.stretch + square(pi / length) * joints.slip;
    const Eigen::VectorXd forces = fit.llt().solve(joints.lever);
    section.EI += forces.dot(joints.lever);
    for (int j = 0; j < count(joints.below); ++j)
      unit_curvature.forces[joints.below[j]] = forces[j];
  }

  section.per_moment.curvature = 1 / section.EI;
  std::vector<double> strains;
  for (int i = 0; i < count(parts); ++i) {
    section.per_moment.forces.push_back(unit_curvature.forces[i] / section.EI);
    strains.push_back(axial_force(parts, i, unit_curvature) / parts[i].EA);
  }
  const double axis = neutral_axis(parts, strains);
  for (int i = 0; i < count(parts); ++i) {
    const double a = parts[i].depth - axis;
    constexpr double rounding = 1e-12;  // metres
    const bool on_axis = std::abs(a) < rounding;
    section.a.push_back(on_axis ? 0 : a);
    section.gamma.push_back(on_axis ? 1 : strains[i] / a);
  }
  return section;
}

std::vector<StrainedSection> strained_member(const std::vector<CarryingPart>& parts,
                                             const std::vector<double>& strains, double length,
                                             const std::vector<double>& x) {
  const SectionState at_rest{0, std::vector<double>(parts.size())};
  std::vector<StrainedSection> sections(x.size(), {0, 0, at_rest, at_rest});
  const Joints joints = joints_of(parts);
  const int n = count(joints.below);
  if (n == 0) return sections;

  // Without a moment, curvature = -d F / EI_0. The eigenvectors part the joints' equations into
  // n of the two-part kind, f - f'' / alpha^2 = constant, with f = 0 at both ends.
  const double EI_0 = own_EI(parts);
  Eigen::MatrixXd fit = joints.stretch;
  Eigen::VectorXd misfit(n);
  for (int j = 0; j < n; ++j) {
    misfit[j] = strains[parts[joints.below[j]].above] - strains[joints.below[j]];
    fit.col(j) += joints.lever[j] / EI_0 * joints.lever;
  }
  const Eigen::GeneralizedSelfAdjointEigenSolver<Eigen::MatrixXd> modes(joints.slip, fit);
  const double as_good_as_rigid = 1e-12 * std::max(square(length), modes.eigenvalues()[n - 1]);

  for (int mode = 0; mode < n; ++mode) {
    const Eigen::VectorXd vector = modes.eigenvectors().col(mode);
    const Eigen::VectorXd forces = vector.dot(misfit) * vector;
    const double curvature = -forces.dot(joints.lever) / EI_0;
    const double reach = modes.eigenvalues()[mode];  // 1 / alpha^2
    for (int i = 0; i < count(x); ++i) {
      double f = 1, f_rate = 0;
      if (reach > as_good_as_rigid) {
        const double alpha = 1 / std::sqrt(reach), scale = 1 + std::exp(-alpha * length);
        const double left = std::expm1(-alpha * x[i]), right = std::expm1(-alpha * (length - x[i]));
        f = left * right / scale;
        f_rate = alpha * (left - right) / scale;
      }
      StrainedSection& section = sections[i];
      section.deflection += curvature * (x[i] * (length - x[i]) / 2 - reach * f);
      section.slope += curvature * (length / 2 - x[i] - reach * f_rate);
      section.state.curvature += curvature * f;
      section.rate.curvature += curvature * f_rate;
      for (int j = 0; j < n; ++j) {
        section.state.forces[joints.below[j]] += forces[j] * f;
        section.rate.forces[joints.below[j]] += forces[j] * f_rate;
      }
    }
  }
  return sections;
}

materials::SectionForces forces_in(const std::vector<CarryingPart>& parts, int part,
                                   const SectionState& state, const SectionState& rate) {
  const CarryingPart& own = parts[part];
  const double flow_top = rate.forces[part],
               flow_bottom = flow_top - axial_force(parts, part, rate);
  return {.N = axial_force(parts, part, state),
          .M = own.EI * state.curvature,
          .V = own.EI * rate.curvature + flow_top * own.above_centroid +
               flow_bottom * own.below_centroid,
          .flow_top = flow_top,
          .flow_bottom = flow_bottom};
}

}  // namespace floorfem::design
