// Adds freedoms, ties and links to a System, and sums its forces.
#include "solver/system/system.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "materials/connector.hpp"

namespace floorfem::solver {

int add_unknown(System& system, Motion motion, int node) {
  system.freedoms.push_back({.motion = motion, .node = node});
  return count(system.freedoms) - 1;
}

int add_defined(System& system, Motion motion, const LinearForm& definition) {
  system.freedoms.push_back(
      {.kind = Freedom::Kind::defined, .motion = motion, .definition = count(system.definitions)});
  system.definitions.push_back(in_unknowns(system, definition));
  return count(system.freedoms) - 1;
}

int add_ground(System& system, const std::string& name) {
  system.grounds.push_back({name, count(system.freedoms)});
  system.freedoms.push_back({.kind = Freedom::Kind::ground});
  return system.grounds.back().dof;
}

int add_gauge(System& system) {
  const int dof = add_ground(system, "");
  system.grounds.back().is_gauge = true;
  return dof;
}

void begin_owner(System& system, Owner owner) { system.owners.push_back(std::move(owner)); }

LinkLaw contact_law(double stiffness) {
  static const auto slack = std::make_shared<const materials::ForceCurve>(),
                    linear = std::make_shared<const materials::ForceCurve>(
                        materials::curve_through({}, 1));
  return {stiffness, slack, linear, stiffness};
}

void restrain(System& system, const LinearForm& stretch, double stiffness) {
  restrain(system, stretch, LinkLaw{stiffness});
}

void restrain(System& system, const LinearForm& stretch, LinkLaw law) {
  if (law.stiffness == 0) return;
  LinearForm plain = in_unknowns(system, stretch);
  if (plain.empty()) return;
  const int owner = count(system.owners) - 1;
  if (std::isinf(law.stiffness)) {
    system.ties.push_back({std::move(plain), owner});
  } else {
    system.links.push_back({std::move(plain), std::move(law), owner});
  }
}

void hold(System& system, const LinearForm& stretch) {
  restrain(system, stretch, materials::rigid);
}

void add_element(System& system, std::vector<int> dofs, elements::Matrices matrices) {
  system.elements.push_back(
      {std::move(dofs), std::make_shared<const elements::Matrices>(std::move(matrices))});
}

bool same_structure(const System& a, const System& b) {
  using std::ranges::equal;
  return a.freedoms == b.freedoms && a.definitions == b.definitions &&
         equal(a.ties, b.ties, {}, &Tie::form, &Tie::form) &&
         equal(a.elements, b.elements, {}, &Element::dofs, &Element::dofs) &&
         equal(a.links, b.links, {}, &Link::stretch, &Link::stretch);
}

Eigen::MatrixXd internal_forces(const System& system, const Eigen::MatrixXd& displacements,
                                const std::function<bool(int)>& wanted) {
  Eigen::MatrixXd forces = Eigen::MatrixXd::Zero(displacements.rows(), displacements.cols());
  for (const auto& [dofs, matrices] : system.elements)
    for (int i = 0; i < matrices->K.cols(); ++i) {
      if (wanted && !wanted(dofs[i])) continue;
      for (int j = 0; j < count(dofs); ++j)
        forces.row(dofs[i]) += matrices->K(j, i) * displacements.row(dofs[j]);
    }
  for (const Link& link : system.links) {
    if (wanted && std::ranges::none_of(link.stretch, wanted, &Term::dof)) continue;
    for (int column = 0; column < forces.cols(); ++column) {
      const double force =
          force_in(link.law, value_of(link.stretch, displacements.col(column).data()));
      for (const auto& [dof, factor] : link.stretch) forces(dof, column) += factor * force;
    }
  }
  return forces;
}

LinearForm in_unknowns(const System& system, const LinearForm& form) {
  LinearForm plain;
  plain.reserve(2 * form.size());
  for (const Term& t : form) {
    const Freedom& freedom = system.freedoms[t.dof];
    if (freedom.kind != Freedom::Kind::defined) {
      plain.push_back(t);
      continue;
    }
    for (const Term& inner : system.definitions[freedom.definition])
      plain.push_back({inner.dof, t.factor * inner.factor});
  }
  return collected(plain);
}

void add_self_weight(const System& system, double gravity, Eigen::VectorXd& load) {
  for (const auto& [dofs, matrices] : system.elements) {
    if (matrices->K.size() == 0 || matrices->M.size() == 0) continue;
    for (int j = 0; j < count(dofs); ++j) {
      if (system.freedoms[dofs[j]].motion != Motion::vertical) continue;
      for (int i = 0; i < count(dofs); ++i) load[dofs[i]] -= gravity * matrices->M(i, j);
    }
  }
}

void add_force(const LinearForm& where, double force, Eigen::VectorXd& load) {
  for (const auto& [dof, factor] : where) load[dof] += factor * force;
}

}  // namespace floorfem::solver
