// Raises each load case on the floor under its own weight, and recovers what it changes. The linear
// recovery serves: where it takes a force from a slip, it is given the slip that k_ser would need.
#include "solver/nonlinear/structure.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::solver {

namespace {

using Eigen::Vector2d;
using Eigen::VectorXd;
using materials::Connector;

bool is_connector_with_curve(const Link& link) {
  return link.law.pull && link.law.pull == link.law.push;
}

/// In a connector that has gone straight to `earlier`, and from there to `slip`.
Vector2d force_at(const Connector& connector, const Vector2d& earlier, const Vector2d& slip) {
  if (!connector.curve) return connector.k_ser * slip;
  if (slip.isZero(0)) return slip;
  return force_after(*connector.curve, std::copysign(earlier.norm(), earlier.dot(slip)),
                     slip.norm()) *
         slip.normalized();
}

Vector2d change_of_force(const Connector& connector, const Vector2d& earlier,
                         const Vector2d& change) {
  return force_at(connector, earlier, earlier + change) - force_at(connector, earlier, earlier);
}

VectorXd with_elastic_slips(const Structure& structure, const VectorXd& earlier, VectorXd change) {
  for (const SlipFreedoms& slip : structure.slips) {
    const auto of = [&](const VectorXd& values) {
      return Vector2d(slip.dofs[0] < 0 ? 0 : values[slip.dofs[0]],
                      slip.dofs[1] < 0 ? 0 : values[slip.dofs[1]]);
    };
    const Vector2d force = change_of_force(*slip.connector, of(earlier), of(change));
    for (int k = 0; k < 2; ++k)
      if (slip.dofs[k] >= 0) change[slip.dofs[k]] = force[k] / slip.connector->k_ser;
  }
  return change;
}

/// `earlier` and `change` are recovered from the true slips, so their forces are k_ser times those.
/// The first is null for a floor that was unloaded.
void set_connectors(const Connector* connector, const model::PartForces* earlier,
                    const model::PartForces& change, model::PartForces& found) {
  found.slip = change.slip;
  if (connector == nullptr || !connector->curve) return;
  const double k = connector->k_ser;
  for (int i = 0; i < count(found.connector_force.values); ++i)
    found.connector_force.values[i] = change_of_force(
        *connector, {earlier != nullptr ? earlier->connector_force.values[i] / k : 0, 0},
        {change.connector_force.values[i] / k, 0})[0];
}

void set_connectors(const Structure& structure, const CaseResult* earlier, const CaseResult& change,
                    CaseResult& found) {
  for (int m = 0; m < count(found.members); ++m) {
    set_connectors(structure.connector_of(found.members[m].part),
                   earlier != nullptr ? &earlier->members[m] : nullptr, change.members[m],
                   found.members[m]);
    if (found.along_span && change.along_span)
      found.along_span->parts[m].slip = change.along_span->parts[m].slip;
  }
  for (int b = 0; b < count(found.beams); ++b) {
    model::PartForces& beam = found.beams[b].member;
    const Connector* connector = structure.connector_of(beam.part);
    set_connectors(connector, earlier != nullptr ? &earlier->beams[b].member : nullptr,
                   change.beams[b].member, beam);
    // A beam's slip is no freedom of its own, so its flow was taken from the true one.
    const std::vector<double>& places = beam.connector_force.stations;
    for (int i = 0; !places.empty() && i < count(beam.forces.values); ++i) {
      const auto nearest =
          std::ranges::min_element(
              places, {}, [&](double at) { return std::abs(at - beam.forces.stations[i]); }) -
          places.begin();
      if (const double linear = change.beams[b].member.connector_force.values[nearest]; linear != 0)
        beam.forces.values[i].flow_top *= beam.connector_force.values[nearest] / linear;
    }
  }
  for (int s = 0; s < count(found.stacks); ++s) {
    StackState& stack = found.stacks[s];
    stack.slip = change.stacks[s].slip;
    const Connector* connector = structure.connector_of(stack.layers.front());
    for (int i = 0; connector != nullptr && connector->curve && i < stack.connector_forces.cols();
         ++i)
      stack.connector_forces.col(i) = change_of_force(
          *connector,
          earlier != nullptr
              ? Vector2d(earlier->stacks[s].connector_forces.col(i) / connector->k_ser)
              : Vector2d(0, 0),
          change.stacks[s].connector_forces.col(i) / connector->k_ser);
  }
}

void warn_of_broken_connectors(const Structure& structure, const Balanced& state,
                               const std::string& name, Notices& warnings) {
  const auto share = [&](const SlipFreedoms& slip) {
    const auto of = [&](int dof) { return dof < 0 ? 0 : state.displacements[dof]; };
    return std::hypot(of(slip.dofs[0]), of(slip.dofs[1])) / slip.connector->failure_slip;
  };
  const auto worst = std::ranges::max_element(structure.slips, {}, share);
  if (worst != structure.slips.end() && share(*worst) > 1)
    warnings.push_back(
        {"connector.failed",
         fmt::format("case {}: connector {} slips {:.3g} mm, past its failure at {:.3g} mm, and is "
                     "taken to hold its last force; `floorfem push` stops there",
                     name, worst->connector->name,
                     1e3 * share(*worst) * worst->connector->failure_slip,
                     1e3 * worst->connector->failure_slip)});
}

}  // namespace

