// EN 1995-1-1, 6.1.7, 6.2.3, 6.2.4, 6.3.3 and 9.1.1.
#include "design/en1995/members.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

Check named(const MemberAtWork& member, const char* id, const char* name, Check check) {
  check.id = (member.is_beam ? "beam." : "timber.") + std::string(id);
  check.name = (member.is_beam ? "Beam " : "Rib ") + std::string(name);
  return check;
}

const materials::Material& timber_of(const MemberAtWork& member) {
  static const materials::Material unknown;
  return member.section.pieces.empty() ? unknown : main_material(member.section);
}

double design_value(const MemberAtWork& member, const materials::Material& timber,
                    double characteristic) {
  return design_strength(member.factors, timber, characteristic,
                         member.effects.combination.duration);
}

/// (6.34), for a member that resists this characteristic moment.
double k_crit(const MemberAtWork& member, const LoadedSection& section, double M_k) {
  const double length = free_length(member, section);
  if (length == 0 || member.section.pieces.empty()) return 1;
  const materials::Material& timber = timber_of(member);
  const double fractile = timber.strengths.E_05.value_or(2.0 / 3 * timber.E) / timber.E;
  const double lambda = std::sqrt(M_k / (fractile * critical_moment(member.section, length)));
  return lambda <= 0.75 ? 1 : lambda <= 1.4 ? 1.56 - 0.75 * lambda : 1 / square(lambda);
}

void add_buckling_steps(const MemberAtWork& member, const LoadedSection& section, double factor,
                        Check& check) {
  if (free_length(member, section) == 0) return;
  check.steps.push_back(
      {"l_ef", free_length(member, section), units::m, "over which the compressed edge is free"});
  check.steps.push_back(
      {"k_crit", factor, units::none, "sideways buckling (6.34), on the resistance"});
}

void add_factor_steps(const MemberAtWork& member, const materials::Material& timber, Check& check) {
  check.steps.push_back({"k_mod",
                         k_mod(member.factors, member.effects.combination.duration, timber),
                         units::none, "table 3.1"});
  check.steps.push_back({"gamma_M", gamma_M(member.factors, timber), units::none, "table 2.3"});
}

