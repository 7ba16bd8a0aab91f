// Newton's method for a System whose links are not linear. The equations are numbered and ordered
// once, and each iteration computes only the numbers of the factor.
#pragma once

#include <optional>
#include <string>

#include "solver/nonlinear/laws.hpp"
#include "solver/system/discretisation.hpp"

namespace floorfem::solver {

/// A state of equilibrium.
struct Balanced {
  Eigen::VectorXd displacements, reactions;
  double factor = 0;  ///< on the load that is raised
  Reached reached;
};

/// Upward forces on every freedom.
struct LoadPath {
  Eigen::VectorXd steady, raised;
};

/// The displacement that does work with the raised load, times that load.
inline double travel_of(const Balanced& state, const LoadPath& path) {
  return path.raised.dot(state.displacements);
}

enum class Control { factor, travel };

class Newton {
 public:
  /// No vertical displacement of a real state exceeds `reach`.
  Newton(System system, std::vector<FibreSection> sections, double reach);

  Balanced unloaded() const;

  /// From `state` on to this factor or travel, in smaller steps where one does not converge. If
  /// none does, `state` is the last that was good, and the cause is returned.
  std::optional<std::string> advance(Balanced& state, const LoadPath& path, Control control,
                                     double target);

 private:
  std::optional<std::string> step(Balanced& state, const LoadPath& path, Control control,
                                  double target);
  Eigen::VectorXd stretches(const Eigen::VectorXd& displacements) const;
  /// Returns the tangent that the factor has.
  const Eigen::VectorXd& factorise(const LinkForces& forces);
  void set_tangent(const Eigen::VectorXd& tangent);
  bool is_balanced(const Eigen::VectorXd& forces, const Eigen::VectorXd& predicted,
                   const Eigen::VectorXd& stretch) const;

  System system_;
  Laws laws_;
  double reach_;
  Discretisation equations_;
  std::vector<BlockMatrices> linear_;  ///< without the links that are not
  std::vector<LinkEntries> entries_;   ///< of those
  Eigen::VectorXd tangent_;            ///< of the present factor
  bool has_factor_ = false;
};

}  // namespace floorfem::solver
