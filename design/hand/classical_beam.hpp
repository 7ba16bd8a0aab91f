// An Euler-Bernoulli beam on any supports, with one bending stiffness in each bay, solved exactly.
#pragma once

#include <array>
#include <vector>

#include "model/strip.hpp"

namespace floorfem::design {

/// Downward, sagging, and the shear force as the rate of the moment.
struct BeamSection {
  double deflection = 0, slope = 0, moment = 0, shear = 0;
};

/// Against deflection and rotation: 0, a spring or materials::rigid.
struct Restraint {
  double vertical = 0, rotational = 0;
};

Restraint restraint_of(const model::StripSupport& support);

class ClassicalBeam {
 public:
  struct Stretch {
    model::Range x;
    double EI = 0;
  };

  struct Loaded {
    std::vector<model::StripLoad> loads;  ///< but for point loads on a node
    std::vector<BeamSection> starts;      ///< of each stretch
  };

  /// The stretches follow one another, and meet at the supports, which must hold the beam.
  ClassicalBeam(std::vector<Stretch> stretches, const std::vector<model::StripSupport>& supports);

  /// `free_shape` is a stress-free deflection and slope at each node (the ends of the stretches),
  /// which the supports work against. It is not part of the sections that result.
  Loaded load(const std::vector<model::StripLoad>& loads,
              const std::vector<BeamSection>& free_shape = {}) const;

  BeamSection section(const Loaded& loaded, int stretch, double x) const;

  double first_frequency(const std::vector<model::StripLoad>& masses) const;

 private:
  /// What is left of each condition at the nodes; linear in the starts.
  std::vector<double> misfits(const Loaded& loaded, const std::vector<double>& node_forces,
                              const std::vector<BeamSection>& free_shape) const;
  int node_at(double x) const;

  std::vector<Stretch> stretches_;
  std::vector<Restraint> restraints_;  ///< at each node
  std::array<double, 4> scales_{};     ///< the sizes of a section's values at a slope of 1
  std::vector<double> inverse_;        ///< from misfits to scaled starts, by columns
};

}  // namespace floorfem::design
