// Tests of floors with known modes, simulated as sums of damped oscillators.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <random>
#include <vector>

#include "base/numbers.hpp"
#include "validation/measurements/measurements.hpp"

namespace test {

struct Oscillator {
  double frequency = 0, damping = 0;
  std::vector<double> shape{1};  ///< at each sensor
};

/// The same numbers with every standard library, which its distributions do not promise.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  double within(double low, double high) {
    return low + (high - low) * (static_cast<double>(engine_()) + 0.5) / 4294967296.0;
  }
  double normal() {
    const double size = std::sqrt(-2 * std::log(within(0, 1)));
    return size * std::cos(within(0, 2 * floorfem::pi));
  }

 private:
  std::mt19937 engine_;
};

/// The acceleration of a unit mass under a train of impulses, between the impulses.
inline std::vector<double> ringing(const Oscillator& mode, const std::vector<double>& force,
                                   double rate) {
  const double omega = 2 * floorfem::pi * mode.frequency,
               damped = omega * std::sqrt(1 - floorfem::square(mode.damping));
  const std::complex<double> pole(-mode.damping * omega, damped), step = std::exp(pole / rate);
  std::vector<double> motion;
  motion.reserve(force.size());
  std::complex<double> state = 0;
  for (const double value : force) {
    state = state * step + value / rate;
    motion.push_back((pole * pole * state).imag() / damped);
  }
  return motion;
}

/// `force_on(mode)` gives each mode's force. Noise is a share of the largest motion.
template <class Forces>
floorfem::validation::TimeRecord record_of(const std::vector<Oscillator>& modes, double rate,
                                           double noise, Dice& dice, Forces force_on) {
  floorfem::validation::TimeRecord record{"simulated", rate};
  for (size_t c = 0; c < modes[0].shape.size(); ++c)
    record.channels.push_back({std::to_string(c + 1), std::to_string(c + 1),
                               floorfem::validation::Signal::acceleration, true});
  for (const Oscillator& mode : modes) {
    const std::vector<double> motion = ringing(mode, force_on(mode), rate);
    for (size_t c = 0; c < mode.shape.size(); ++c) {
      record.channels[c].samples.resize(motion.size());
      for (size_t i = 0; i < motion.size(); ++i)
        record.channels[c].samples[i] += mode.shape[c] * motion[i];
    }
  }
  double peak = 0;
  for (const auto& channel : record.channels)
    peak = std::max(peak, std::ranges::max(channel.samples));
  for (auto& channel : record.channels)
    for (double& value : channel.samples) value += noise * peak * dice.normal();
  return record;
}

/// Half sines of `pulse` seconds, `apart` seconds apart, after a second of rest.
inline std::vector<double> impacts(int number, double apart, double pulse, double rate,
                                   Dice& dice) {
  std::vector<double> force(static_cast<size_t>((1 + number * apart) * rate));
  const int width = std::max(1, static_cast<int>(pulse * rate));
  for (int n = 0; n < number; ++n) {
    const auto start = static_cast<size_t>((1 + n * apart - dice.within(0, 0.3)) * rate);
    const double size = dice.within(600, 1200);
    for (int i = 0; i < width; ++i)
      force[start + i] = size * std::sin(floorfem::pi * (i + 0.5) / width);
  }
  return force;
}

/// Four modes from 5 to 40 Hz up, at 1 to 5 %. In every other floor the second is 5 to 12 % above
/// the first.
inline std::vector<Oscillator> random_floor(int sensors, Dice& dice) {
  std::vector<Oscillator> modes;
  double frequency = 5 * std::pow(8, dice.within(0, 1));
  for (int m = 0; m < 4; ++m) {
    Oscillator mode{frequency, dice.within(0.01, 0.05), {}};
    for (int c = 0; c < sensors; ++c) {
      const double sign = m == 0 || dice.within(0, 1) < 0.5 ? 1 : -1;
      mode.shape.push_back(sign * dice.within(0.4, 1));
    }
    modes.push_back(mode);
    frequency *=
        m == 0 && dice.within(0, 1) < 0.5 ? dice.within(1.05, 1.12) : dice.within(1.2, 1.7);
  }
  return modes;
}

enum class Excitation { one_drop, many_drops, hammer, ambient };

struct SimulatedTest {
  std::vector<Oscillator> modes;
  floorfem::validation::Measurements measured;
};

/// One to four sensors at 512 Hz, with noise of 0.5 to 3 % of the peak and some mains hum.
inline SimulatedTest random_test(Excitation excitation, unsigned seed) {
  constexpr double rate = 512;
  Dice dice(seed);
  SimulatedTest test{random_floor(1 + static_cast<int>(dice.within(0, 4)), dice)};
  const double first = test.modes[0].frequency, noise = dice.within(0.005, 0.03);
  const int number = excitation == Excitation::one_drop ? 1 : 4;
  std::vector<double> force =
      impacts(number, dice.within(4, 8),
              excitation == Excitation::hammer ? 0.004 : std::min(0.04, 0.5 / first), rate, dice);
  auto record = record_of(test.modes, rate, noise, dice, [&](const Oscillator&) {
    if (excitation != Excitation::ambient) return force;
    std::vector<double> random(static_cast<size_t>(std::max(300.0, 6000 / first) * rate));
    for (double& value : random) value = dice.normal();
    return random;
  });
  for (auto& channel : record.channels) {
    const double hum = noise * std::ranges::max(channel.samples);
    for (int i = 0; i < floorfem::count(channel.samples); ++i)
      channel.samples[i] += hum * std::sin(2 * floorfem::pi * 50.02 * i / rate);
  }
  if (excitation == Excitation::hammer) {
    for (double& value : force) value += dice.normal();
    record.channels.push_back({"force", "", floorfem::validation::Signal::force, true, force});
  }
  test.measured.records = {record};
  return test;
}

}  // namespace test
