// The layered beam as a System. All parts share the deflection; each has its own rotation, and
// its own axial displacement by way of its slip against the part above.
#pragma once

#include "model/strip.hpp"
#include "solver/members/beam_line.hpp"

namespace floorfem::solver {

/// The unknown is the slip, not the axial displacement: a stiff connector then loads the diagonal
/// alone and costs no digits, and a rigid one simply has no slip.
struct BeamPart {
  materials::SectionProperties section;  ///< GA is 0 where shear deformation is left out
  int first = 0, last = 0;               ///< it exists on the elements from `first` up to `last`
  std::vector<int> beta, u;              ///< cubic fields
  std::vector<int> slip;  ///< the face above less its own top face; negative where rigid
  std::vector<double> springs_at;
  int elements_end = 0, links_end = 0;  ///< its own in the system follow those of the part before
};

struct BeamModel {
  System system;
  BeamLine line;
  std::vector<BeamPart> parts;  ///< as model::Strip::parts
};

materials::SectionProperties section_of(const model::StripPart& part,
                                        const model::Analysis& analysis);

BeamModel make_beam_model(const model::Strip& strip, std::vector<double> stations);

/// Upward forces on every freedom.
Eigen::VectorXd beam_load(const BeamModel& beam, const model::StripCase& load_case);

}  // namespace floorfem::solver
