// First yield by EN 1993-1-1, 6.2.1, which is on the safe side for sections of classes 1 to 3.
#include "design/en1993/members.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

Check steel_bending(const MemberAtWork& member, double f_y, double shear_used) {
  const materials::SectionProperties own = properties_of(member.section);
  const double M_el = f_y * own.inertia / std::max(own.above, own.below);
  const auto chi = [&](const LoadedSection& section) {
    const double length = free_length(member, section);
    return length == 0 ? 1
                       : buckling_factor(std::sqrt(M_el / critical_moment(member.section, length)));
  };
  const auto stress = [&](const LoadedSection& section) {
    const materials::SectionStresses at_faces = stresses_in(own, {section.N, section.M});
    return std::max(std::abs(at_faces.top), std::abs(at_faces.bottom));
  };
  // 6.2.8. Over a support, the largest shear force and the largest moment come together.
  const auto kept = [&](const LoadedSection& section) {
    return section.M < 0 && shear_used > 0.5 ? 1 - square(std::min(2 * shear_used - 1, 0.99)) : 1;
  };
  const LoadedSection worst =
      std::ranges::max(member.part.sections, {},
                       [&](const LoadedSection& s) { return stress(s) / (chi(s) * kept(s)); });
  Check check{.id = "steel.bending",
              .name = "Steel bending and axial",
              .demand = stress(worst),
              .limit = chi(worst) * kept(worst) * f_y / member.factors.gamma_M0,
              .unit = units::MPa,
              .clause = "EN 1993-1-1 6.2.1",
              .steps = {{"M_Ed", worst.M, units::kNm, "sagging is positive"},
                        {"N_Ed", worst.N, units::kN, "tension is positive"},
                        {"f_y", f_y, units::MPa, "over gamma_M0, against the elastic stress"}},
              .at = worst.at};
  if (kept(worst) < 1)
    check.steps.push_back({"1 - rho", kept(worst), units::none, "for the shear force, on f_y"});
  if (free_length(member, worst) > 0)
    check.steps.insert(
        check.steps.end(),
        {{"l", free_length(member, worst), units::m, "over which the compressed flange is free"},
         {"chi_LT", chi(worst), units::none, "curve c, for an even moment, on f_y"}});
  return check;
}

/// Whether a plate would buckle before it yields: a web by 6.2.6(6), a flange by table 5.2.
bool is_slender(const materials::CrossSection& section, double f_y) {
  const double epsilon = std::sqrt(235e6 / f_y);
  const auto& web = *std::ranges::min_element(section.pieces, {}, &materials::SectionPiece::width);
  const materials::SectionPiece& flange = section.pieces.front();
  const bool box = web.apart > 0;
  return section.pieces.size() > 1 &&
         (web.height / (web.width / (box ? 2 : 1)) > 72 * epsilon ||
          (flange.width - web.width) / flange.height > (box ? 42 : 2 * 14) * epsilon);
}

}  // namespace

double buckling_phi(double lambda) { return 0.5 * (1 + 0.49 * (lambda - 0.2) + square(lambda)); }

double buckling_factor(double lambda) {
  const double phi = buckling_phi(lambda);
  return std::min(1 / (phi + std::sqrt(square(phi) - square(lambda))), 1.0);
}

std::vector<Check> steel_member_checks(const MemberAtWork& member, Findings& findings) {
  const materials::Material& steel = main_material(member.section);
  if (!steel.strengths.f_y || member.section.is_equivalent) {
    list_without_strength("steel.bending", "Steel strength", steel, "f_y, and a real shape",
                          findings);
    return {};
  }
  const double f_y = *steel.strengths.f_y;
  if (is_slender(member.section, f_y))
    leave_unchecked(findings, {"steel.local_buckling", "Local buckling of the steel",
                               "its web or flange is slender, which has no method here"});
  const Check shear{
      .id = "steel.shear",
      .name = "Steel shear",
      .demand = member.part.shear.value,
      .limit = f_y / std::sqrt(3.0) / member.factors.gamma_M0,
      .unit = units::MPa,
      .clause = "EN 1993-1-1 (6.19)",
      .steps = {{"V_Ed", member.part.shear_force.value, units::kN, "tau = V_Ed S / (I t)"},
                {"f_y", f_y, units::MPa, "the limit is f_y / (sqrt(3) gamma_M0)"}},
      .at = member.part.shear.at};
  return {steel_bending(member, f_y, utilisation(shear)), shear};
}

}  // namespace floorfem::design