/// One piece of the section: the stress at its centre is axial, and the rest is bending.
Check piece_bending(const MemberAtWork& member, const materials::SectionProperties& own,
                    int index) {
  const materials::SectionPiece& piece = member.section.pieces[index];
  const materials::StressBand& band = own.bands[index];
  const materials::Material& timber = piece.material;
  const materials::Strengths& f = timber.strengths;
  const bool solid = own.bands.size() == 1,
             is_web = !solid && index > 0 && index + 1 < count(own.bands);
  const double size = solid ? k_h(member.factors, timber, piece.height) : 1;
  const double f_cd = design_value(member, timber, f.f_c0.value_or(0));
  const double f_td =
      (solid ? k_h(member.factors, timber, std::max(piece.height, piece.width)) : 1) *
      design_value(member, timber, f.f_t0.value_or(0));
  // A board on edge has no bending strength of its own, so that in tension stands for it.
  const double f_md =
      is_web && !is_timber(timber) ? f_td : size * design_value(member, timber, f.f_m.value_or(0));
  const double M_k = f.f_m.value_or(0) * own.inertia / std::max(own.above, own.below);

  struct Stressed {
    double axial = 0, bending = 0, k_crit = 1, used = 0;
    LoadedSection section;
  };
  Stressed worst;
  for (const LoadedSection& section : member.part.sections) {
    Stressed here{band.modular_ratio * (section.N / own.area -
                                        section.M * (band.top + band.bottom) / 2 / own.inertia),
                  band.modular_ratio * std::abs(section.M) * piece.height / 2 / own.inertia,
                  k_crit(member, section, M_k), 0, section};
    if (solid)
      here.used = (here.axial < 0 ? square(here.axial / f_cd) : here.axial / f_td) +
                  here.bending / (here.k_crit * f_md);
    else  // (9.1) to (9.4)
      here.used = std::max((std::abs(here.axial) + here.bending) / f_md,
                           here.axial < 0 ? -here.axial / f_cd : here.axial / f_td) /
                  here.k_crit;
    if (here.used >= worst.used) worst = here;
  }
  const bool pushed = worst.axial < -round_off * worst.bending;
  Check check = named(member, "bending", "bending and axial",
                      {.demand = worst.used,
                       .limit = 1,
                       .clause = !solid   ? "EN 1995-1-1 9.1.1"
                                 : pushed ? "EN 1995-1-1 (6.19)"
                                          : "EN 1995-1-1 (6.17)",
                       .at = worst.section.at});
  if (member.effects.whole)
    check.steps.push_back(
        {"M_Ed", largest_moment(*member.effects.whole), units::kNm, "on the whole width"});
  else
    check.steps.push_back(
        {"M_Ed", worst.section.M, units::kNm, "in the member; sagging is positive"});
  add_factor_steps(member, timber, check);
  for (const auto& [symbol, strength] :
       {std::pair("f_m,k", f.f_m),
        pushed ? std::pair("f_c,0,k", f.f_c0) : std::pair("f_t,0,k", f.f_t0)})
    if (strength) check.steps.push_back({symbol, *strength, units::MPa, "characteristic strength"});
  check.steps.insert(check.steps.end(), {{"k_h", size, units::none, "for its depth"},
                                         {"sigma_m", worst.bending, units::MPa,
                                          solid    ? "bending stress, as (B.8)"
                                          : is_web ? "bending in the web"
                                                   : "bending in the flange"},
                                         {"f_m,d", f_md, units::MPa, "k_mod k_h f_m,k / gamma_M"}});
  add_buckling_steps(member, worst.section, worst.k_crit, check);
  if (pushed)
    check.steps.insert(check.steps.end(),
                       {{"sigma_c", -worst.axial, units::MPa, "at the centroid, as (B.7)"},
                        {"f_c,0,d", f_cd, units::MPa, "k_mod f_c,0,k / gamma_M"}});
  else
    check.steps.insert(
        check.steps.end(),
        {{"sigma_t", std::max(worst.axial, 0.0), units::MPa, "at the centroid, as (B.7)"},
         {"f_t,0,d", f_td, units::MPa, "k_mod k_h f_t,0,k / gamma_M"}});
  check.steps.push_back({"sum", check.demand, units::none,
                         !solid   ? "the worse of the stress at the edge and at the centre"
                         : pushed ? "(sigma_c / f_c,0,d)^2 + sigma_m / f_m,d"
                                  : "sigma_t / f_t,0,d + sigma_m / f_m,d"});
  return check;
}

Check web_shear(const MemberAtWork& member, const materials::Material& timber) {
  const double f_vd = design_value(member, timber, timber.strengths.f_v.value_or(0)),
               cracks = k_cr(member.factors, timber);
  const Peak& tau = member.part.shear;
  Check check = named(member, "shear", "shear",
                      {.demand = tau.value / cracks,
                       .limit = f_vd,
                       .unit = units::MPa,
                       .clause = "EN 1995-1-1 (6.13)",
                       .at = tau.at});
  if (member.effects.whole)
    check.steps.push_back(
        {"V_Ed", member.effects.whole->shear_force, units::kN, "on the whole width"});
  else
    check.steps.push_back({"V_Ed", member.part.shear_force.value, units::kN, "in the member"});
  add_factor_steps(member, timber, check);
  check.steps.insert(
      check.steps.end(),
      {{"f_v,k", timber.strengths.f_v.value_or(0), units::MPa, "characteristic strength"},
       {"tau", tau.value, units::MPa, "largest in the depth, as (B.9)"},
       {"k_cr", cracks, units::none, "for cracks; the demand is tau / k_cr"},
       {"f_v,d", f_vd, units::MPa, "k_mod f_v,k / gamma_M"}});
  return check;
}

