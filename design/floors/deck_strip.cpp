// The supports, loads, section and forces of a strip of deck.
#include "design/floors/deck_strip.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/basis/states.hpp"
#include "design/hand/classical_beam.hpp"
#include "design/hand/scope.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

LocalLoad local_load(const model::LoadCase& load_case, int panel, double gap) {
  LocalLoad load;
  double on_a_part = 0;
  for (const model::Patch& patch : load_case.forces) {
    const bool is_area = patch.shape == model::Patch::Shape::area;
    if (patch.panel >= 0 && patch.panel != panel) continue;
    if (is_area && region_of(patch).empty())
      load.pressure += patch.intensity;
    else if (is_area)
      on_a_part = std::max(on_a_part, patch.intensity);
    else
      load.force = std::max(load.force,
                            patch.intensity * (patch.shape == model::Patch::Shape::line ? gap : 1));
  }
  load.pressure += on_a_part;
  return load;
}

bool grain_across(const model::Panel& panel, const model::Layer& layer) {
  const model::Point across = left_of(main_direction(panel));
  return !has_grain(layer.material) ||
         std::abs(dot({std::cos(layer.angle), std::sin(layer.angle)}, across)) > std::sqrt(0.5);
}

/// Timber carries nothing across its grain; a board that has a strength that way does.
double modulus_across(const model::Panel& panel, const model::Layer& layer) {
  if (grain_across(panel, layer)) return layer.material.E;
  return layer.material.strengths.f_m90 ? layer.material.E90 : 0;
}

struct DeckSection {
  std::vector<double> reach;  ///< of each layer's further face, from the neutral plane of its stack
  double EI = 0;
};

/// Layers that slip on each other share the moment by their own stiffness.
template <class Modulus>
DeckSection deck_section(const model::Panel& panel, Modulus modulus) {
  std::vector<double> reach(panel.layers.size());
  double EI = 0;
  for (int first = 0, last = 0; first < count(reach); first = last) {
    last = end_of_stack(panel, first);
    double EA = 0, moment = 0, top = 0;
    for (int i = first; i < last; ++i) {
      const model::Layer& layer = panel.layers[i];
      reach[i] = top + layer.thickness / 2;
      EA += modulus(layer) * layer.thickness;
      moment += modulus(layer) * layer.thickness * reach[i];
      top += layer.thickness;
    }
    for (int i = first; i < last && EA > 0; ++i) {
      const double t = panel.layers[i].thickness, off = std::abs(reach[i] - moment / EA);
      EI += modulus(panel.layers[i]) * t * (square(t) / 12 + square(off));
      reach[i] = off + t / 2;
    }
  }
  return {reach, EI};
}

double deck_stiffness(const model::Panel& panel, bool across) {
  return deck_section(panel,
                      [&](const model::Layer& layer) {
                        return grain_across(panel, layer) == across || layer.material.isotropic
                                   ? layer.material.E
                                   : layer.material.E90;
                      })
      .EI;
}

/// From wall to wall, or between the ribs that run across.
double span_along(const AnalysedFloor& analysed, const model::Panel& panel) {
  const model::Point axis = main_direction(panel);
  const model::Range ends = extent_along(panel, axis);
  std::vector<double> places{ends.from, ends.to};
  for (const model::Member& rib : panel.ribs)
    if (runs_along(rib, left_of(axis))) places.push_back(dot(rib.line.from, axis));
  std::ranges::sort(places);
  return std::min(widest_gap(places), std::ranges::max(analysed.actions.bays, {}, &Bay::span).span);
}

}  // namespace

std::vector<double> deck_supports(const model::Floor& floor, const model::Panel& panel) {
  const model::Point axis = main_direction(panel), across = left_of(axis);
  std::vector<double> places;
  const auto add = [&](const model::Member& line) {
    if (runs_along(line, axis))
      places.push_back(dot(0.5 * (line.line.from + line.line.to), across));
  };
  std::ranges::for_each(panel.ribs, add);
  for (const BearingLine& bearing : bearing_lines(floor))
    if (!is_column(bearing))
      for (const model::Segment& part : parts_on(panel, bearing.line)) add({.line = part});
  std::ranges::sort(places);
  constexpr double side_by_side = 0.1;  // so near to each other, two act as one
  places.erase(std::unique(places.begin(), places.end(),
                           [](double a, double b) { return b - a < side_by_side; }),
               places.end());
  return places;
}

double widest_gap(const std::vector<double>& supports) {
  double gap = 0;
  for (int i = 1; i < count(supports); ++i) gap = std::max(gap, supports[i] - supports[i - 1]);
  return gap;
}

DeckLoads deck_loads(const AnalysedFloor& analysed, int panel, double gap) {
  const Actions& actions = analysed.actions;
  DeckLoads loads{local_load(actions.permanent, panel, gap),
                  {actions.pressure, actions.concentrated}};
  for (const model::Layer& layer : analysed.floor.panels[panel].layers)
    loads.permanent.pressure +=
        analysed.floor.analysis.gravity * layer.material.density * layer.thickness;
  for (const model::LoadCase& alternative : actions.alternatives) {
    const LocalLoad one = local_load(alternative, panel, gap);
    loads.imposed = {std::max(loads.imposed.pressure, one.pressure + actions.partitions),
                     std::max(loads.imposed.force, one.force)};
  }
  for (const model::LoadCase& other : actions.others)
    loads.others.push_back(local_load(other, panel, gap));
  return loads;
}

