// The sub-tables of [design] for CLT, concrete slabs, vibration and timber beams, and the four
// families of checks that they steer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/check.hpp"
#include "design/effects.hpp"
#include "design/timber_details.hpp"
#include "design/vibration_rules.hpp"

namespace floorfem::model {
class Table;
}

namespace floorfem::design {

struct Subject;

/// [design.clt]
struct CltOptions {
  /// The hand method takes its stresses on the net section, as handbooks do, in place of the gamma
  /// method's.
  bool net_section = false;
  double k_sys = 1;
};

/// One layer of bars along the span.
struct Bars {
  double diameter = 0.010;
  std::optional<double> spacing;  ///< without it, the widest that carries the moment
};

/// [design.concrete]
struct ConcreteOptions {
  Bars bottom, top;
  std::optional<double> cover;
  double f_yk = 500e6;
  bool rough_interface = false;  ///< between plank and topping
};

enum class Building { multi_family, single_family, other };

/// [design.vibration]. What is absent follows from the floor and the category of use.
struct VibrationOptions {
  bool wanted = true;
  std::optional<VibrationMethod> method;
  std::optional<int> level;  ///< from 1
  std::optional<Building> building;
  bool long_walk = false, floating_layer = false;
  bool from_plate = false;  ///< the plate's values decide, even where the formulas apply
  std::optional<bool> joisted;
  std::optional<double> damping, walking_frequency, build_up, imposed_share;
  std::optional<double> width;  ///< of the whole floor, where the model is a part of it
  bool width_is_span = false;
  std::optional<double> EI_L, EI_T;  ///< per width
  std::optional<double> b;
  VibrationLimits limits;
};

/// [[design.beam]]: a simply supported timber beam that is checked by itself.
struct SeparateBeam {
  std::string name;
  materials::Material material;
  double width = 0, height = 0, span = 0;
  double carries = 0;                 ///< a width of the floor, with its loads
  double permanent = 0, imposed = 0;  ///< further loads, per length
  std::optional<double> self_weight;  ///< per length
  BeamEnds ends;
};

struct Methods {
  CltOptions clt;
  ConcreteOptions concrete;
  VibrationOptions vibration;
  BeamEnds ends;  ///< [design.dowels] and [design.bearing]: of the floor's own ribs
  std::optional<Fire> fire;
  std::vector<SeparateBeam> beams;
};

/// Faults go to the table's Reading.
Methods read_methods(const model::Table& design);

/// The part of the imposed load that vibrates with the floor.
double imposed_share_in_mass(const Methods& methods);

/// Strength and deflection of a floor of glued timber layers.
void check_clt(const Subject& subject, const Methods& methods, Findings& findings);
/// Strength and deflection of a floor of concrete alone.
void check_concrete(const Subject& subject, const Methods& methods, Findings& findings);
/// Any floor.
void check_vibration(const Subject& subject, const Methods& methods, Findings& findings);
/// Any floor: dowels, bearing and fire for its timber ribs, and every [[design.beam]].
void check_glulam(const Subject& subject, const Methods& methods, Findings& findings);

/// Bending, shear and rolling shear of the timber layers of any floor, in one ultimate combination.
std::vector<Check> clt_strength_checks(const model::Floor& floor, const Factors& factors,
                                       const Methods& methods, const Effects& effects);

}  // namespace floorfem::design
