// Sums the modes, with a correction for those that were not computed.
#include "solver/dynamics/response.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "solver/plate/loads.hpp"
#include "solver/plate/mesh.hpp"
#include "solver/procedures/linear.hpp"

namespace floorfem::solver {
namespace {

Eigen::MatrixXd inertia_forces(const System& system, const Eigen::MatrixXd& motions) {
  Eigen::MatrixXd forces = Eigen::MatrixXd::Zero(motions.rows(), motions.cols());
  for (const auto& [dofs, matrices] : system.elements) {
    if (matrices->M.size() == 0) continue;
    const Eigen::MatrixXd own = motions(dofs, Eigen::all);
    const Eigen::MatrixXd force = matrices->M * own;
    for (int i = 0; i < count(dofs); ++i) forces.row(dofs[i]) += force.row(i);
  }
  return forces;
}

}  // namespace

// By reciprocity a sensor is a unit force too, so both ends of a path are columns of `loads`.
std::vector<Transfer> solve_transfers(const model::Floor& floor, double mesh_size,
                                      const std::vector<TransferPath>& paths,
                                      const model::ResponseSettings& settings) {
  mesh::Mesh mesh = plate_mesh(floor, mesh_size, 0);
  require_room_for(floor, mesh);
  const PlateModel plate = make_plate_model(floor, std::move(mesh), mesh_size);
  std::vector<model::LoadCase> cases = floor.cases;
  for (const TransferPath& path : paths)
    cases.push_back(
        {.name = "1 N at " + model::unnamed_place(path.to).name,
         .forces = {{.shape = model::Patch::Shape::point, .intensity = 1, .at = path.to}}});
  Result result;
  Eigen::MatrixXd loads(count(plate.system.freedoms), count(cases));
  for (int c = 0; c < count(cases); ++c) {
    loads.col(c) = plate_load(floor, plate, cases[c]);
    result.cases.push_back({.name = cases[c].name, .load = 1});
  }
  Discretisation equations;
  factorise_system(plate.system, equations, result);
  State state = solve_linear(plate.system, equations, loads, request_of(floor.analysis), result);

  const Eigen::MatrixXd modal_forces = state.shapes.transpose() * loads;
  Eigen::MatrixXd amplitudes = modal_forces;
  for (int m = 0; m < count(result.modes); ++m)
    amplitudes.row(m) /= square(2 * pi * result.modes[m].frequency);
  Eigen::MatrixXd& left_out = state.displacements;
  left_out -= state.shapes * amplitudes;
  const Eigen::MatrixXd inertia =
      inertia_forces(plate.system, left_out.leftCols(count(floor.cases)));

  std::vector<Transfer> transfers(paths.size());
  for (int i = 0; i < count(paths); ++i) {
    const int from = paths[i].load_case, to = count(floor.cases) + i;
    for (int m = 0; m < count(result.modes); ++m)
      transfers[i].modes.push_back({2 * pi * result.modes[m].frequency, damping_of(settings, m),
                                    modal_forces(m, from) * modal_forces(m, to)});
    transfers[i].residual = loads.col(to).dot(left_out.col(from));
    transfers[i].residual_inertia = left_out.col(to).dot(inertia.col(from));
  }
  return transfers;
}

// The modes left out give the first two terms of their series in the frequency, with the loss
// that the highest computed one has here.
std::complex<double> receptance(const Transfer& transfer, double frequency) {
  const double driven = 2 * pi * frequency;
  std::complex<double> sum;
  double loss = 0;
  for (const auto& [omega, damping, residue] : transfer.modes) {
    loss = 2 * damping * driven / omega;
    sum += residue / square(omega) / std::complex(1 - square(driven / omega), loss);
  }
  const std::complex lossy(1.0, loss);
  return sum + (transfer.residual + square(driven) * transfer.residual_inertia / lossy) / lossy;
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
