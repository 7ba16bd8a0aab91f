// Sums the modes' responses to a walker, at every node and every pace.
#include "solver/dynamics/footfall.hpp"

#include <algorithm>
#include <array>
#include <complex>

#include <Eigen/Core>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "solver/recovery/interpolation.hpp"

namespace floorfem::solver {
namespace {

constexpr double walker_weight = 700;
constexpr int harmonics = 4;

struct WalkedMode {
  int index = 0;
  double frequency = 0, damping = 0;
};

struct Walk {
  std::vector<WalkedMode> resonant, transient;
  std::vector<double> paces;  ///< walking frequencies, ascending
  double steps = 0;           ///< the walk's length in strides
  double velocity_base = 0;   ///< the RMS velocity of response factor 1
};

/// Amplitude of harmonic h, at its own frequency f.
double harmonic_force(int h, double f) {
  const std::array share{std::min(0.41 * (f - 0.95), 0.56), 0.069 + 0.0056 * f, 0.033 + 0.0064 * f,
                         0.013 + 0.0065 * f};
  return walker_weight * share[h - 1];
}

/// The peak acceleration of response factor 1.
double acceleration_base(double f) {
  return f < 4 ? 0.0141 / std::sqrt(f) : f <= 8 ? 0.0071 : 2.82e-4 * pi * f;
}

/// Even steps, and every pace that has a harmonic at a mode, so that no peak is stepped over.
std::vector<double> walking_paces(model::Range range, const std::vector<WalkedMode>& modes) {
  std::vector<double> paces{range.to};
  constexpr double step = 0.01;
  for (int i = 0; range.from + (i + 0.5) * step < range.to; ++i)
    paces.push_back(range.from + i * step);
  for (const WalkedMode& mode : modes)
    for (int h = 1; h <= harmonics; ++h)
      if (const double pace = mode.frequency / h; pace > range.from && pace < range.to)
        paces.push_back(pace);
  std::sort(paces.begin(), paces.end());
  paces.erase(std::unique(paces.begin(), paces.end()), paces.end());
  return paces;
}

/// The squared shapes, with a row for each point and a column for each mode.
template <class Shape>
Eigen::MatrixXd squared_shapes(const std::vector<WalkedMode>& modes, int points, Shape shape) {
  Eigen::MatrixXd squares(points, count(modes));
  for (int m = 0; m < count(modes); ++m)
    for (int i = 0; i < points; ++i) squares(i, m) = square(shape(modes[m].index, i));
  return squares;
}

/// The squared amplitude of the acceleration that harmonic h builds up at each point.
Eigen::ArrayXd harmonic_power(const Walk& walk, const Eigen::MatrixXd& squares, int h,
                              double pace) {
  const double f = h * pace;
  Eigen::VectorXd in_phase(walk.resonant.size());
  Eigen::VectorXd out_of_phase(walk.resonant.size());
  for (int m = 0; const WalkedMode& mode : walk.resonant) {
    const double r = f / mode.frequency;
    const double build_up = 1 - std::exp(-2 * pi * mode.damping * 0.55 * h * walk.steps);
    const std::complex<double> acceleration =
        harmonic_force(h, f) * build_up * r * r / std::complex(1 - r * r, 2 * mode.damping * r);
    in_phase[m] = acceleration.real();
    out_of_phase[m++] = acceleration.imag();
  }
  return (squares * in_phase).array().square() + (squares * out_of_phase).array().square();
}

Eigen::ArrayXd resonant_factor(const Walk& walk, const Eigen::MatrixXd& squares, double pace) {
  Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(squares.rows());
  for (int h = 1; h <= harmonics; ++h)
    sum += harmonic_power(walk, squares, h, pace) / square(acceleration_base(h * pace));
  return sum.sqrt();
}

/// After a step each mode has the velocity shape^2 I e^(-zeta omega t) sin(omega t). The mean
/// over the step of the product of two such is known in closed form.
Eigen::ArrayXd rms_velocity(const Walk& walk, const Eigen::MatrixXd& squares, double pace) {
  const auto impulse = [&](const WalkedMode& mode) {
    return 54 * std::pow(pace, 1.43) / std::pow(mode.frequency, 1.3);
  };
  const int n = count(walk.transient);
  Eigen::MatrixXd products(n, n);
  for (int i = 0; i < n; ++i)
    for (int j = 0; j < n; ++j) {
      const WalkedMode& a = walk.transient[i];
      const WalkedMode& b = walk.transient[j];
      const auto mean_of_decaying_cosine = [&](double f) {
        const std::complex<double> s =
            2 * pi / pace * std::complex(-a.damping * a.frequency - b.damping * b.frequency, f);
        return ((std::exp(s) - 1.0) / s).real();
      };
      products(i, j) = impulse(a) * impulse(b) / 2 *
                       (mean_of_decaying_cosine(a.frequency - b.frequency) -
                        mean_of_decaying_cosine(a.frequency + b.frequency));
    }
  return ((squares * products).array() * squares.array()).rowwise().sum().max(0.0).sqrt();
}

struct FootfallMaps {
  std::vector<double> resonant, transient, larger;
};

/// `shape(mode, i)` is the mass-normalised deflection of point i.
template <class Shape>
FootfallMaps footfall_maps(const Walk& walk, int points, Shape shape) {
  Eigen::ArrayXd resonant = Eigen::ArrayXd::Zero(points);
  if (!walk.resonant.empty()) {
    const Eigen::MatrixXd squares = squared_shapes(walk.resonant, points, shape);
    for (const double pace : walk.paces)
      resonant = resonant.max(resonant_factor(walk, squares, pace));
  }
  // Faster steps are harder and closer together, so the fastest give most.
  const Eigen::ArrayXd transient =
      rms_velocity(walk, squared_shapes(walk.transient, points, shape), walk.paces.back()) /
      walk.velocity_base;
  const Eigen::ArrayXd larger = resonant.max(transient);
  return {{resonant.begin(), resonant.end()},
          {transient.begin(), transient.end()},
          {larger.begin(), larger.end()}};
}

std::vector<WalkingResponse> responses_at(const Walk& walk, const Result& plate, int node) {
  const auto shape = [&](int mode, int) { return plate.modes[mode].deflection[node]; };
  const Eigen::MatrixXd resonant = squared_shapes(walk.resonant, 1, shape);
  const Eigen::MatrixXd transient = squared_shapes(walk.transient, 1, shape);
  std::vector<WalkingResponse> responses;
  for (const double pace : walk.paces) {
    double power = 0;
    for (int h = 1; h <= harmonics; ++h) power += harmonic_power(walk, resonant, h, pace)[0];
    const double velocity = rms_velocity(walk, transient, pace)[0];
    responses.push_back({pace, resonant_factor(walk, resonant, pace)[0],
                         velocity / walk.velocity_base, std::sqrt(power / 2), velocity});
  }
  return responses;
}

WorstPlace worst_place(const Walk& walk, const Result& plate, const std::vector<double>& map,
                       double WalkingResponse::*method) {
  const int node = peak_node(map);
  return {plate.mesh.nodes[node], plate.mesh.node_panel[node],
          std::ranges::max(responses_at(walk, plate, node), {}, method)};
}

std::vector<NamedValue> factors_at(const Walk& walk, const Result& plate,
                                   const std::vector<model::Probe>& probes) {
  if (probes.empty()) return {};
  std::vector<model::Point> places(probes.size());
  std::ranges::transform(probes, places.begin(), &model::Probe::at);
  const auto weights = weights_at(plate.mesh, places);
  const FootfallMaps maps = footfall_maps(walk, count(probes), [&](int mode, int probe) {
    return interpolate(weights[probe], plate.modes[mode].deflection);
  });
  std::vector<NamedValue> factors(probes.size());
  for (int i = 0; i < count(probes); ++i) factors[i] = {probes[i].name, maps.larger[i]};
  return factors;
}

}  // namespace

std::optional<int> fundamental_mode(const Result& result) {
  for (int m = 0; m < count(result.modes); ++m)
    if (result.modes[m].vertical_share > slightly_vertical) return m;
  return std::nullopt;
}

int peak_node(const std::vector<double>& values) {
  int peak = 0;
  for (int i = 0; i < count(values); ++i)
    if (is_clearly_larger(values[peak], values[i])) peak = i;
  return peak;
}

Footfall footfall(const Result& plate, const model::ResponseSettings& settings,
                  double walking_length, const std::vector<model::Probe>& probes) {
  const int fundamental = fundamental_mode(plate).value_or(-1);
  ensure(fundamental >= 0, "footfall needs a vertical mode");
  const double f1 = plate.modes[fundamental].frequency;
  Footfall result{.first_frequency = f1,
                  .transient_modes_below = settings.walking.transient_modes_below.value_or(2 * f1),
                  .walking_length = walking_length};

  Walk walk{.steps = walking_length / settings.walking.stride,
            .velocity_base = f1 < 8 ? 0.005 / (2 * pi * f1) : 1e-4};
  for (int m = 0; m < count(plate.modes); ++m) {
    const WalkedMode mode{m, plate.modes[m].frequency, damping_of(settings, m)};
    if (plate.modes[m].vertical_share < no_vertical_motion) continue;
    if (mode.frequency <= resonant_modes_below) {
      walk.resonant.push_back(mode);
      result.resonant_modes.push_back(m);
    }
    if (mode.frequency <= result.transient_modes_below) {
      walk.transient.push_back(mode);
      result.transient_modes.push_back(m);
    }
  }
  walk.paces = walking_paces(settings.walking.frequency, walk.resonant);

  FootfallMaps maps = footfall_maps(walk, count(plate.mesh.nodes), [&](int mode, int node) {
    return plate.modes[mode].deflection[node];
  });
  if (!walk.resonant.empty())
    result.resonant = worst_place(walk, plate, maps.resonant, &WalkingResponse::resonant);
  result.transient = worst_place(walk, plate, maps.transient, &WalkingResponse::transient);
  result.at_worst = responses_at(
      walk, plate, peak_node(resonance_governs(result) ? maps.resonant : maps.transient));
  result.resonant_map = std::move(maps.resonant);
  result.transient_map = std::move(maps.transient);
  result.map = std::move(maps.larger);
  result.probes = factors_at(walk, plate, probes);

  if (!plate.body.points.empty()) {
    maps = footfall_maps(walk, count(plate.body.points),
                         [&](int mode, int point) { return plate.modes[mode].shape[point][2]; });
    result.fields = {{"response_factor", "", std::move(maps.larger)},
                     {"response_factor_resonant", "", std::move(maps.resonant)},
                     {"response_factor_transient", "", std::move(maps.transient)}};
  }
  return result;
}

}  // namespace floorfem::solver
