// A concrete rectangle with one layer of bars in tension, by EN 1992-1-1:2004.
#pragma once

#include <optional>

#include "design/basis/factors.hpp"
#include "materials/concrete_law.hpp"

namespace floorfem::design {

using materials::rebar_modulus;

struct ReinforcedSection {
  double width = 1;
  double d = 0;  ///< from the compressed face to the centre of the bars
  double A_s = 0;
  double f_ck = 0, f_yk = 500e6;
};

/// Per width.
double bar_area(double diameter, double spacing);

struct BendingResistance {
  double f_cd = 0, f_yd = 0;
  double x = 0;        ///< depth of the neutral axis
  double sigma_s = 0;  ///< below f_yd where the bars do not yield
  double rho_balanced = 0;
  double M_Rd = 0;
};

/// 6.1, with the rectangular stress block of 3.1.7(3).
BendingResistance bending_resistance(const ReinforcedSection& section, const Factors& factors);

/// The A_s that carries the moment; nothing if no bars that yield can. section.A_s is not used.
std::optional<double> required_reinforcement(const ReinforcedSection& section,
                                             const Factors& factors, double moment);

/// (9.1N).
double minimum_reinforcement(const ReinforcedSection& section, double f_ctm);

struct ShearResistance {
  double k = 0, rho_l = 0, v_min = 0;
  double V_Rdc = 0;
};

/// 6.2.2(1), without shear reinforcement or axial force.
ShearResistance shear_resistance(const ReinforcedSection& section, const Factors& factors);

/// Fully cracked and elastic.
struct CrackedSection {
  double x = 0, EI = 0;
};

CrackedSection cracked_section(const ReinforcedSection& section, double E_c);

}  // namespace floorfem::design