void release_grounds(const std::vector<bool>& lets_go, System& system) {
  for (int g = 0; g < count(lets_go); ++g)
    for (Link& link : system.links)
      if (lets_go[g] && std::ranges::count(link.stretch, system.grounds[g].dof, &Term::dof) > 0)
        link.law = contact_law(link.law.stiffness);
}

void require_props_for_lifting(const Structure& structure, bool propped) {
  if (!propped && std::ranges::any_of(structure.system.links, [](const Link& link) {
        return link.law.pull != link.law.push;
      }))
    throw InputError(
        "lift = true has no method beside construction.propped = false; take one of the two out");
}

double extent_of(const mesh::Mesh& mesh) {
  const model::Box box = model::bounds(mesh.nodes);
  return std::max(length(box.x), length(box.y));
}

void recover_changes(const Structure& structure, const std::vector<const Balanced*>& before,
                     const std::vector<const Balanced*>& after, bool with_body, Result& result) {
  const Eigen::MatrixXd columns =
      Eigen::MatrixXd::Zero(after[0]->displacements.size(), count(after));
  State earlier{columns}, change{columns}, elastic{columns};
  Eigen::MatrixXd reactions(after[0]->reactions.size(), count(after));
  for (int c = 0; c < count(after); ++c) {
    earlier.displacements.col(c) = before[c]->displacements;
    change.displacements.col(c) = after[c]->displacements - before[c]->displacements;
    elastic.displacements.col(c) =
        with_elastic_slips(structure, before[c]->displacements, change.displacements.col(c));
    reactions.col(c) = after[c]->reactions - before[c]->reactions;
  }
  for (int c = 0; c < count(after); ++c)
    add_reactions(structure.system, reactions.col(c),
                  after[c]->reactions.lpNorm<1>() + before[c]->reactions.lpNorm<1>() +
                      structure.loads.col(c).lpNorm<1>(),
                  result.cases[c]);
  const auto recovered = [&](State& state) {
    Result copy = result;
    structure.recover(state, copy);
    return copy;
  };
  Result found = recovered(elastic);
  if (std::ranges::any_of(structure.system.links, is_connector_with_curve)) {
    const Result by = recovered(change),
                 from = earlier.displacements.isZero(0) ? Result{} : recovered(earlier);
    for (int c = 0; c < count(after); ++c)
      set_connectors(structure, from.cases.empty() ? nullptr : &from.cases[c], by.cases[c],
                     found.cases[c]);
  }
  result = std::move(found);
  if (with_body) structure.draw(change, result);
}

void solve_nonlinear(const Structure& structure, int steps, bool weightless, Detail detail,
                     Result& result) {
  // Contact alone is elastic, so the way to a state does not matter.
  if (std::ranges::none_of(structure.system.links, is_connector_with_curve)) steps = 1;
  Result found = structure.blank;
  Newton newton(structure.system, {}, extent_of(found.mesh));
  const Balanced unloaded = newton.unloaded();
  std::vector<Balanced> states(found.cases.size(), unloaded);
  std::vector<const Balanced*> before, after;
  for (int c = 0; c < count(states); ++c) {
    const bool is_first = c == 0 || weightless;
    const LoadPath path{(is_first ? 0.0 : 1.0) * structure.loads.col(0), structure.loads.col(c)};
    before.push_back(is_first ? &unloaded : states.data());
    after.push_back(&states[c]);
    states[c] = *before[c];
    states[c].factor = 0;
    for (int step = 1; step <= steps; ++step) {
      report_progress("raising case " + found.cases[c].name, step - 1, steps);
      if (const auto cause = newton.advance(states[c], path, Control::factor, 1.0 * step / steps))
        throw SolverError(
            fmt::format("case {}: the floor is in equilibrium up to {:.1f} % of this load, and "
                        "then {}. `floorfem push` shows the way there",
                        found.cases[c].name, 100 * states[c].factor, *cause));
    }
    warn_of_broken_connectors(structure, states[c], found.cases[c].name, result.warnings);
  }
  recover_changes(structure, before, after, detail.body, found);
  result.cases = std::move(found.cases);
  std::erase_if(result.warnings,
                [](const Notice& notice) { return notice.code == "supports.prying"; });
}

}  // namespace floorfem::solver
