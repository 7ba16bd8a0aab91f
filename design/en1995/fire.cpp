// A timber beam in the standard fire: EN 1995-1-2:2004, 4.2.2 and 6.2.1.
#include <algorithm>
#include <cmath>

#include "design/en1995/beam.hpp"
#include "design/en1995/charring.hpp"

namespace floorfem::design {

namespace {

/// beta_n, which covers the rounding of the corners.
double notional_rate(const materials::Material& timber, const Fire& fire) {
  const bool glued = timber.kind == materials::Kind::glulam || timber.kind == materials::Kind::lvl;
  return fire.charring_rate.value_or((glued ? 0.7e-3 : 0.8e-3) / minute);
}

/// 6.2.1.1(2): cover buys a dowelled connection more time, up to an hour in all.
Check dowel_cover(const TimberBeam& beam, const Dowels& dowels, double duration, double beta_n) {
  constexpr double k_flux = 1.5, longest = 60 * minute;
  const bool thick_sides = (beam.width - dowels.slot) / 2 >= 0.045;
  const double unprotected = thick_sides ? 20 * minute : 0;
  // To the millisecond, so that exactly the cover needed is enough.
  const double lasts = std::round(1e3 * (unprotected + dowels.cover / (beta_n * k_flux))) / 1e3;
  Check check{.id = "fire.connection",
              .name = "Dowels in fire",
              .where = beam.name,
              .demand = duration,
              .limit = duration > longest ? std::min(lasts, longest) : lasts,
              .unit = units::minutes,
              .clause = "EN 1995-1-2 6.2.1.1",
              .steps = {{"t_d,fi", unprotected, units::minutes, "without cover (table 6.1)"},
                        {"a", dowels.cover, units::mm, "cover given; it adds a / (1.5 beta_n)"},
                        {"a_fi", beta_n * k_flux * std::max(duration - unprotected, 0.0), units::mm,
                         "cover needed: 1.5 beta_n (t_req - t_d,fi)"}},
              .combination = "fire"};
  if (!thick_sides) check.notes.emplace_back("table 6.1 needs 45 mm of timber beside the plate");
  if (std::max(duration, lasts) > longest)
    check.notes.emplace_back("the rule holds for fires of up to 60 minutes only");
  return check;
}

}  // namespace

TimberBeam after_fire(TimberBeam beam, const Fire& fire) {
  const Charring charred = charring(fire, notional_rate(beam.timber, fire));
  const double d_ef = charred.depth + zero_strength_layer(fire, charred);
  beam.width -= 2 * d_ef;
  beam.height -= (fire.top_exposed ? 2 : 1) * d_ef;
  return beam;
}

std::vector<Check> fire_checks(const TimberBeam& beam, const std::optional<Dowels>& dowels,
                               const Fire& fire, const BeamForces& forces, const Factors& factors) {
  const double beta_n = notional_rate(beam.timber, fire);
  const TimberBeam left = after_fire(beam, fire);
  const double d_ef = (beam.width - left.width) / 2, lost_depth = beam.height - left.height,
               slot = dowels ? dowels->slot : 0;

  std::vector<Check> checks;
  if (left.width > slot && left.height > 0) {
    const Factors hot = factors_in_fire(factors, fractile_factor(beam.timber.kind));
    checks = {beam_bending(left, forces, hot), beam_shear(left, slot, forces, hot)};
    checks[0].id = "fire.bending";
    checks[0].name = "Bending in fire";
    checks[1].id = "fire.shear";
    checks[1].name = "Shear in fire";
    for (Check& check : checks)
      for (Step& step : check.steps)
        if (step.symbol.starts_with("f_")) step.formula = "k_fi f_k";
  } else {
    const bool too_narrow = left.width <= slot;
    const double lost = too_narrow ? 2 * d_ef : lost_depth;
    // With nothing to spare the section is gone too, so the two must not come out equal.
    const double had = std::min(too_narrow ? beam.width - slot : beam.height, 0.999 * lost);
    checks = {{.id = "fire.section",
               .name = too_narrow ? "Width burnt through" : "Depth burnt through",
               .where = beam.name,
               .demand = lost,
               .limit = had,
               .unit = units::mm,
               .steps = {{"b", left.width, units::mm, "what is left of the width"},
                         {"h", left.height, units::mm, "and of the depth"}}}};
  }
  for (Check& check : checks) {
    check.clause = "EN 1995-1-2 4.2.2";
    check.combination = "fire, with the " + forces.combination.name + " load";
    check.steps.insert(check.steps.begin(),
                       {{"beta_n", beta_n, {"m/s", "mm/min", 1e-3 / minute}, "charring rate"},
                        {"d_ef", d_ef, units::mm, "the char and k_0 7 mm, off each exposed face"}});
  }
  if (dowels) checks.push_back(dowel_cover(beam, *dowels, fire.duration, beta_n));
  return checks;
}

}  // namespace floorfem::design
