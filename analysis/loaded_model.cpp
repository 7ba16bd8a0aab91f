// Lays out the load cases, and runs one of the three models on them.
#include "analysis/loaded_model.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/load_fields.hpp"
#include "design/basis/load_places.hpp"
#include "design/hand/method.hpp"
#include "design/hand/widths.hpp"
#include "model/casting.hpp"
#include "model/plan.hpp"
#include "model/strip.hpp"

namespace floorfem::analysis {

namespace {

using model::LoadCase;
using model::Point;

LoadCase force_at(Point at, double force, double footprint, Point axis = {1, 0}) {
  return {"Q_k",
          {{.shape = model::Patch::Shape::point,
            .intensity = force,
            .at = at,
            .footprint = footprint,
            .axis = axis}}};
}

/// At a free edge Q_k gives a sheet a moment of about Q_k per width. Under this share of q L^2 that
/// is less than the even load gives, q L^2 / 8.
constexpr double harmless_share = 0.1;

/// The stations of the cells' corners along a member, ascending; beyond its support, if it has one.
std::vector<double> corners_along(const mesh::Mesh& mesh, const design::MemberPlace& place) {
  std::vector<double> corners;
  for (const mesh::Cell& cell : mesh.cells)
    for (int k = 0; k < 4; ++k) {
      const Point corner = mesh.nodes[cell.nodes[k]];
      const double at = std::clamp(station(place.line, corner), 0.0, length(place.line));
      if (distance(place.line, corner) <= place.width / 2 + 2 * model::same_place &&
          (!place.support || (at - *place.support) * std::copysign(1.0, place.at - *place.support) >
                                 model::same_place))
        corners.push_back(at);
    }
  std::ranges::sort(corners);
  const auto repeated = std::unique(corners.begin(), corners.end(),
                                    [](double a, double b) { return b - a <= model::same_place; });
  corners.erase(repeated, corners.end());
  return corners;
}

/// An element would round off the peak of the moment under a force inside it, and smear the step in
/// the shear. So for shear the force goes to the two corners beside it, by the lever rule. For the
/// moment it goes to the nearest, and a couple on the next ones puts the resultant back in its
/// place.
LoadCase at_corners(const mesh::Mesh& mesh, const design::MemberPlace& place, double force) {
  const std::vector<double> corners = corners_along(mesh, place);
  LoadCase loaded{"Q_k"};
  const auto add = [&](double at, double share) {
    loaded.forces.push_back(force_at(point_at(place.line, at), share * force, 0).forces[0]);
  };
  const auto above = std::ranges::upper_bound(corners, place.at);
  if (corners.empty()) {
    add(place.at, 1);
  } else if (above == corners.begin() || above == corners.end()) {
    add(above == corners.end() ? corners.back() : corners.front(), 1);
  } else if (const double share = (place.at - above[-1]) / (*above - above[-1]); place.support) {
    add(above[-1], 1 - share);
    add(*above, share);
  } else {
    const auto nearest = share <= 0.5 ? above - 1 : above;
    add(*nearest, 1);
    if (nearest != corners.begin() && nearest + 1 != corners.end()) {
      const double couple = (place.at - *nearest) / (nearest[1] - nearest[-1]);
      add(nearest[1], couple);
      add(nearest[-1], -couple);
    }
  }
  return loaded;
}

solver::Result by_hand(const model::Strip& strip) {
  design::HandResult hand = std::get<design::HandResult>(design::hand_method(strip, true));
  solver::Result result{.warnings = std::move(hand.warnings)};
  for (const double x : hand.x) result.mesh.nodes.push_back(place_on(strip, x));
  for (design::HandCase& loaded : hand.cases) {
    solver::CaseResult& state =
        result.cases.emplace_back(solver::CaseResult{.deflection = std::move(loaded.deflection),
                                                     .members = std::move(loaded.parts),
                                                     .whole = std::move(loaded.whole)});
    for (int s = 0; s < count(strip.supports); ++s)
      state.reactions.push_back({strip.supports[s].name, loaded.reactions[s]});
  }
  return result;
}

/// In the order of the floor's supports, as the plate has them.
void sort_reactions(const model::Floor& floor, solver::CaseResult& state) {
  std::vector<solver::NamedValue> sorted;
  for (const model::Support& support : floor.supports) {
    const auto found = std::ranges::find(state.reactions, support.name, &solver::NamedValue::name);
    sorted.push_back({support.name, found == state.reactions.end() ? 0 : found->value});
  }
  state.reactions = std::move(sorted);
}

}  // namespace

Share share_of(const SolvedLoads& solved, int index, double factor, ShareKind kind) {
  return {&solved.result.cases[index], factor, solved.concentrations[index], kind,
          &solved.result.mesh};
}

Share wet_share(const SolvedLoads& solved, int index, double factor, ShareKind kind) {
  return {&solved.wet.cases[index], factor, solved.concentrations[solved.own_weight], kind,
          &solved.wet.mesh};
}

Shares shares_of(const SolvedLoads& solved, int index, double factor, ShareKind kind) {
  if (index > 0 || solved.own_weight < 0) return {share_of(solved, index, factor, kind)};
  return {share_of(solved, 0, factor, kind),
          share_of(solved, solved.own_weight, -solved.left_wet * factor, kind),
          wet_share(solved, 0, solved.left_wet * factor, kind)};
}

void hand_over_weight(const SolvedLoads& fresh, SolvedLoads& crept) {
  if (crept.own_weight < 0) return;
  const auto sag = [](const SolvedLoads& solved) {
    return std::abs(
        std::ranges::max(solved.wet.cases[0].deflection, {}, [](double w) { return std::abs(w); }));
  };
  if (sag(crept) > 0) crept.left_wet = std::min(sag(fresh) / sag(crept), 1.0);
}

LoadedModel::LoadedModel(model::Theory theory, const model::Floor& floor,
                         const design::Actions& actions, int refinement)
    : theory_(theory), actions_(actions) {
  if (theory != model::Theory::plate) return;
  model::Floor meshed = floor;
  meshed.analysis.modes = 0;
  meshed.analysis.modes_below.reset();
  meshed.cases = {actions.permanent};
  for (const std::vector<LoadCase>& more : {actions.alternatives, actions.others, on_sheets(floor)})
    meshed.cases.insert(meshed.cases.end(), more.begin(), more.end());
  plate_ = std::make_unique<solver::RepeatedPlate>(meshed, refinement);
}

std::vector<LoadCase> LoadedModel::on_sheets(const model::Floor& floor) const {
  std::vector<LoadCase> cases;
  for (const design::Bay& bay : actions_.bays) {
    const model::Panel& panel = floor.panels[bay.panel];
    const double width = bay.area / (bay.overhang ? bay.span / 2 : bay.span);
    if (!panel.ribs.empty() || actions_.concentrated <= 0 ||
        actions_.concentrated <=
            actions_.pressure * bay.span * std::min(harmless_share * bay.span, width / 2))
      continue;
    // The stresses count over twice the thickness, so a smaller square would only cost cells.
    const double footprint = std::max(design::concentrated_footprint, thickness(panel));
    for (const Point at : design::places_in(floor, bay, footprint / 2))
      cases.push_back(force_at(at, actions_.concentrated, footprint, bay.axis));
  }
  return cases;
}

std::vector<LoadCase> LoadedModel::on_members(const model::Floor& floor) const {
  std::vector<LoadCase> cases;
  for (const auto& places : {design::places_on_ribs(floor), design::places_on_beams(floor)})
    for (const design::MemberPlace& place : places) {
      const double Q_k = actions_.concentrated;
      LoadCase loaded = plate_ ? at_corners(plate_->mesh(), place, Q_k)
                               : force_at(point_at(place.line, place.at), Q_k, 0);
      const auto is_on_floor = [&](const model::Patch& patch) {
        return panels_at(floor, patch.at) > 0;
      };

      if (Q_k > 0 && std::ranges::all_of(loaded.forces, is_on_floor))
        cases.push_back(std::move(loaded));
    }
  return cases;
}

SolvedLoads LoadedModel::solve(model::Floor floor, Wanted wanted, Notices& warnings) {
  SolvedLoads solved;
  floor.analysis.modes = 0;
  floor.analysis.modes_below.reset();
  floor.cases = {actions_.permanent};
  const auto add = [&](const std::vector<LoadCase>& cases, std::vector<int>& indices) {
    for (const LoadCase& load_case : cases) {
      indices.push_back(count(floor.cases));
      floor.cases.push_back(load_case);
    }
  };
  add(load_fields(floor, actions_.bays), solved.bays);
  add(actions_.alternatives, solved.alternatives);
  add(actions_.others, solved.others);
  if (actions_.casting) {
    solved.own_weight = count(floor.cases);
    floor.cases.push_back({.name = "self-weight", .self_weight = true});
  }
  if (wanted.shrinkage) {
    solved.shrinkage = count(floor.cases);
    floor.cases.push_back({.name = "shrinkage", .strains = actions_.shrinkage});
  }
  if (wanted.concentrated) add(on_sheets(floor), solved.sheets);
  const int with_stacks = wanted.stacks ? count(floor.cases) : 0;
  if (wanted.concentrated) add(on_members(floor), solved.members);

  solved.result = solve_cases(floor, false, with_stacks);
  solved.concentrations.assign(floor.cases.size(), 1);
  if (!plate_) {
    const auto strip = std::get<model::Strip>(model::as_strip(floor));
    for (int c = 0; c < count(floor.cases); ++c)
      solved.concentrations[c] = design::concentration(floor, strip, floor.cases[c]);
  }
  add_notices(warnings, solved.result.warnings);
  if (!actions_.casting) return solved;
  floor.cases = {floor.cases[solved.own_weight], {.name = "work"}};
  for (int p = 0; p < count(floor.panels); ++p)
    if (has_cast_layer(floor.panels[p]))
      floor.cases[1].forces.push_back({.intensity = *actions_.casting, .panel = p});
  solved.wet = solve_cases(floor, true, with_stacks);
  return solved;
}

solver::Result LoadedModel::solve_cases(const model::Floor& floor, bool wet, int with_stacks) {
  if (plate_)
    return plate_->solve(wet ? while_wet(floor) : floor,
                         {.stresses = true, .cases_with_stacks = with_stacks});
  auto strip = std::get<model::Strip>(model::as_strip(floor));
  if (wet) strip = while_wet(strip);
  solver::Result result = theory_ == model::Theory::beam
                              ? solver::solve_beam(strip, {.stresses = true})
                              : by_hand(strip);
  for (solver::CaseResult& state : result.cases) sort_reactions(floor, state);
  return result;
}

}  // namespace floorfem::analysis
