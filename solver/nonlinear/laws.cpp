// Evaluates each law at a stretch, after the extremes that it has been through.
#include "solver/nonlinear/laws.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::solver {

namespace {

using materials::CurveResponse;

/// What has yielded, cracked or let go keeps these shares of its stiffness in the tangent, so that
/// a factor exists. The forces do not have them.
constexpr double least_tangent = 1e-6, least_in_contact = 1e-9;

template <class Law>
CurveResponse either_way(const Law& law, double stretch, model::Range reached) {
  if (stretch > 0) return response_of(*law.pull, stretch, reached.to);
  const CurveResponse pushed = response_of(*law.push, -stretch, -reached.from);
  return {-pushed.force, pushed.tangent};
}

void set_link(const LinkLaw& law, CurveResponse one, int i, LinkForces& found) {
  const double least = (law.pull == law.push ? least_tangent : least_in_contact) * law.stiffness,
               tangent = law.scale * one.tangent;
  found.force[i] = law.scale * one.force;
  found.stable_tangent[i] = std::max(tangent, least);
  found.tangent[i] = tangent < 0 ? tangent : found.stable_tangent[i];
}

/// The force lies along the slip. The tangent leaves out the term that couples the two directions.
void set_pair(const LinkLaw& law, const Eigen::Vector2d& slip, double reached, int i,
              LinkForces& found) {
  const double size = slip.norm();
  const CurveResponse along = response_of(*law.pull, size, reached);
  const double secant = size > 0 ? along.force / size : along.tangent;
  for (int k = 0; k < 2; ++k)
    set_link(law,
             {secant * slip[k],
              size > 0 ? std::lerp(secant, along.tangent, square(slip[k] / size)) : secant},
             i + k, found);
}

/// In the terms of the section's links, [A B; B D] is (A - B, D - B, B).
Eigen::Vector3d link_tangents(const Eigen::Vector3d& ABD) {
  return {ABD[0] - ABD[1], ABD[2] - ABD[1], ABD[1]};
}

bool stays_elastic(const Fibres& fibres, double strain, double bending,
                   const model::Range* reached) {
  const auto is_within = [&](model::Range range) {
    return range.from >= fibres.elastic.from && range.to <= fibres.elastic.to;
  };
  return is_within({strain - std::abs(bending), strain + std::abs(bending)}) &&
         is_within(reached[0]) && is_within(reached[fibres.own - 1]);
}

void set_section(const FibreSection& section, double strain, double bending,
                 const model::Range* reached, int i, LinkForces& found) {
  const Fibres& fibres = *section.fibres;
  const int first = stays_elastic(fibres, strain, bending, reached) ? fibres.own : 0;
  const double EA = first > 0 ? 0 : fibres.EA,
               EI = first > 0 ? 0 : fibres.EI / square(fibres.lever), per_lever = 1 / fibres.lever;
  double N = -EA * strain, M = -EI * bending;
  Eigen::Vector3d stable = (least_tangent - 1) * Eigen::Vector3d(EA, 0, EI), softening(0, 0, 0);
  for (int f = first; f < count(fibres.all); ++f) {
    const Fibre& fibre = fibres.all[f];
    const double z = fibre.z * per_lever;
    const CurveResponse one = either_way(fibre, strain + z * bending, reached[f]);
    N += fibre.area * one.force;
    M += fibre.area * one.force * z;
    if (one.tangent != 0)
      (one.tangent < 0 ? softening : stable) +=
          fibre.area * one.tangent * Eigen::Vector3d(1, z, z * z);
  }
  found.force.segment<3>(i) << section.length * N, section.length * M, 0;
  found.stable_tangent.segment<3>(i) = section.length * link_tangents(stable);
  found.tangent.segment<3>(i) = section.length * link_tangents(stable + softening);
}

void widen(model::Range& reached, double stretch) {
  reached = {std::min(reached.from, stretch), std::max(reached.to, stretch)};
}

}  // namespace

FibreSection add_fibre_section(System& system, const LinearForm& strain,
                               const LinearForm& curvature, FibreSection section) {
  section.link = count(system.links);
  const LinearForm bending = section.fibres->lever * curvature;
  for (const LinearForm& form : {strain, bending, strain + bending})
    system.links.push_back({in_unknowns(system, form), {}, count(system.owners) - 1});
  return section;
}

Laws::Laws(const System& system, std::vector<FibreSection> sections)
    : sections_(std::move(sections)) {
  for (int i = 0; i < count(system.links); ++i) {
    if (!system.links[i].law.pull) continue;
    links_.push_back(i);
    laws_.push_back(system.links[i].law);
  }
  for (const FibreSection& section : sections_)
    links_.insert(links_.end(), {section.link, section.link + 1, section.link + 2});
}

Reached Laws::unloaded() const {
  size_t size = laws_.size();
  for (const FibreSection& section : sections_) size += section.fibres->all.size();
  return Reached(size);
}

LinkForces Laws::forces(const Eigen::VectorXd& stretch, const Reached& reached) const {
  LinkForces found{stretch, stretch, stretch};
  for (int i = 0; i < curved(); i += laws_[i].with_next ? 2 : 1)
    if (laws_[i].with_next)
      set_pair(laws_[i], stretch.segment<2>(i), reached[i].to, i, found);
    else
      set_link(laws_[i], either_way(laws_[i], stretch[i], reached[i]), i, found);
  int i = curved(), fibre = curved();
  for (const FibreSection& section : sections_) {
    set_section(section, stretch[i], stretch[i + 1], &reached[fibre], i, found);
    i += 3;
    fibre += count(section.fibres->all);
  }
  return found;
}

Reached Laws::after(const Eigen::VectorXd& stretch, Reached reached) const {
  for (int i = 0; i < curved(); ++i)
    widen(reached[i], laws_[i].with_next ? stretch.segment<2>(i).norm() : stretch[i]);
  int i = curved(), next = curved();
  for (const FibreSection& section : sections_) {
    for (const Fibre& fibre : section.fibres->all)
      widen(reached[next++], stretch[i] + fibre.z / section.fibres->lever * stretch[i + 1]);
    i += 3;
  }
  return reached;
}

}  // namespace floorfem::solver
