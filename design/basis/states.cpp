// Effective moduli: E / (1 + phi) for concrete, E / (1 + k_def) for timber and for connectors.
#include "design/basis/states.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/bays.hpp"
#include "design/basis/floor_kind.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

template <class Change>
void change_connectors(model::Floor& floor, Change change) {
  for (model::Panel& panel : floor.panels) {
    for (model::Member& rib : panel.ribs) change(rib.connection.connector);
    for (auto* layers : {&panel.layers, &panel.flange})
      for (model::Layer& layer : *layers)
        if (layer.connection) change(layer.connection->connector);
  }
  for (model::Member& beam : floor.beams) change(beam.connection.connector);
}

void soften_joints(model::Floor& floor, double factor) {
  for (model::Joint& joint : floor.joints)
    for (double* stiffness : {&joint.vertical_stiffness, &joint.rotational_stiffness,
                              &joint.shear_stiffness, &joint.axial_stiffness})
      *stiffness *= factor;
  for (model::Panel& panel : floor.panels)
    for (model::Member& rib : panel.ribs) rib.end_stiffness *= factor;
  for (model::Member& beam : floor.beams)
    for (double& fixity : beam.end_fixity) fixity *= factor;
}

void apply_creep(materials::Material& material, double creep) {
  scale_moduli(material, 1 / (1 + creep));
}

struct Ageing {
  double phi = 0, shrinkage = 0;
  std::vector<Step> steps;
};

Ageing ageing_of(const materials::Material& concrete, double notional_size, const LongTerm& given) {
  const materials::Drying drying{concrete.strengths.f_ck.value_or(0),
                                 given.notional_size.value_or(notional_size), given.humidity,
                                 given.cement};
  const double assembly = age_at_assembly(given);
  const auto creep = materials::creep(drying, age_at_loading(given), given.service_life);
  const auto spent = materials::shrinkage(drying, given.end_of_curing, assembly);
  const auto all = materials::shrinkage(drying, given.end_of_curing, given.service_life);

  Ageing ageing{given.creep_coefficient.value_or(creep.phi),
                given.shrinkage.value_or(all.total - spent.total)};
  std::vector<Step>& steps = ageing.steps;
  if (!given.creep_coefficient || !given.shrinkage)
    steps = {{"h_0", drying.notional_size, units::mm, "2 A / u"},
             {"RH", given.humidity, units::percent, "relative humidity"}};
  if (!given.creep_coefficient)
    steps.insert(steps.end(), {{"t_0", age_at_loading(given), units::days, "age at loading"},
                               {"phi_RH", creep.phi_RH, units::none, "EN 1992-1-1 (B.3)"},
                               {"phi_0", creep.phi_0, units::none, "(B.2)"},
                               {"beta_H", creep.beta_H, units::none, "(B.8)"},
                               {"beta_c", creep.beta_c, units::none, "(B.7)"}});
  steps.push_back(
      {"phi", ageing.phi, units::none, given.creep_coefficient ? "as given" : "phi_0 beta_c"});
  steps.push_back({"E_c,eff", concrete.E / (1 + ageing.phi), units::GPa, "E_cm / (1 + phi)"});
  if (!given.shrinkage)
    steps.insert(
        steps.end(),
        {{"eps_cd,0", all.basic_drying, units::per_mille, "EN 1992-1-1 (B.11)"},
         {"eps_cd", all.drying, units::per_mille, "drying, at the end of the service life (3.9)"},
         {"eps_ca", all.autogenous, units::per_mille, "autogenous, at the same time (3.11)"},
         {"eps_spent", spent.total, units::per_mille, "both, at assembly"}});
  steps.push_back({"eps_cs", ageing.shrinkage, units::per_mille,
                   given.shrinkage ? "as given" : "eps_cd + eps_ca - eps_spent"});
  return ageing;
}

/// Ages one member after another, and shows the steps for each kind once.
struct Ager {
  const Settings& settings;
  std::vector<Calculation> shown;
  std::string unknown, assumed;  ///< materials whose creep is not known, or is taken as timber's
  bool any_concrete = false;

