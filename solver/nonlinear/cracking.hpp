// Lets the concrete layers of the layered beam crack and crush, and gives them their bars.
#pragma once

#include "solver/beam/model.hpp"
#include "solver/nonlinear/laws.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// A layer with a compressive strength.
inline bool cracks(const model::StripPart& part) {
  return part.ribs.empty() && part.material.strengths.f_ck;
}

/// Adds their links to `system`, which is the beam's or a copy of it.
std::vector<FibreSection> add_cracking(const model::Strip& strip, const BeamModel& beam,
                                       System& system);

/// For each part that cracks.
std::vector<ConcreteStrains> concrete_strains(const model::Strip& strip, const System& system,
                                              const std::vector<FibreSection>& sections,
                                              const Eigen::VectorXd& displacements);

}  // namespace floorfem::solver