/// An axial force adds half of itself to one flange, as a moment of N h / 2 would.
Check declared_bending(const MemberAtWork& member, double M_k) {
  const double M_d = design_value(member, timber_of(member), M_k),
               lever = depth(member.section) / 2;
  const auto moment = [&](const LoadedSection& section) {
    return std::abs(section.M) + std::abs(section.N) * lever;
  };
  const LoadedSection worst = std::ranges::max(
      member.part.sections, {},
      [&](const LoadedSection& section) { return moment(section) / k_crit(member, section, M_k); });
  Check check =
      named(member, "bending", "bending and axial",
            {.demand = moment(worst),
             .limit = k_crit(member, worst, M_k) * M_d,
             .unit = units::kNm,
             .clause = "the maker's resistance",
             .steps = {{"M_Ed", worst.M, units::kNm, "sagging is positive"},
                       {"N_Ed", worst.N, units::kN, "the demand is |M_Ed| + |N_Ed| h / 2"},
                       {"M_k", M_k, units::kNm, "declared"}},
             .at = worst.at});
  add_factor_steps(member, timber_of(member), check);
  add_buckling_steps(member, worst, k_crit(member, worst, M_k), check);
  return check;
}

Check declared_shear(const MemberAtWork& member, const materials::Material& web, double V_k) {
  Check check = named(member, "shear", "shear",
                      {.demand = member.part.shear_force.value,
                       .limit = design_value(member, web, V_k),
                       .unit = units::kN,
                       .clause = "the maker's resistance",
                       .steps = {{"V_k", V_k, units::kN, "declared"}},
                       .at = member.part.shear_force.at});
  add_factor_steps(member, web, check);
  return check;
}

}  // namespace

std::vector<Check> timber_member_checks(const MemberAtWork& member, Findings& findings) {
  const materials::CrossSection& section = member.section;
  std::vector<Check> checks;
  const auto lacks = [&](const char* id, const std::string& reason) {
    const Check check = named(member, id, id, {});
    leave_unchecked(findings, {check.id, check.name, reason});
  };
  const auto needs = [](const materials::Material& material, const char* keys) {
    return "material " + material.name + " needs a class, or " + keys;
  };
  // Stresses in an equivalent shape would say nothing about the real one.
  const bool has_shape = !section.pieces.empty() && !section.is_equivalent;
  const materials::SectionProperties own = properties_of(section);

  if (section.M_k)
    checks.push_back(declared_bending(member, *section.M_k));
  else if (!has_shape)
    lacks("bending", "give its section, or its declared M_k");
  for (int i = 0; has_shape && !section.M_k && i < count(section.pieces); ++i) {
    const materials::Material& material = section.pieces[i].material;
    const materials::Strengths& f = material.strengths;
    if (f.f_m && f.f_t0 && f.f_c0)
      keep_worst(checks, piece_bending(member, own, i));
    else
      lacks("bending", needs(material, "f_m, f_t0 and f_c0"));
  }

  const materials::Material& web =
      section.pieces.empty()
          ? timber_of(member)
          : std::ranges::min_element(section.pieces, {}, &materials::SectionPiece::width)->material;
  if (section.V_k)
    checks.push_back(declared_shear(member, web, *section.V_k));
  else if (!has_shape)
    lacks("shear", "give its section, or its declared V_k");
  else if (web.strengths.f_v)
    checks.push_back(web_shear(member, web));
  else
    lacks("shear", needs(web, "f_v"));

  if (has_shape && section.pieces.size() > 1 && !section.V_k) {
    const materials::SectionPiece& plate = section.pieces[1];
    constexpr double stocky_web = 35;  // EN 1995-1-1 (9.9): up to this, the web does not buckle
    if (plate.height > stocky_web * plate.width / (plate.apart > 0 ? 2 : 1))
      lacks("web",
            "the web is over 35 times as deep as it is thick, and may buckle; give the section's "
            "V_k");
    leave_unchecked(findings, {"section.glue", "The glue between web and flanges",
                               "it depends on their joint, which is not described", Gap::aside});
  }
  return checks;
}

}  // namespace floorfem::design
