// Chooses the band, the mesh and the time steps of a hammer test, and runs it.
#include "analysis/response.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "solver/dynamics/footfall.hpp"
#include "solver/plate/mesh.hpp"

namespace floorfem::analysis {
namespace {

/// Modes are computed to this many times the top of the band. The two terms that stand for the
/// others then miss at most 1 / 3^4 of what those add, which is itself small.
constexpr double modes_past_band = 3;
/// Of all the curves of one kind together.
constexpr double most_response_values = 500'000;

/// 1, 2 or 5 times a power of ten, and no more than `value`.
double round_step_below(double value) {
  const double decade = std::pow(10, std::floor(std::log10(value)));
  return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
}

/// Past the first few modes, but not so far that a large floor needs hundreds.
model::Range default_band(const solver::Result& lowest, double f1) {
  const double sixth = lowest.modes[std::min(6, count(lowest.modes)) - 1].frequency;
  return {0, 10 * std::ceil(std::max(2 * f1, std::min(sixth, 80.0)) / 10)};
}

/// `fix` says how to get fewer.
std::vector<double> even_steps(model::Range range, double step, int curves, const char* fix) {
  const double steps = std::floor(length(range) / step + 1e-6);
  if ((steps + 1) * curves > most_response_values)
    throw InputError(fmt::format("{} curves of {:.0f} values each pass the limit of {:.0f}; {}",
                                 curves, steps + 1, most_response_values, fix));
  std::vector<double> values;
  for (int i = 0; i <= steps; ++i) values.push_back(range.from + i * step);
  return values;
}

[[noreturn]] void refuse_band(double modes_below, const std::string& reason) {
  throw InputError(fmt::format(
      "the response needs every mode below {:g} Hz, and {}\nNarrow response.frequencies, or "
      "lengthen response.impulse_duration",
      modes_below, reason));
}

/// Before a long search. By Weyl's law a plate has area k^2 / (4 pi) modes, or one to eight cells
/// that resolve them. Ribs and grain leave fewer, hence the margin.
void refuse_far_too_many_modes(const model::Floor& floor, double frequency) {
  double cells = 0;
  for (const model::Panel& panel : floor.panels)
    cells += area(panel) / square(solver::size_for_frequency(floor, frequency));
  if (cells / 8 > 4 * model::limits::modes)
    refuse_band(frequency,
                fmt::format("there are more than the limit of {}", model::limits::modes));
}

/// The mesh resolves the band with some room. The modes above it only complete the sum.
std::vector<solver::Transfer> transfers_for_band(model::Floor floor,
                                                 const std::vector<solver::TransferPath>& paths,
                                                 const model::ResponseSettings& settings,
                                                 HammerTest& test) {
  const double modes_below = test.modes_below;
  floor.analysis.modes_below = modes_below / 2;
  const double size = floor.analysis.mesh_size.value_or(solver::default_plate_size(floor));
  if (!solver::resolves(floor, size, test.band.to))
    test.warnings.push_back(
        {"mesh.coarse",
         fmt::format("the mesh is too coarse for 0.5 % at {:g} Hz; set "
                     "mesh_size to {:.2g} m, "
                     "or leave it out",
                     test.band.to, solver::size_for_frequency(floor, test.band.to)),
         "frequency response"});
  floor.analysis.modes_below = modes_below;
  try {
    return solve_transfers(floor, size, paths, settings);
  } catch (const InputError& error) {
    refuse_band(modes_below, error.what());
  }
}

}  // namespace

std::vector<PointPair> pairs_asked_for(const model::Floor& floor,
                                       const model::ResponseSettings& settings,
                                       const solver::Result& lowest) {
  const solver::Mode& first = lowest.modes.at(fundamental_mode(lowest).value_or(0));
  const model::Probe force = settings.force_at.value_or(
      model::unnamed_place(lowest.mesh.nodes[solver::peak_node(first.deflection)]));
  std::vector<PointPair> pairs;
  for (const model::Probe& place : settings.response_at) pairs.push_back({force, place});
  if (!pairs.empty()) return pairs;
  pairs.push_back({force, force});
  for (const model::Probe& probe : floor.probes)
    if (distance(probe.at, force.at) > model::same_place) pairs.push_back({force, probe});
  return pairs;
}

model::Floor with_unit_forces(model::Floor floor, const std::vector<model::Point>& places,
                              double footprint) {
  floor.cases.clear();
  for (const model::Point at : places)
    floor.cases.push_back({.name = "1 N at " + model::unnamed_place(at).name,
                           .forces = {{.shape = model::Patch::Shape::point,
                                       .intensity = 1,
                                       .at = at,
                                       .footprint = footprint}}});
  return floor;
}

HammerTest hammer_test(const model::Floor& floor, const model::ResponseSettings& settings,
                       const solver::Result& lowest, const std::vector<PointPair>& pairs) {
  if (pairs.size() > model::limits::cases)
    throw InputError(
        fmt::format("{} responses pass the limit of {}; give fewer at a time, or name "
                    "some in response.response_at",
                    pairs.size(), model::limits::cases));
  const int first = fundamental_mode(lowest).value_or(0);
  const double f1 = lowest.modes.at(first).frequency;
  HammerTest test{.band = settings.frequencies.value_or(default_band(lowest, f1))};
  // Four lines or more fall within the half-power width of the first peak.
  const double step = settings.frequency_step.value_or(round_step_below(std::clamp(
      damping_of(settings, first) * f1 / 2, length(test.band) / 4000, length(test.band) / 200)));
  test.frequencies = even_steps(test.band, step, count(pairs), "raise response.frequency_step");
  if (const double half_width = damping_of(settings, first) * f1; step > half_width)
    test.warnings.push_back(
        {"response.step",
         fmt::format("lines {:g} Hz apart may step over a peak; set response.frequency_step "
                     "to {:g} Hz",
                     step, round_step_below(half_width / 2)),
         "frequency response"});
  test.pulse = {settings.impulse, settings.impulse_duration.value_or(1 / test.band.to)};
  // The pulse holds next to nothing above 2 / duration.
  test.modes_below = modes_past_band * std::max({test.band.to, 1 / test.pulse.duration, f1 / 2});
  refuse_far_too_many_modes(floor, test.modes_below);
  const std::vector<double> times =
      even_steps({0, std::max(settings.duration, test.pulse.duration + 1 / f1)},
                 round_step_below(std::min(test.pulse.duration, 1 / f1) / 12), count(pairs),
                 "shorten response.duration, or lengthen response.impulse_duration");

  std::vector<model::Point> places;
  std::vector<solver::TransferPath> paths;
  paths.reserve(pairs.size());
  for (const PointPair& pair : pairs) {
    const auto known = std::ranges::find(places, pair.force.at) - places.begin();
    if (known == count(places)) places.push_back(pair.force.at);
    paths.push_back({static_cast<int>(known), pair.response.at});
  }
  std::vector<solver::Transfer> transfers = transfers_for_band(
      with_unit_forces(floor, places, settings.footprint), paths, settings, test);
  test.modes = count(transfers.front().modes);

  test.pairs.resize(pairs.size());
  parallel_for(count(pairs), [&](int i) {
    PairResponse& pair = test.pairs[i];
    pair.points = pairs[i];
    pair.transfer = std::move(transfers[i]);
    for (const double f : test.frequencies)
      pair.accelerance.push_back(accelerance(pair.transfer, f));
    for (const double t : times) pair.history.push_back(response_to(pair.transfer, test.pulse, t));
  });
  return test;
}

}  // namespace floorfem::analysis
