#include "solver/system/system.hpp"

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

void restrain(System& system, const LinearForm& stretch, double stiffness) {
  if (stiffness == 0) return;
  LinearForm plain = in_unknowns(system, stretch);
  if (plain.empty()) return;
  if (std::isinf(stiffness)) {
    system.ties.push_back(std::move(plain));
  } else {
    system.springs.push_back({std::move(plain), stiffness});
  }
}

void hold(System& system, const LinearForm& stretch) {
  restrain(system, stretch, materials::rigid);
}

void add_element(System& system, std::vector<int> dofs, elements::Matrices matrices) {
  system.elements.push_back(
      {std::move(dofs), std::make_shared<const elements::Matrices>(std::move(matrices))});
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
