// Compression across the grain at the end of a beam (EN 1995-1-1:2004, 6.1.5), and its
// reinforcement with screws on a steel plate, as in the Swedish glulam handbook.
#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "design/en1993/members.hpp"
#include "design/en1995/beam.hpp"
#include "design/en1995/withdrawal.hpp"

namespace floorfem::design {

namespace {

constexpr const char* handbook_clause = "Swedish glulam handbook, reinforced support";

struct Contact {
  double l_ef = 0, k_c90 = 1;
};

/// Glulam has its higher k_c,90 up to 400 mm of contact. A longer bearing counts as that length
/// or, if it gives more, as all of it without the factor.
Contact contact_of(const TimberBeam& beam, const Bearing& bearing) {
  const auto spread = [&](double l) {
    return l + std::min(0.03, l) + std::min({0.03, l, bearing.end_distance});
  };
  const double whole = spread(bearing.length);
  if (bearing.k_c90) return {whole, *bearing.k_c90};
  if (beam.timber.kind == materials::Kind::lvl || beam.timber.kind == materials::Kind::hardwood)
    return {whole, 1};
  if (beam.timber.kind != materials::Kind::glulam) return {whole, 1.5};
  const double counted = spread(std::min(bearing.length, 0.4));
  return 1.75 * counted >= whole ? Contact{counted, 1.75} : Contact{whole, 1};
}

/// The timber beds the screw sideways. The last step is its buckling resistance.
std::vector<Step> screw_buckling(const BearingScrews& screws, double density_k) {
  const double c_h = (0.19 + 12 * screws.diameter) * density_k * 1e6;
  const double I = pi * std::pow(screws.core_diameter, 4) / 64;
  const double N_cr = std::sqrt(c_h * 210e9 * I);
  const double N_pl = pi * square(screws.core_diameter) / 4 * screws.f_y;
  const double lambda = std::sqrt(N_pl / N_cr);
  const double k = buckling_phi(lambda), k_c = buckling_factor(lambda);
  return {{"c_h", c_h, units::MPa, "(0.19 + 0.012 d) rho_k"},
          {"N_cr", N_cr, units::kN, "sqrt(c_h E_s I_s)"},
          {"N_pl", N_pl, units::kN, "f_y on the core"},
          {"lambda", lambda, units::none, "sqrt(N_pl / N_cr)"},
          {"k", k, units::none, "0.5 (1 + 0.49 (lambda - 0.2) + lambda^2)"},
          {"k_c", k_c, units::none, "1 / (k + sqrt(k^2 - lambda^2))"},
          {"R_kl,k", k_c * N_pl, units::kN, "buckling of one screw: k_c N_pl"}};
}

Check reinforced_bearing(const TimberBeam& beam, const Bearing& bearing,
                         const BearingScrews& screws, Duration duration, const Factors& factors) {
  const double rho_k = beam.timber.strengths.density_k.value_or(0);
  const double per_length = beam.width * beam.timber.strengths.f_c90.value_or(0);
  const Contact contact = contact_of(beam, bearing);
  const double l_ef = screws.length - screws.diameter, n = screws.along * screws.across;
  const Withdrawal pushing = withdrawal_capacity(screws.diameter, l_ef, pi / 2, rho_k);
  Check check{.id = "bearing.reinforced",
              .name = "Bearing, with screws",
              .unit = units::kN,
              .steps = screw_buckling(screws, rho_k)};
  const double of_screws =
      std::min(n * check.steps.back().value, std::pow(n, 0.9) * pushing.F_axRk);
  const double at_plate = contact.k_c90 * contact.l_ef * per_length + of_screws;
  const double l_ef2 = bearing.length + 0.25 * l_ef * std::exp(3.3 * l_ef / beam.height);
  const double R_90k = std::min(at_plate, l_ef2 * per_length);
  check.limit = R_90k * k_mod(factors, duration) / factors.gamma_connection;
  check.steps.insert(
      check.steps.end(),
      {{"f_ax,k", pushing.f_axk, units::MPa, "(8.39)"},
       {"F_ax,Rk", pushing.F_axRk, units::kN, "pushing in of one screw, (8.38)"},
       {"l_ef,1", contact.l_ef, units::mm, "effective contact length"},
       {"R_1", at_plate, units::kN, "k_c,90 b l_ef,1 f_c,90,k + min(n R_kl,k, n^0.9 F_ax,Rk)"},
       {"l_ef,2", l_ef2, units::mm, "at the tips: l + 0.25 l_ef exp(3.3 l_ef / h)"},
       {"R_90,k", R_90k, units::kN,
        "min(R_1, b l_ef,2 f_c,90,k); R_90,d is k_mod / gamma_M of it"}});
  return check;
}

/// The screws stand so that the plate has the same moment over them as between them.
std::vector<Check> bearing_plate(const TimberBeam& beam, double length, const BearingScrews& screws,
                                 double reaction, const Factors& factors) {
  const double a_1c = length / (2 + (screws.along - 1) * std::sqrt(8.0));
  const double a_1 = std::sqrt(8.0) * a_1c, d = screws.diameter;
  const double moment = reaction / length * square(a_1c) / 2;
  const double f_yd = screws.plate_f_y / factors.gamma_M2;
  std::vector<Check> checks = {
      {.id = "bearing.plate",
       .name = "Steel plate under the screws",
       .demand = 6 * moment / (beam.width * square(screws.plate_thickness)),
       .limit = f_yd,
       .unit = units::MPa,
       .steps = {{"a_1", a_1, units::mm, "spacing to give the screws, along the beam"},
                 {"a_1,c", a_1c, units::mm, "from the ends of the plate: a_1 / sqrt(8)"},
                 {"M", moment, units::kNm, "N_Ed / l a_1,c^2 / 2"},
                 {"f_y,d", f_yd, units::MPa, "f_y / gamma_M2"},
                 {"t_min", std::sqrt(6 * moment / (beam.width * f_yd)), units::mm,
                  "sqrt(6 M / (b f_y,d))"}}}};
  const double width_needed = (6 + 5 * (screws.across - 1)) * d;
  if (a_1c < 5 * d)
    checks.push_back({.id = "bearing.spacing",
                      .name = "Screws too near the end (5 d)",
                      .demand = 5 * d,
                      .limit = a_1c,
                      .unit = units::mm});
  else if (width_needed > beam.width)
    checks.push_back({.id = "bearing.spacing",
                      .name = "Width for the screws (5 d apart, 3 d from the sides)",
                      .demand = width_needed,
                      .limit = beam.width,
                      .unit = units::mm});
  return checks;
}

}  // namespace

double bearing_needed(const TimberBeam& beam, const BeamForces& forces, const Factors& factors) {
  constexpr int longest_in_mm = 2000;
  const double f_d = design_strength(factors, beam.timber, beam.timber.strengths.f_c90.value_or(0),
                                     forces.combination.duration);
  const auto is_too_short = [&](int mm) {
    const Contact contact = contact_of(beam, {.length = mm / 1e3});
    return contact.k_c90 * f_d * beam.width * contact.l_ef < forces.reaction;
  };
  int mm = 1;
  while (mm < longest_in_mm && is_too_short(mm)) ++mm;
  return mm / 1e3;
}

std::vector<Check> bearing_checks(const TimberBeam& beam, const Bearing& bearing,
                                  const BeamForces& forces, const Factors& factors) {
  const Duration duration = forces.combination.duration;
  if (!bearing.screws) {
    const Contact contact = contact_of(beam, bearing);
    const double f_d =
        design_strength(factors, beam.timber, beam.timber.strengths.f_c90.value_or(0), duration);
    return {{.id = "bearing.compression",
             .name = "Bearing across the grain",
             .where = beam.name,
             .demand = forces.reaction / (beam.width * contact.l_ef),
             .limit = contact.k_c90 * f_d,
             .unit = units::MPa,
             .clause = "EN 1995-1-1 6.1.5",
             .steps = {{"N_Ed", forces.reaction, units::kN, "sigma = N_Ed / (b l_ef)"},
                       {"l_ef", contact.l_ef, units::mm, "the contact, and up to 30 mm each side"},
                       {"f_c,90,d", f_d, units::MPa, "k_mod f_c,90,k / gamma_M"},
                       {"k_c,90", contact.k_c90, units::none, "on f_c,90,d"}},
             .combination = forces.combination.name}};
  }
  std::vector<Check> checks =
      bearing_plate(beam, bearing.length, *bearing.screws, forces.reaction, factors);
  checks.insert(checks.begin(),
                reinforced_bearing(beam, bearing, *bearing.screws, duration, factors));
  checks.front().demand = forces.reaction;
  for (Check& check : checks) {
    check.where = beam.name;
    check.clause = handbook_clause;
    check.combination = forces.combination.name;
  }
  return checks;
}

}  // namespace floorfem::design
