// Finds peaks and steady tones in a spectrum.
#include "validation/identification/peaks.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "base/numbers.hpp"
#include "validation/identification/fourier.hpp"
#include "validation/identification/stabilisation.hpp"

namespace floorfem::validation {
namespace {

/// A sinusoid at `omega`, as it shows on the lines from `first` on.
Eigen::VectorXcd tone_lines(const Lines& lines, double omega, int first, int size) {
  Eigen::VectorXcd tone(size);
  for (int k = 0; k < size; ++k)
    tone[k] = decay_line({-1e-9 / lines.duration, omega}, lines.omega[first + k], lines.step);
  return tone;
}

/// If one sinusoid explains the peak at line k, it is subtracted. A mode leaves its neighbours
/// high.
std::optional<double> remove_tone(Lines& lines, const Eigen::VectorXd& weights, int k) {
  constexpr int side = 4, size = 2 * side + 1, leakage_reach = 5000;
  constexpr double explained = 0.9;  // of the power on those lines
  const Eigen::MatrixXcd near = lines.values.middleRows(k - side, size) * weights.asDiagonal();
  const auto share = [&](double omega) {
    return (tone_lines(lines, omega, k - side, size).normalized().adjoint() * near).squaredNorm() /
           near.squaredNorm();
  };
  double omega = lines.omega[k];
  for (int halving = 1; halving <= 16; ++halving) {
    const double move = std::ldexp(lines.omega[1], -halving);
    const std::array trials{omega - move, omega, omega + move};
    omega = *std::ranges::max_element(trials, {}, share);
  }
  if (share(omega) < explained && !is_at_mains(omega)) return std::nullopt;
  const Eigen::VectorXcd tone = tone_lines(lines, omega, k - side, size);
  const Eigen::RowVectorXcd amplitude =
      tone.adjoint() * lines.values.middleRows(k - side, size) / tone.squaredNorm();
  const int first = std::max(k - leakage_reach, 1),
            last = std::min(k + leakage_reach, count(lines.omega));
  lines.values.middleRows(first, last - first) -=
      tone_lines(lines, omega, first, last - first) * amplitude;
  return omega;
}

}  // namespace

std::vector<SpectralPeak> spectral_peaks(const Lines& lines) {
  const std::vector<double>& omega = lines.omega;
  const std::vector<double> power = power_of(lines);
  std::vector<long double> sums(power.size() + 1);
  for (int k = 0; k < count(power); ++k) sums[k + 1] = sums[k] + power[k];
  const auto mean = [&](int from, int to) {
    from = std::clamp(from, omega[0] > 0 ? 0 : 1, count(power) - 1);
    to = std::clamp(to, from, count(power) - 1);
    return static_cast<double>(sums[to + 1] - sums[from]) / (to + 1 - from);
  };
  std::vector<SpectralPeak> all;
  for (const double width : {0.001, 0.004, 0.015, 0.06, 0.18})
    for (int k = 2, half = 0; k + 1 < count(omega); k += 1 + half / 2) {
      const double spacing = omega[k] - omega[k - 1];
      half = static_cast<int>(std::min<double>(width * omega[k] / spacing, count(omega)));
      const int near = 2 * half + 2, far = 4 * half + 5, n = 2 * half + 1;
      const double top = mean(k - half, k + half),
                   sides = std::max(mean(k - far, k - near), mean(k + near, k + far));
      if (top <= 2 * sides || sides <= 0) continue;
      all.push_back({{-spacing * n / 2, omega[k]},
                     (top - sides) * n,
                     (top / sides - 1) / (4 / std::sqrt(n) + 12.0 / n)});
    }
  std::ranges::stable_sort(all, std::greater(), &SpectralPeak::prominence);
  constexpr size_t most = 60;
  std::vector<SpectralPeak> peaks;
  for (const SpectralPeak& peak : all) {
    const auto same = std::ranges::find_if(peaks, [&](const SpectralPeak& other) {
      // A cluster of modes is a peak too, and does not hide its members.
      return std::abs(other.pole.imag() - peak.pole.imag()) <
                 1.1 * sigma_of(other.pole + peak.pole) &&
             (damping_ratio(other.pole) > most_damping) ==
                 (damping_ratio(peak.pole) > most_damping);
    });
    if (same == peaks.end() && peaks.size() < most) peaks.push_back(peak);
  }
  return peaks;
}

bool is_at_mains(double omega, double slack) {
  constexpr double wander = 0.005, highest_overtone = 6;
  return std::ranges::any_of(std::array{50.0, 60.0}, [&](double mains) {
    const double times = omega / (2 * pi * mains), nearest = std::round(times);
    return nearest >= 1 && nearest <= highest_overtone &&
           std::abs(times / nearest - 1) < wander + slack / omega;
  });
}

std::vector<double> remove_tones(Lines& lines) {
  constexpr int side = 20, most_tones = 50;
  constexpr double above_median = 30;  // noise does so on one line in a thousand million
  const Eigen::VectorXd weights = channel_weights(lines);
  const std::vector<double> power = power_of(lines);
  std::vector<int> spikes;
  for (int k = side; k + side < count(power); ++k) {
    const auto first = power.begin() + k - side, last = power.begin() + k + side + 1;
    if (std::all_of(first, last, [&](double other) { return other <= power[k]; }) &&
        power[k] > above_median * median_of({first, last}))
      spikes.push_back(k);
  }
  std::ranges::stable_sort(spikes, std::greater(), [&](int k) { return power[k]; });
  spikes.resize(std::min(count(spikes), most_tones));
  std::vector<double> tones;
  for (const int k : spikes)
    if (const std::optional<double> omega = remove_tone(lines, weights, k)) tones.push_back(*omega);
  return tones;
}

}  // namespace floorfem::validation
