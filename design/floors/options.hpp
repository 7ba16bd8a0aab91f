// The sub-tables of [design] for CLT, concrete slabs, vibration and timber beams.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/actions.hpp"
#include "design/basis/timber_details.hpp"
#include "design/vibration/options.hpp"
#include "materials/material.hpp"

namespace floorfem::design {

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

/// [[design.beam]]: a simply supported timber beam that is checked by itself; or the ends of the
/// [[beam]] of that name, when its sizes may be zero.
struct SeparateBeam {
  std::string name;
  materials::Material material;
  double width = 0, height = 0, span = 0;
  double carries = 0;                 ///< a width of the floor, with its loads
  double permanent = 0, imposed = 0;  ///< further loads, per length
  std::optional<double> self_weight;  ///< per length
  BeamEnds ends;
};

struct CheckOptions {
  CltOptions clt;
  ConcreteOptions concrete;
  VibrationOptions vibration;
  BeamEnds ends;  ///< [design.dowels] and [design.bearing]: of the floor's own ribs
  std::optional<Fire> fire;
  std::vector<SeparateBeam> beams;
};

/// A part of the imposed load, and by some rules the partitions.
VibratingLoads vibrating_loads(const VibrationOptions& options, const Actions& actions);

}  // namespace floorfem::design
