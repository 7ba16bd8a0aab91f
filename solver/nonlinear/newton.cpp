// Each iteration solves the linear structure whose links have their tangents, under the loads less
// what the links' forces differ from those. So all that is ever out of balance is in the links.
#include "solver/nonlinear/newton.hpp"

#include <cmath>

#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::solver {

namespace {

using Eigen::VectorXd;

constexpr int most_iterations = 200, most_halvings = 8;
constexpr double balanced_within = 1e-7;  ///< of the sum of the links' forces
constexpr double no_force = 1e-9;         ///< N

/// The share of a correction at which the energy is least along it. `slope` is negative at 0 and
/// positive at 1, and has sharp kinks, which would stall a secant.
template <class Slope>
double least_energy(double at_start, const Slope& slope) {
  constexpr double flat_enough = 0.2;
  constexpr int most_trials = 30;
  model::Range between{0, 1};
  for (int trial = 0; trial < most_trials; ++trial) {
    const double here = slope(middle(between));
    if (std::abs(here) < -flat_enough * at_start) return middle(between);
    (here < 0 ? between.from : between.to) = middle(between);
  }
  return between.to;
}

}  // namespace

Newton::Newton(System system, std::vector<FibreSection> sections, double reach)
    : system_(std::move(system)),
      laws_(system_, std::move(sections)),
      reach_(reach),
      equations_(discretise(system_)) {
  for (const int link : laws_.links()) system_.links[link].law.stiffness = 0;
  linear_ = assemble(equations_, system_);
  for (const int link : laws_.links())
    entries_.push_back(entries_of(system_.links[link], equations_.numbering, linear_));
}

Balanced Newton::unloaded() const {
  return {VectorXd::Zero(count(system_.freedoms)), VectorXd::Zero(count(system_.grounds)), 0,
          laws_.unloaded()};
}

VectorXd Newton::stretches(const VectorXd& displacements) const {
  VectorXd stretch(laws_.links().size());
  for (int i = 0; i < stretch.size(); ++i)
    stretch[i] = value_of(system_.links[laws_.links()[i]].stretch, displacements.data());
  return stretch;
}

void Newton::set_tangent(const VectorXd& tangent) {
  if (has_factor_ && tangent == tangent_) return;
  has_factor_ = false;
  tangent_ = tangent;
  std::vector<BlockMatrices> matrices(linear_.size());
  for (int b = 0; b < count(matrices); ++b) {
    matrices[b].K = linear_[b].K;
    matrices[b].M = linear_[b].M;
  }
  for (int i = 0; i < tangent.size(); ++i) {
    system_.links[laws_.links()[i]].law.stiffness = tangent[i];
    for (const auto& [at, unit] : entries_[i].values)
      matrices[entries_[i].block].K.valuePtr()[at] += tangent[i] * unit;
  }
  refactorise(equations_, system_, std::move(matrices));
  has_factor_ = true;
}

const VectorXd& Newton::factorise(const LinkForces& forces) {
  try {
    set_tangent(forces.tangent);
  } catch (const SolverError&) {
    set_tangent(forces.stable_tangent);
  }
  return tangent_;
}

bool Newton::is_balanced(const VectorXd& forces, const VectorXd& predicted,
                         const VectorXd& stretch) const {
  const int curved = laws_.curved();
  const VectorXd excess = forces - predicted;
  if (excess.head(curved).lpNorm<1>() >
      balanced_within * forces.head(curved).lpNorm<1>() + no_force)
    return false;
  double out = 0, all = 0;
  for (int i = curved; const FibreSection& section : laws_.sections()) {
    out += std::abs(excess[i] + excess[i + 2]) + std::abs(excess[i + 1] + excess[i + 2]);
    all += section.length * section.fibres->EA * stretch.segment<2>(i).lpNorm<1>();
    i += 3;
  }
  return out <= balanced_within * all;
}

std::optional<std::string> Newton::step(Balanced& state, const LoadPath& path, Control control,
                                        double target) {
  VectorXd u = state.displacements, stretch = stretches(u);
  LinkForces now = laws_.forces(stretch, state.reached);
  for (int iteration = 0; iteration < most_iterations; ++iteration) {
    const VectorXd& tangent = factorise(now);
    Eigen::MatrixXd loads(u.size(), 2);
    VectorXd steady = path.steady;
    for (int i = 0; i < stretch.size(); ++i)
      add_force(system_.links[laws_.links()[i]].stretch, tangent[i] * stretch[i] - now.force[i],
                steady);
    loads << steady, path.raised;
    const Eigen::MatrixXd solved = displacements_under(equations_, loads);
    const double factor = control == Control::factor ? target
                                                     : (target - path.raised.dot(solved.col(0))) /
                                                           path.raised.dot(solved.col(1));
    const VectorXd correction = solved.col(0) + factor * solved.col(1) - u,
                   change = stretches(correction);
    if (!correction.allFinite()) return "the equations have no solution";

    const auto unforeseen = [&](const LinkForces& then, double share) {
      return (then.force - now.force - share * tangent.cwiseProduct(change)).dot(change);
    };
    LinkForces next = laws_.forces(stretch + change, state.reached);
    const bool done =
        is_balanced(next.force, now.force + tangent.cwiseProduct(change), stretch + change);
    double share = 1;
    // The first correction brings the travel to its target, and so must be taken whole.
    if (!done && (iteration > 0 || control == Control::factor) && unforeseen(next, 1) > 0) {
      const double energy = correction.dot(internal_forces(system_, correction).col(0));
      constexpr double harmless_overshoot = 0.5;
      if (unforeseen(next, 1) > harmless_overshoot * energy) {
        share = least_energy(-energy, [&](double at) {
          return unforeseen(laws_.forces(stretch + at * change, state.reached), at) -
                 (1 - at) * energy;
        });
        next = laws_.forces(stretch + share * change, state.reached);
      }
    }
    u += share * correction;
    stretch += share * change;
    for (int dof = 0; (done || iteration > 1) && dof < u.size(); ++dof)
      if (system_.freedoms[dof].motion == Motion::vertical && std::abs(u[dof]) > reach_)
        return u[dof] > 0 ? "it lifts off its supports, or tips over"
                          : "it gives way, or tips over";
    if (done) {
      state = {u, reactions_to(equations_, system_, u, steady + factor * path.raised), factor,
               laws_.after(stretch, std::move(state.reached))};
      return std::nullopt;
    }
    now = std::move(next);
  }
  return "the iterations find no equilibrium, as where a part snaps";
}

std::optional<std::string> Newton::advance(Balanced& state, const LoadPath& path, Control control,
                                           double target) {
  const double start = control == Control::factor ? state.factor : travel_of(state, path);
  // In shares of the way, which halving keeps exact.
  double done = 0, size = 1;
  while (done < 1) {
    std::optional<std::string> cause;
    try {
      cause = step(state, path, control, std::lerp(start, target, done + size));
    } catch (const SolverError&) {
      cause = "it has become a mechanism";
    }
    if (!cause)
      done += size;
    else if ((size /= 2) < std::ldexp(1, -most_halvings))
      return cause;
  }
  return std::nullopt;
}

}  // namespace floorfem::solver
