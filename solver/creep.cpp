// Boltzmann's superposition, for each group of elements or links that creep alike. The group's
// forces are those of elastic displacements v, and the true ones are u(t_n) = sum of J(n, j) dv_j.
// So each step is one linear solution with the group's stiffness over J(n, n).
#include "solver/creep.hpp"

#include <utility>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "solver/beam/mesh.hpp"
#include "solver/recovery/beam_body.hpp"
#include "solver/recovery/beam_forces.hpp"
#include "solver/recovery/deflection.hpp"
#include "solver/structures.hpp"

namespace floorfem::solver {

namespace {

using Eigen::VectorXd;

/// Its vectors have the stress-free strain as one more entry, since that relaxes in the same way.
struct CreepGroup {
  System own;  ///< its elements and links alone
  int first_element = 0, first_link = 0;
  int part = -1;  ///< whose elements they are; negative for connectors
  const Compliance* compliance = nullptr;
  Eigen::MatrixXd changes;  ///< dv, a column for each step
  VectorXd elastic;         ///< v
  double now = 1;           ///< J(n, n)
  VectorXd remembered;      ///< what the earlier steps give of u
};

std::vector<CreepGroup> groups_of(const BeamModel& beam, const std::vector<CreepingPart>& parts,
                                  int steps) {
  std::vector<CreepGroup> groups;
  const System& all = beam.system;
  const int rows = count(all.freedoms) + 1;
  for (int p = 0, element = 0, link = 0; p < count(parts); ++p) {
    const BeamPart& part = beam.parts[p];
    groups.push_back(
        {{.elements = {all.elements.begin() + element, all.elements.begin() + part.elements_end}},
         element,
         link,
         p,
         &parts[p].own});
    groups.push_back({{.links = {all.links.begin() + link, all.links.begin() + part.links_end}},
                      element,
                      link,
                      -1,
                      &parts[p].connectors});
    element = part.elements_end;
    link = part.links_end;
  }
  for (CreepGroup& group : groups) {
    group.changes.setZero(rows, steps);
    group.elastic.setZero(rows);
  }
  return groups;
}

void recall(const std::vector<TimeStep>& steps, int n, CreepGroup& group) {
  VectorXd J(n + 1);
  for (int j = 0; j <= n; ++j)
    J[j] = (*group.compliance)(steps[n].age, {steps[std::max(j - 1, 0)].age, steps[j].age});
  group.now = J[n];
  group.remembered = group.changes.leftCols(n) * J.head(n);
}

void soften(const CreepGroup& group, System& system) {
  for (int e = 0; e < count(group.own.elements); ++e) {
    const elements::Matrices& fresh = *group.own.elements[e].matrices;
    system.elements[group.first_element + e].matrices = std::make_shared<const elements::Matrices>(
        elements::Matrices{fresh.K / group.now, fresh.M});
  }
  for (int i = 0; i < count(group.own.links); ++i)
    system.links[group.first_link + i].law.stiffness = group.own.links[i].law.stiffness / group.now;
}

/// Each part is recovered from its own elastic displacements, and its connectors' slip from theirs.
void add_crept_forces(const model::Strip& strip, const BeamModel& beam,
                      const std::vector<CreepGroup>& groups, const VectorXd& u,
                      CaseResult& result) {
  add_beam_forces(strip, beam, {}, u.data(), result);
  result.whole.reset();
  for (int p = 0; p < count(strip.parts); ++p) {
    VectorXd elastic = groups[2 * p].elastic;
    for (const int dof : beam.parts[p].slip)
      if (dof >= 0) elastic[dof] = groups[2 * p + 1].elastic[dof];
    CaseResult own;
    add_beam_forces(strip, beam, {.strains = std::vector(strip.parts.size(), elastic[u.size()])},
                    elastic.data(), own);
    own.members[p].slip = std::move(result.members[p].slip);
    result.members[p] = std::move(own.members[p]);
    if (!own.along_span || !result.along_span) continue;
    PartAlongSpan& along = own.along_span->parts[p];
    along.slip = std::move(result.along_span->parts[p].slip);
    std::ranges::fill(along.shear_stress, 0);
    result.along_span->parts[p] = std::move(along);
  }
}

}  // namespace

Result solve_creep(const model::Strip& strip, const std::vector<CreepingPart>& parts,
                   const std::vector<TimeStep>& steps, bool with_body) {
  const BeamModel beam = make_beam_model(
      strip,
      beam_stations(strip, strip.analysis.mesh_size.value_or(default_beam_size(strip, 0)), 0));
  Result result = blank_result(strip, beam);
  const std::vector<CaseResult> cases = std::exchange(result.cases, {});
  std::vector<VectorXd> forces;
  forces.reserve(cases.size());
  for (const model::StripCase& load_case : strip.cases)
    forces.push_back(beam_load(beam, {.forces = load_case.forces}));
  const int n = count(beam.system.freedoms);
  std::vector<CreepGroup> groups = groups_of(beam, parts, count(steps));
  System system = beam.system;
  Discretisation equations = discretise(system);
  State state{Eigen::MatrixXd(n, count(steps))};

  for (int s = 0; s < count(steps); ++s) {
    report_progress("creeping", s, count(steps));
    CaseResult& now = result.cases.emplace_back();
    VectorXd load = VectorXd::Zero(n);
    for (int c = 0; c < count(cases); ++c) {
      load += steps[s].factors[c] * forces[c];
      now.load += steps[s].factors[c] * cases[c].load;
    }
    std::vector<double> relaxed(parts.size());
    for (CreepGroup& group : groups) {
      if (group.part < 0 && group.own.links.empty()) continue;
      recall(steps, s, group);
      soften(group, system);
      const VectorXd kept = group.elastic - group.remembered / group.now;
      load -= internal_forces(group.own, kept.head(n));
      if (group.part >= 0) relaxed[group.part] = kept[n] + steps[s].strains[group.part] / group.now;
    }
    load += beam_load(beam, {.strains = relaxed});
    refactorise(equations, system, assemble(equations, system));
    VectorXd u(n + 1);
    u.head(n) = state.displacements.col(s) = displacements_under(equations, load);
    add_reactions(system, reactions_to(equations, system, u.head(n), load), load.lpNorm<1>(), now);
    for (CreepGroup& group : groups) {
      if (group.remembered.size() == 0) continue;
      u[n] = group.part >= 0 ? steps[s].strains[group.part] : 0;
      group.changes.col(s) = (u - group.remembered) / group.now;
      group.elastic += group.changes.col(s);
    }
    add_crept_forces(strip, beam, groups, u.head(n), now);
    if (with_body && now.along_span) now.fields = beam_fields(strip, beam, *now.along_span);
    std::erase_if(now.fields,
                  [](const Field& field) { return field.name.find("shear") != std::string::npos; });
  }
  add_deflections(beam.system, beam.line.w, strip.probes, state, result);
  if (with_body) attach_body(draw_beam(strip, beam), state, result);
  return result;
}

}  // namespace floorfem::solver
