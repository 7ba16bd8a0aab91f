// The forces in links that follow curves, and in cross-sections that are cut into fibres.
#pragma once

#include <memory>
#include <vector>

#include "solver/system/system.hpp"

namespace floorfem::solver {

struct Fibre {
  double z = 0, area = 0;  ///< z is up from the section's axis
  std::shared_ptr<const materials::ForceCurve> pull, push;
};

struct Fibres {
  std::vector<Fibre> all;
  double EA = 0, EI = 0;  ///< that the elements carry already
  double lever = 0;       ///< no fibre is further from the axis
  /// So many of the first have that EA and EI, as long as the strain stays within `elastic`.
  int own = 0;
  model::Range elastic;
};

/// What the fibres at one Gauss point carry beyond the elastic elements. It has three links: the
/// strain on the axis, the bending strain at `lever`, and their sum. Any tangent is a sum of these.
struct FibreSection {
  int link = 0;
  double length = 0;
  std::shared_ptr<const Fibres> fibres;
  int part = 0;
  double at = 0;
};

/// Adds the three links.
FibreSection add_fibre_section(System& system, const LinearForm& strain,
                               const LinearForm& curvature, FibreSection section);

/// The extremes of stretch so far: of each link, and then of each fibre.
using Reached = std::vector<model::Range>;

struct LinkForces {
  Eigen::VectorXd force, tangent;
  /// The same without softening, so that the whole stays positive definite.
  Eigen::VectorXd stable_tangent;
};

class Laws {
 public:
  Laws(const System& system, std::vector<FibreSection> sections);

  /// Of the links that are not linear, ascending.
  const std::vector<int>& links() const { return links_; }
  /// So many of them, from the first, follow curves; the rest are of sections.
  int curved() const { return static_cast<int>(laws_.size()); }
  const std::vector<FibreSection>& sections() const { return sections_; }

  Reached unloaded() const;
  /// `stretch` and the result are in the order of links().
  LinkForces forces(const Eigen::VectorXd& stretch, const Reached& reached) const;
  Reached after(const Eigen::VectorXd& stretch, Reached reached) const;

 private:
  std::vector<int> links_;
  std::vector<LinkLaw> laws_;
  std::vector<FibreSection> sections_;
};

}  // namespace floorfem::solver