  /// Returns the member's shrinkage.
  double age(materials::Material& material, double notional_size, const Factors& factors) {
    if (acts_as_concrete(material)) {
      const Ageing ageing = ageing_of(material, notional_size, settings.long_term);
      show("concrete", material, ageing.steps);
      apply_creep(material, ageing.phi);
      any_concrete = true;
      return ageing.shrinkage;
    }
    const std::optional<double> creep = creep_of(material, factors);
    if (!creep) unknown = material.name;
    if (creep.value_or(0) == 0) return 0;
    if (!acts_as_timber(material)) assumed = material.name;
    show("timber", material,
         {{"k_def", *creep, units::none, "deformation factor"},
          {"E_fin", material.E / (1 + *creep), units::GPa, "E_mean / (1 + k_def); G likewise"}});
    apply_creep(material, *creep);
    return 0;
  }

  /// Declared values creep as the pieces that give them do: EI as the main one, GA as the web.
  double age(materials::CrossSection& section) {
    const materials::CrossSection fresh = section;
    double shrinkage = 0;
    for (auto& [material, width, height, apart] : section.pieces)
      shrinkage = std::max(
          shrinkage, age(material, 2 * width * height / (width + 2 * height), settings.factors));
    const auto kept = [&](double materials::SectionProperties::*value) {
      return fresh.pieces.empty() ? 1 / (1 + k_def(settings.factors))
                                  : properties_of(materials::CrossSection{section.pieces}).*value /
                                        properties_of(materials::CrossSection{fresh.pieces}).*value;
    };
    if (section.EI) *section.EI *= kept(&materials::SectionProperties::EI);
    if (section.GA) *section.GA *= kept(&materials::SectionProperties::GA);
    return shrinkage;
  }

  void show(const std::string& kind, const materials::Material& material,
            const std::vector<Step>& steps) {
    const std::string id = "creep." + kind, name = "Long term: " + material.name;
    int of_kind = 0;
    for (const Calculation& other : shown) {
      if (other.name == name && other.steps.back().value == steps.back().value) return;
      of_kind += other.id.starts_with(id) ? 1 : 0;
    }
    shown.push_back({of_kind == 0 ? id : fmt::format("{}.{}", id, of_kind + 1), name, steps});
  }
};

void add_concrete_assumptions(const LongTerm& given, bool propped, Findings& findings) {
  if (!given.creep_coefficient || !given.shrinkage)
    findings.assumptions.push_back(fmt::format(
        "The concrete {}, is loaded at {:g} days and dries at {:g} % humidity for {:.0f} years "
        "(design.long_term).",
        given.age_at_assembly
            ? fmt::format("is assembled at {:g} days", *given.age_at_assembly / materials::day)
            : "is cast in place",
        age_at_loading(given) / materials::day, 100 * given.humidity,
        given.service_life / (365 * materials::day)));
  findings.assumptions.push_back(fmt::format(
      "The concrete shrinks along the span only. {} (construction.propped).",
      propped
          ? "The composite section carries its own weight, as it does if it is precast or propped"
          : "It is cast without props, so its weight stays on what carried it wet until that "
            "creeps"));
}

}  // namespace

double slab_notional_size(const model::Panel& panel, model::Point span) {
  const double b = length(extent_along(panel, left_of(span)));
  double h = 0;
  for (const model::Layer& layer : panel.layers)
    if (acts_as_concrete(layer.material)) h += layer.thickness;
  const int faces = acts_as_concrete(panel.layers.back().material) ? 2 : 1;
  return 2 * b * h / (faces * b + 2 * h);
}

std::optional<double> creep_of(const materials::Material& material, const Factors& factors) {
  if (material.k_def) return material.k_def;
  if (acts_as_steel(material) || (material.isotropic && material.E >= materials::stiff_as_metal))
    return 0;
  if (acts_as_timber(material) || material.density < materials::densest_wood)
    return k_def(factors, material);
  return std::nullopt;
}

