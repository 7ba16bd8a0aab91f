#include "solver/response.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "mesh/locate.hpp"
#include "solver/solve.hpp"

namespace floorfem::solver {
namespace {

/// The weights that give the mean of a deflection over a footprint.
std::vector<NodeWeight> footprint_weights(const mesh::Mesh& mesh, const model::Patch& force) {
  std::vector<NodeWeight> weights;
  for (const auto& [place, share] : samples(mesh, make_index(mesh), force)) {
    const quad9::Shape shape = quad9::shape(place.r, place.s);
    for (int i = 0; i < 9; ++i)
      weights.push_back({mesh.cells[place.cell].nodes[i], share * shape.N[i]});
  }
  return weights;
}

}  // namespace

Transfer transfer_between(const Result& plate, const model::Patch& force,
                          const CaseResult& unit_case, model::Point point,
                          const model::ResponseSettings& settings) {
  const std::vector<NodeWeight> under_force = footprint_weights(plate.mesh, force);
  const std::vector<NodeWeight> at_point = weights_at(plate, {point}).front();
  ensure(!at_point.empty() && !under_force.empty(), "a response point is off the floor");
  Transfer transfer{.residual = interpolate(at_point, unit_case.deflection)};
  for (int m = 0; const Mode& mode : plate.modes) {
    const double omega = 2 * pi * mode.frequency;
    const double residue =
        interpolate(under_force, mode.deflection) * interpolate(at_point, mode.deflection);
    transfer.modes.push_back({omega, damping_of(settings, m++), residue});
    transfer.residual -= residue / square(omega);
  }
  return transfer;
}

// The modes left out respond as springs, with the loss that the highest computed one has here.
std::complex<double> receptance(const Transfer& transfer, double frequency) {
  const double driven = 2 * pi * frequency;
  std::complex<double> sum;
  double loss = 0;
  for (const auto& [omega, damping, residue] : transfer.modes) {
    loss = 2 * damping * driven / omega;
    sum += residue / square(omega) / std::complex(1 - square(driven / omega), loss);
  }
  return sum + transfer.residual / std::complex(1.0, loss);
}

std::complex<double> accelerance(const Transfer& transfer, double frequency) {
  return -square(2 * pi * frequency) * receptance(transfer, frequency);
}

// Duhamel: a mode moves as Im(z) / omega_d, with z the integral of e^(pole (t - s)) F(s) ds. The
// force is a sum of three exponentials.
Instant response_to(const Transfer& transfer, const Pulse& pulse, double time) {
  const double mean = pulse.impulse / pulse.duration;
  const double rate = 2 * pi / pulse.duration;
  Instant now{.time = time};
  if (time > 0 && time < pulse.duration) {
    now.force = mean * (1 - std::cos(rate * time));
    now.displacement = transfer.residual * now.force;
    now.velocity = transfer.residual * mean * rate * std::sin(rate * time);
    now.acceleration = transfer.residual * mean * square(rate) * std::cos(rate * time);
  }
  const double pushed = std::min(time, pulse.duration);
  for (const auto& [omega, damping, residue] : transfer.modes) {
    const std::complex pole(-damping * omega, omega * std::sqrt(1 - square(damping)));
    const std::complex<double> since_start = std::exp(pole * time);
    const std::complex<double> since_push = std::exp(pole * (time - pushed));
    std::complex<double> z;
    for (const int turn : {-1, 0, 1}) {
      const std::complex exponent(0.0, turn * rate);
      z += (turn == 0 ? mean : -mean / 2) *
           (since_push * std::exp(exponent * pushed) - since_start) / (exponent - pole);
    }
    z *= residue / pole.imag();
    now.displacement += z.imag();
    now.velocity += (pole * z).imag();
    now.acceleration += (pole * pole * z).imag() + residue * now.force;
  }
  return now;
}

}  // namespace floorfem::solver
