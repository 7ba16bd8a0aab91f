// Poles are added one by one while each improves the fit by more than noise could, and dropped
// again if the others come to explain it. What remains is a mode if it dies away and can be seen.
#include "validation/identification/selection.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "validation/identification/peaks.hpp"
#include "validation/identification/stabilisation.hpp"

namespace floorfem::validation {
namespace {

/// One pole fitted with the neighbours that overlap it, and those neighbours fitted without it.
struct Trial {
  Band band;
  std::vector<Pole> others;
  BandFit with, without;
};

std::optional<Trial> try_in_band(const std::vector<Lines>& sets, Pole pole,
                                 std::vector<Pole> known) {
  constexpr int most_free = 5;
  std::ranges::stable_sort(known, {},
                           [&](Pole other) { return std::abs(other.imag() - pole.imag()); });
  std::vector<Pole> free{pole};
  Trial trial;
  for (const Pole other : known) {
    const double apart = std::abs(other.imag() - pole.imag()),
                 line = line_spacing(sets[0], pole.imag());
    const bool overlaps = apart < 3 * sigma_of(pole + other) + 2 * line &&
                          apart < 8 * (sigma_of(pole) + line) && apart < 0.35 * pole.imag();
    (overlaps && count(free) < most_free ? free : trial.others).push_back(other);
  }
  trial.band = band_around(sets, free, trial.others);
  if (trial.band.blocks.empty()) return std::nullopt;
  trial.with = fit_band(trial.band, free);
  trial.without = fit_band(trial.band, {free.begin() + 1, free.end()});
  if (!std::isfinite(trial.with.cost - trial.without.cost)) return std::nullopt;
  return trial;
}

/// Noise has thousands of places in a record at which to pass for a mode, but few at which to pass
/// for half of a strong peak.
double least_gain(const Trial& trial) {
  const std::vector<Pole>& poles = trial.with.poles;
  bool is_twin = false;
  for (int i = 1; i < count(poles); ++i)
    is_twin |= std::abs(std::log(sigma_of(poles[i]) / sigma_of(poles[0]))) < std::log(4) &&
               relative_height(trial.band, trial.with, i) > 0.25;
  return chance_gain(trial.band,
                     is_twin && relative_height(trial.band, trial.with, 0) > 0.25 ? 1e-5 : 1e-8);
}

/// A pole that moves far needs another band, and has other neighbours.
std::optional<Trial> try_pole(const std::vector<Lines>& sets, Pole pole,
                              const std::vector<Pole>& known) {
  constexpr int most_bands = 3;
  for (int band = 1;; ++band) {
    std::optional<Trial> trial = try_in_band(sets, pole, known);
    if (!trial || band == most_bands ||
        trial->without.cost - trial->with.cost < least_gain(*trial) / 3)
      return trial;
    const Pole found = trial->with.poles[0];
    if (std::abs(found - pole) <
        std::min(sigma_of(found), sigma_of(pole)) + line_spacing(sets[0], pole.imag()))
      return trial;
    pole = found;
  }
}

/// Over the time that was recorded, or that the lines resolve.
double decay_in_record(const Trial& trial, Pole pole) {
  double longest = 0;
  for (const BandBlock& block : trial.band.blocks)
    longest = std::max(longest, 2 * pi / line_spacing(*block.set, pole.imag()));
  return sigma_of(pole) * longest;
}

/// A mode whose frequency drifts with its amplitude is fitted better by two poles. They have one
/// shape, and lie within 1 % or well inside each other's peak. A steady tone may lie anywhere.
bool splits_a_mode(const Trial& trial) {
  const std::vector<Pole>& poles = trial.with.poles;
  const auto is_tone_on_mode = [&](Pole a, Pole b) {
    const double one = decay_in_record(trial, a), other = decay_in_record(trial, b);
    return std::min(one, other) < 0.1 && std::max(one, other) > 5;
  };
  for (int a = 0; a < count(poles); ++a)
    for (int b = 0; b < a; ++b) {
      const double near = std::max(0.01 * poles[a].imag(), 0.25 * sigma_of(poles[a] + poles[b]));
      if (std::abs(poles[a].imag() - poles[b].imag()) < near &&
          !is_tone_on_mode(poles[a], poles[b]) && likeness_of(trial.band, trial.with, a, b) > 0.8)
        return true;
    }
  return false;
}

bool is_needed(const Trial& trial) {
  // A pole this faint only mends the flank of a mode that is not quite linear.
  constexpr double faintest = 0.05;
  for (int pole = 0; pole < count(trial.with.poles); ++pole)
    if (visibility_of(trial.band, trial.with, pole) < faintest) return false;
  const double omega = trial.with.poles[0].imag();
  return trial.without.cost - trial.with.cost > least_gain(trial) && omega > trial.band.low &&
         omega < trial.band.high && !splits_a_mode(trial);
}

std::vector<Pole> poles_after(const Trial& trial, const BandFit& fit) {
  std::vector<Pole> poles = trial.others;
  poles.insert(poles.end(), fit.poles.begin(), fit.poles.end());
  return poles;
}

bool add_if_needed(const std::vector<Lines>& sets, Pole pole, std::vector<Pole>& known) {
  constexpr size_t most_poles = 80;
  report_progress("fitting modes");
  const std::optional<Trial> trial =
      known.size() < most_poles ? try_pole(sets, pole, known) : std::nullopt;
  if (!trial || !is_needed(*trial)) return false;
  known = poles_after(*trial, trial->with);
  return true;
}

/// Fits each again in a band of its own width, and drops those that are no longer needed. Gives a
/// guess beside each that remains, for a mode that its peak may hide. In the last review, a pole
/// that shares its peak must also stand out of the misfit that is left.
std::vector<Pole> review(const std::vector<Lines>& sets, std::vector<Pole>& known, bool last) {
  std::vector<Pole> guesses;
  for (const Pole before : std::vector(known)) {
    std::vector<Pole> rest = known;
    if (rest.empty()) break;
    const auto self =
        std::ranges::min_element(rest, {}, [&](Pole pole) { return std::abs(pole - before); });
    const Pole pole = *self;
    rest.erase(self);
    const std::optional<Trial> trial = try_pole(sets, pole, rest);
    const bool needed =
        trial && is_needed(*trial) &&
        (!last || trial->without.poles.empty() ||
         spread_of(trial->band, trial->with, trial->without).evidence > least_gain(*trial));
    known = trial ? poles_after(*trial, needed ? trial->with : trial->without) : rest;
    if (needed)
      guesses.emplace_back(trial->with.poles[0].real(), loudest_residual(trial->band, trial->with));
  }
  return guesses;
}

bool is_tone(const Trial& trial, const PoleSpread& spread) {
  const Pole pole = trial.with.poles[0];
  constexpr double narrowest_mode_at_mains = 2e-3;
  if (is_at_mains(pole.imag()) &&
      (damping_ratio(pole) < narrowest_mode_at_mains || decay_in_record(trial, pole) < 1))
    return true;
  switch (trial.band.blocks[0].set->kind) {
    case LineKind::ambient:
      return decay_in_record(trial, pole) < 1.5;
    case LineKind::magnitude:
      return false;
    default:
      return decay_in_record(trial, pole) < 0.03 ||
             (decay_in_record(trial, pole) < 1.5 && sigma_of(pole) < 4 * spread.sigma);
  }
}

/// A peak a fifth as high as what lies under it may be no more than that one's nonlinearity.
constexpr double least_visible = 0.2;

/// If two poles fit the peak clearly better, though not well enough to be told apart, the mode may
/// as well be the stronger of them.
void allow_for_a_second_pole(const std::vector<Lines>& sets, const std::vector<Pole>& known,
                             FittedPole& mode) {
  const auto trial =
      try_in_band(sets, {mode.pole.real(), loudest_residual(mode.band, mode.fit)}, known);
  if (!trial || trial->without.poles.empty() ||
      trial->without.cost - trial->with.cost < chance_gain(trial->band, 2e-3))
    return;
  const auto& poles = trial->with.poles;
  const int old = static_cast<int>(std::ranges::min_element(
                                       trial->without.poles, {},
                                       [&](Pole pole) { return std::abs(pole - mode.pole); }) -
                                   trial->without.poles.begin()) +
                  1;
  const bool new_is_stronger =
      visibility_of(trial->band, trial->with, 0) > visibility_of(trial->band, trial->with, old);
  const Pole shift = poles[new_is_stronger ? 0 : old] - mode.pole;
  if (std::abs(shift) > 2 * sigma_of(mode.pole)) return;
  mode.spread.omega = std::hypot(mode.spread.omega, shift.imag() / 2);
  mode.spread.sigma = std::hypot(mode.spread.sigma, shift.real() / 2);
  mode.may_be_two = std::abs(shift.imag()) > 0.005 * mode.pole.imag() ||
                    std::abs(shift.real()) > sigma_of(mode.pole) / 4;
}

}  // namespace

Selection select_modes(const std::vector<Lines>& sets, const std::vector<Pole>& candidates) {
  std::vector<Pole> known;
  std::vector<Pole> waiting = candidates;
  constexpr int rounds = 3;
  for (int round = 0; round < rounds; ++round) {
    bool added = false;
    for (const Pole pole : waiting) {
      const auto is_it = [&](Pole other) { return std::abs(other - pole) < 0.4 * sigma_of(other); };
      if (std::ranges::none_of(known, is_it)) added |= add_if_needed(sets, pole, known);
    }
    if (!added || round + 1 == rounds) break;
    waiting = review(sets, known, false);
    // A weak mode may have been lost beside a strong one that was not yet in the fit.
    if (round == 0)
      waiting.insert(waiting.end(), candidates.begin(),
                     candidates.begin() + std::min(count(candidates), 2 * count(known) + 4));
  }
  review(sets, known, true);

  // In a power spectrum, the corner of a filter looks like a mode with 11 %.
  const double most_reported = has_phase(sets[0].kind) ? most_damping : 0.1;
  constexpr double widest_spread = 0.05;
  std::ranges::sort(known, {}, [](Pole pole) { return pole.imag(); });
  Selection selection{.all = known};
  for (int i = 0; i < count(known); ++i) {
    std::vector<Pole> rest = known;
    rest.erase(rest.begin() + i);
    std::optional<Trial> trial = try_pole(sets, known[i], rest);
    if (!trial) continue;
    const Pole pole = trial->with.poles[0];
    const PoleSpread spread = spread_of(trial->band, trial->with, trial->without);
    if (!(spread.evidence > least_gain(*trial) && spread.omega < widest_spread * pole.imag() &&
          std::isfinite(spread.sigma)))
      continue;
    if (is_tone(*trial, spread))
      selection.tones.push_back(pole.imag());
    else if (damping_ratio(pole) >= most_reported ||
             visibility_of(trial->band, trial->with, 0) < least_visible)
      continue;
    // A flaw in the record of a strong mode, such as a lost sample, leaves ripples beside it.
    else if (relative_height(trial->band, trial->with, 0) < 0.15 &&
             spread.evidence < 3 * least_gain(*trial))
      selection.faint.push_back(pole.imag());
    else
      selection.modes.push_back({pole, spread, std::move(trial->band), std::move(trial->with)});
  }
  for (FittedPole& mode : selection.modes) allow_for_a_second_pole(sets, known, mode);
  std::ranges::sort(selection.modes, {},
                    [](const FittedPole& mode) { return std::abs(mode.pole); });
  return selection;
}

}  // namespace floorfem::validation