model::Floor structure_of(model::Floor floor, Actions& actions) {
  for (int p = 0; p < count(floor.panels); ++p) {
    model::Panel& panel = floor.panels[p];
    const double before = mass_per_area(panel);
    const int floating = static_cast<int>(
        std::erase_if(panel.layers, [](const model::Layer& layer) { return layer.floating; }));
    if (floating == 0) continue;
    panel.layers_left_out = floating;
    panel.layers.front().connection.reset();
    actions.permanent.forces.push_back(
        {.intensity = floor.analysis.gravity * (before - mass_per_area(panel)), .panel = p});
    const auto renumber = [&](model::LoadCase& load_case) {
      std::erase_if(load_case.strains, [&](const model::ImposedStrain& strain) {
        return strain.panel == p && strain.layer >= 0 && strain.layer < floating;
      });
      for (model::ImposedStrain& strain : load_case.strains)
        strain.layer -= strain.panel == p && strain.layer >= 0 ? floating : 0;
    };
    renumber(actions.permanent);
    std::ranges::for_each(actions.alternatives, renumber);
    std::ranges::for_each(actions.others, renumber);
  }
  floor.cases.clear();
  floor.masses.clear();
  floor.probes.clear();
  return floor;
}

model::Floor at_ultimate_state(model::Floor floor) {
  change_connectors(floor, [](materials::Connector& connector) {
    connector.k_ser = connector.k_u.value_or(connector.k_ser * 2 / 3);
  });
  soften_joints(floor, 2.0 / 3);
  return floor;
}

std::optional<AgedFloor> after_creep(const model::Floor& floor, const Settings& settings,
                                     Findings& findings) {
  AgedFloor aged{floor};
  Ager ager{settings};
  for (int p = 0; p < count(floor.panels); ++p) {
    model::Panel& panel = aged.floor.panels[p];
    const model::Point span = main_direction(panel);
    const auto shrink = [&](int layer, int rib, double shrinkage) {
      if (shrinkage > 0 &&
          (is_composite(panel) || std::ranges::any_of(floor.beams, model::is_composite)))
        aged.shrinkage.push_back({p, layer, rib, -shrinkage});
    };
    for (int i = 0; i < count(panel.layers); ++i) {
      model::Layer& layer = panel.layers[i];
      if (layer.material.isotropic) layer.angle = std::atan2(span.y, span.x);
      shrink(i, -1,
             ager.age(layer.material, slab_notional_size(panel, span),
                      factors_of_panel(panel, settings.factors)));
    }
    for (int i = 0; i < count(panel.ribs); ++i) shrink(-1, i, ager.age(panel.ribs[i].section));
    for (model::Layer& layer : panel.flange)
      ager.age(layer.material, layer.thickness, settings.factors);
  }
  for (model::Member& beam : aged.floor.beams) ager.age(beam.section);
  if (!ager.unknown.empty()) {
    leave_unchecked(findings, {"deflection.final", "Final deflection and long-term stresses",
                               fmt::format("the creep of material {} is not known; give it a "
                                           "class, f_ck or k_def",
                                           ager.unknown)});
    return std::nullopt;
  }

  const double slip_creep = connector_k_def(settings);
  change_connectors(aged.floor,
                    [&](materials::Connector& connector) { connector.k_ser /= 1 + slip_creep; });
  soften_joints(aged.floor, 1 / (1 + slip_creep));

  findings.calculations.insert(findings.calculations.end(), ager.shown.begin(), ager.shown.end());
  if (ager.any_concrete)
    add_concrete_assumptions(settings.long_term, floor.construction.propped, findings);
  if (!aged.shrinkage.empty() && floor.supports.size() > 2)
    findings.assumptions.emplace_back(
        "A support that runs along the span restrains the shrinkage, unless its type is "
        "\"vertical\".");
  if (has_connectors(floor) && !settings.long_term.connector_k_def)
    findings.assumptions.push_back(
        fmt::format("The connectors creep with twice the timber's k_def, {:g} "
                    "(design.long_term.connector_k_def).",
                    slip_creep));
  if (!ager.assumed.empty())
    findings.assumptions.push_back(fmt::format(
        "Material {0} creeps as solid timber does (materials.{0}.k_def).", ager.assumed));
  if (std::ranges::any_of(floor.beams,
                          [](const model::Member& beam) { return beam.section.pieces.empty(); }))
    findings.assumptions.emplace_back(
        "A beam that is given by its stiffness alone creeps as timber does; give it a section.");
  return aged;
}

}  // namespace floorfem::design
