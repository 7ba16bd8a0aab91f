// The forces, weights and cut-offs of CCIP-016, AISC Design Guide 11, the US mass timber guide and
// SCI P354.
#include "solver/dynamics/guides.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numbers>

#include "base/numbers.hpp"
#include "solver/dynamics/weighting.hpp"

namespace floorfem::solver {
namespace {

using Method = model::FootfallMethod;

constexpr int walking_harmonics = 4;
constexpr double ccip_walker = 700, p354_walker = 746, us_walker = 168 * 4.4482216152605;
constexpr double base_peak = std::numbers::sqrt2 * model::perceived_acceleration;
constexpr double dg11_low_below = 9, dg11_high_below = 20, dg11_fastest_pace = 2.2;
constexpr double p354_cut_off = 10;

std::vector<DampedMode> modes_up_to(const std::vector<DampedMode>& modes, double top) {
  return {modes.begin(), std::ranges::upper_bound(modes, top, {}, &DampedMode::frequency)};
}

double p354_weight(model::Weighting weighting, double f) {
  return weighting == model::Weighting::Wg ? straight_wg(f) : straight_wb(f);
}

Harmonic walking_harmonic(const WalkedFloor& floor, int h, double pace) {
  const double f = h * pace, steps = floor.walking.length.value_or(0) / floor.walking.stride;
  const auto built_up = [](double force, double cycles) {
    return [=](const DampedMode& mode) {
      return force * (1 - std::exp(-2 * pi * mode.damping * cycles));
    };
  };
  if (floor.method == Method::sci_p354) {
    const std::array share{0.436 * (f - 0.95), 0.006 * (f + 12.3), 0.007 * (f + 5.2),
                           0.007 * (f + 2)};
    return {f, p354_weight(floor.weighting, f) / base_peak,
            built_up(p354_walker * share[h - 1], steps)};
  }
  const std::array share{std::min(0.41 * (f - 0.95), 0.56), 0.069 + 0.0056 * f, 0.033 + 0.0064 * f,
                         0.013 + 0.0065 * f};
  const double cycles = 0.55 * h * steps;
  if (floor.method == Method::us_mass_timber)
    return {f, straight_wg(f) / (0.071e-2 * standard_gravity),
            built_up(us_walker * share[h - 1], cycles)};
  const double base = f < 4 ? 0.0141 / std::sqrt(f) : f <= 8 ? 0.0071 : 2.82e-4 * pi * f;
  return {f, 1 / base, built_up(ccip_walker * share[h - 1], cycles)};
}

double footstep_impulse(Method method, double pace, double f) {
  const double size = method == Method::ccip_016   ? 54
                      : method == Method::sci_p354 ? 60 * p354_walker / 700
                                                   : us_walker / 17.8;
  return size * std::pow(pace, 1.43) / std::pow(f, 1.3);
}

/// Where the accelerance may have a peak, from `band.from` up to but without `band.to`.
std::vector<double> near_modes(const std::vector<DampedMode>& modes, model::Range band) {
  std::vector<double> tried;
  // Two modes together peak within their half-widths, and steps of a fifth of one lose 0.5 %.
  for (const double offset : {0.0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, -0.8, 1.0, -1.0})
    for (const DampedMode& mode : modes) {
      const double f = mode.frequency * (1 + offset * mode.damping);
      const auto is_in_band = [&](double value) { return value >= band.from && value < band.to; };
      const auto is_near = [&](double other) {
        return std::abs(other - f) < 0.15 * mode.damping * f;
      };
      if (is_in_band(mode.frequency) && is_in_band(f) && std::ranges::none_of(tried, is_near))
        tried.push_back(f);
    }
  std::ranges::sort(tried);
  return tried;
}

Walk dg11_walk(const WalkedFloor& floor, const std::vector<DampedMode>& modes) {
  const auto accelerance_at = [&](double f) {
    return steady_trial(0, modes, {{f, 1, [](const DampedMode&) { return 1.0; }}}).to_factor;
  };
  const auto pace_for = [](double f, int least) {
    return f / std::max<double>(least, std::ceil(f / dg11_fastest_pace - 1e-9));
  };
  Walk walk;
  for (const double f : near_modes(modes, {0, dg11_low_below})) {
    const auto force = [f](const DampedMode& mode) {
      return dg11_resonant_force({f, mode.damping});
    };
    Trial& trial = walk.resonant.emplace_back(
        steady_trial(pace_for(f, 1), modes, {{f, straight_wg(f) / base_peak, force}}));
    trial.frequency = f;
    trial.selector = accelerance_at(f);
  }
  for (const double f : near_modes(modes, {dg11_low_below, HUGE_VAL})) {
    Trial& trial = walk.transient.emplace_back(footstep_on(floor, pace_for(f, 5)));
    trial.factor_weights *= straight_wg(f);
    for (Bundle& columns : trial.to_factor) columns *= straight_wg(f);
    trial.frequency = f;
    trial.selector = accelerance_at(f);
  }
  return walk;
}

}  // namespace

ModesSummed modes_summed(Method method, const model::Walking& walking, double f1) {
  const double twice = walking.transient_modes_below.value_or(2 * f1),
               fourth = 4 * walking.frequency.to;
  switch (method) {
    case Method::aisc_dg11: {
      const double top =
          walking.transient_modes_below.value_or(f1 > dg11_high_below ? 2 * f1 : dg11_high_below);
      return {f1 < dg11_low_below ? top : 0, top};
    }
    case Method::us_mass_timber:
      // Its text asks for resonance below `fourth` + 2 Hz, but its first example goes past that.
      return {f1 <= 15 ? 15.0 : 0, f1 > fourth ? twice : 0};
    case Method::sci_p354:
      return {f1 <= p354_cut_off ? p354_cut_off + 2 : 0, twice};
    default:
      return {f1 <= 15 ? 15.0 : 0, twice};
  }
}

bool judges_velocity(Method method) {
  return method == Method::ccip_016 || method == Method::us_mass_timber;
}

Trial footstep_on(const WalkedFloor& floor, double pace) {
  const double f1 = floor.first_frequency;
  const std::vector<DampedMode> modes =
      modes_up_to(floor.modes, modes_summed(floor.method, floor.walking, f1).transient_below);
  Eigen::VectorXd velocities(count(modes)), amplitudes(count(modes));
  for (int m = 0; m < count(modes); ++m) {
    const double f = modes[m].frequency;
    amplitudes[m] = velocities[m] = footstep_impulse(floor.method, pace, f);
    if (!judges_velocity(floor.method)) amplitudes[m] *= 2 * pi * f;
    if (floor.method == Method::sci_p354) amplitudes[m] *= p354_weight(floor.weighting, f);
  }
  double base = model::perceived_acceleration;
  if (floor.method == Method::ccip_016) base = f1 < 8 ? base / (2 * pi * f1) : 1e-4;
  if (floor.method == Method::us_mass_timber) base = 1e-4 * std::max(1.0, 8 / f1);
  Trial trial = footstep_trial(pace, modes, amplitudes, base);
  trial.velocities = velocities;
  return trial;
}

Walk walk_on(const WalkedFloor& floor) {
  const ModesSummed summed = modes_summed(floor.method, floor.walking, floor.first_frequency);
  if (floor.method == Method::aisc_dg11)
    return dg11_walk(floor, modes_up_to(floor.modes, summed.transient_below));
  Walk walk;
  const std::vector<DampedMode> modes = modes_up_to(floor.modes, summed.resonant_below);
  if (!modes.empty())
    for (const double pace : paces_to_try(floor.walking.frequency, modes, walking_harmonics)) {
      std::vector<Harmonic> harmonics;
      for (int h = 1; h <= walking_harmonics; ++h)
        harmonics.push_back(walking_harmonic(floor, h, pace));
      walk.resonant.push_back(steady_trial(pace, modes, harmonics));
    }
  // Faster steps are harder and closer together, so the fastest give most.
  if (summed.transient_below > 0)
    walk.transient.push_back(footstep_on(floor, floor.walking.frequency.to));
  return walk;
}

double weighted_acceleration(const WalkedFloor& floor, const Trial& trial,
                             const Eigen::VectorXd& products) {
  if (!trial.harmonics.empty()) {
    const std::vector<double> peaks = response_to(trial, products).harmonics;
    double sum = 0;
    for (int h = 0; h < count(peaks); ++h)
      sum += square(peaks[h] * filter_gain(floor.weighting, trial.harmonics[h])) / 2;
    return std::sqrt(sum);
  }
  const std::vector modes(floor.modes.begin(), floor.modes.begin() + trial.velocities.size());
  Eigen::VectorXd amplitudes = trial.velocities;
  for (int m = 0; m < count(modes); ++m)
    amplitudes[m] *= 2 * pi * modes[m].frequency * filter_gain(floor.weighting, modes[m].frequency);
  return response_to(footstep_trial(trial.pace, modes, amplitudes, 1), products).rms;
}

double estimated_dose(double weighted_rms, double seconds) {
  return 1.4 * weighted_rms * std::pow(seconds, 0.25);
}

BandVelocity worst_third_octave(const WalkedFloor& floor, const Trial& step,
                                const Eigen::VectorXd& products) {
  std::map<long, Eigen::VectorXd> bands;
  for (int m = 0; m < step.velocities.size(); ++m) {
    const long band = std::lround(3 * std::log2(floor.modes[m].frequency / 8));
    bands.try_emplace(band, Eigen::VectorXd::Zero(products.size())).first->second[m] = products[m];
  }
  BandVelocity worst;
  for (const auto& [band, inside] : bands)
    if (const double rms = response_to(step, inside).rms; rms > worst.rms)
      worst = {8 * std::exp2(static_cast<double>(band) / 3), rms};
  return worst;
}

double dg11_resonant_force(DampedMode dominant) {
  const double zeta = dominant.damping;
  const double build_up = zeta < 0.01 ? 50 * zeta + 0.25 : std::min(12.5 * zeta + 0.625, 1.0);
  return 0.09 * std::exp(-0.075 * dominant.frequency) * us_walker * build_up;
}

double p354_simplified(DampedMode first, double modal_mass, model::Weighting weighting) {
  const double peak = first.frequency <= p354_cut_off
                          ? 0.1 * p354_walker / (2 * first.damping)
                          : 2 * pi * 185 * p354_walker / 700 / std::pow(first.frequency, 0.3);
  return peak / modal_mass * p354_weight(weighting, first.frequency) / base_peak;
}

double crowd_modes_below(const model::Crowd& crowd, double f1) {
  // A mode at twice a harmonic's frequency answers it with a third of its free acceleration.
  return 2 * std::max(f1, count(crowd.coefficients) * crowd.frequency.to);
}

std::vector<Trial> crowd_trials(const model::Crowd& crowd, const std::vector<DampedMode>& modes) {
  std::vector<Trial> trials;
  for (const double beat : paces_to_try(crowd.frequency, modes, count(crowd.coefficients))) {
    std::vector<Harmonic> harmonics;
    for (const double share : crowd.coefficients) {
      const double f = beat * (count(harmonics) + 1);
      harmonics.push_back(
          {f, straight_wg(f) / base_peak, [share](const DampedMode&) { return share; }});
    }
    trials.push_back(steady_trial(beat, modes, harmonics));
  }
  return trials;
}

}  // namespace floorfem::solver