std::optional<DeckStress> deck_stress(const model::Panel& panel) {
  const auto [reach, EI] =
      deck_section(panel, [&](const model::Layer& layer) { return modulus_across(panel, layer); });
  std::optional<DeckStress> worst;
  for (int i = 0; i < count(reach); ++i) {
    const model::Layer& layer = panel.layers[i];
    const materials::Strengths& f = layer.material.strengths;
    if (modulus_across(panel, layer) == 0) continue;
    const std::optional<double> f_m = !grain_across(panel, layer) ? f.f_m90
                                      : f.f_m_flat                ? f.f_m_flat
                                                                  : f.f_m;
    if (!f_m) return std::nullopt;
    const DeckStress here{&layer, modulus_across(panel, layer) * reach[i] / EI, *f_m};
    if (!worst || here.per_moment / here.f_m > worst->per_moment / worst->f_m) worst = here;
  }
  return worst;
}

SlabForces slab_forces(const model::Panel& panel, const std::vector<double>& ribs, double g,
                       double q) {
  const model::Range y = extent_along(panel, left_of(main_direction(panel)));
  std::vector<ClassicalBeam::Stretch> stretches;
  for (const StripBay& bay : bays_between(y, ribs)) stretches.push_back({bay.x, 1});
  std::vector<model::StripSupport> supports;
  supports.reserve(ribs.size());
  for (const double rib : ribs) supports.push_back({.x = rib});
  const ClassicalBeam beam(stretches, supports);
  std::vector<ClassicalBeam::Loaded> unit_loads;
  unit_loads.reserve(stretches.size());
  for (const auto& stretch : stretches)
    unit_loads.push_back(beam.load({{stretch.x, length(stretch.x)}}));

  constexpr int steps = 40;
  SlabForces forces;
  for (int i = 0; i < count(stretches); ++i)
    for (int k = 0; k <= steps; ++k) {
      const double at = stretches[i].x.from + length(stretches[i].x) * k / steps;
      double M_max = 0, M_min = 0, V_max = 0, V_min = 0, w_max = 0;
      for (const ClassicalBeam::Loaded& loaded : unit_loads) {
        const BeamSection unit = beam.section(loaded, i, at);
        M_max += unit.moment * (unit.moment > 0 ? g + q : g);
        M_min += unit.moment * (unit.moment < 0 ? g + q : g);
        V_max += unit.shear * (unit.shear > 0 ? g + q : g);
        V_min += unit.shear * (unit.shear < 0 ? g + q : g);
        w_max += unit.deflection * (unit.deflection > 0 ? g + q : g);
      }
      forces = {std::max(forces.hogging, -M_min), std::max(forces.sagging, M_max),
                std::max({forces.shear, V_max, -V_min}), std::max(forces.sag, w_max)};
    }
  return forces;
}

double share_across(const AnalysedFloor& analysed, const model::Panel& panel,
                    const std::vector<double>& ribs) {
  const double along = deck_stiffness(panel, false) /
                       (5.0 / 384 * std::pow(span_along(analysed, panel), 4)),
               across = deck_stiffness(panel, true) / slab_forces(panel, ribs, 0, 1).sag;
  return across > 0 ? across / (across + along) : 1;
}

DeckSag deck_sag(const AnalysedFloor& analysed) {
  constexpr double usual_creep_of_concrete = 2.5;
  const Factors& factors = analysed.settings.factors;
  DeckSag sag;
  for (int p = 0; p < count(analysed.floor.panels); ++p) {
    const model::Panel& panel = analysed.floor.panels[p];
    const std::vector<double> ribs = deck_supports(analysed.floor, panel);
    const double EI = deck_stiffness(panel, true);
    if (panel.ribs.empty() || ribs.size() < 2 || EI == 0) continue;
    const DeckLoads loads = deck_loads(analysed, p, widest_gap(ribs));
    const double share = share_across(analysed, panel, ribs);
    const auto under = [&](const LoadCombination& combination) {
      double q = combination.imposed * loads.imposed.pressure;
      for (int i = 0; i < count(combination.others); ++i)
        q += combination.others[i] * std::max(loads.others[i].pressure, 0.0);
      return share * slab_forces(panel, ribs, loads.permanent.pressure, q).sag / EI;
    };
    const double creep = creep_of(panel.layers[0].material, factors_of_panel(panel, factors))
                             .value_or(usual_creep_of_concrete);
    for (int leading = -1; leading < count(loads.others); ++leading) {
      const double at_first = under(characteristic(factors, leading));
      sag = {std::max(sag.characteristic, at_first),
             std::max(sag.frequent, under(frequent(factors, leading))),
             std::max(sag.final, at_first + creep * under(quasi_permanent(factors)))};
    }
  }
  return sag;
}

}  // namespace floorfem::design
