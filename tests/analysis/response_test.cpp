// Modal superposition against direct solutions, in frequency and in time.
#include "analysis/response.hpp"

#include <Eigen/SparseLU>

#include "base/numbers.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"
#include "solver/plate/loads.hpp"
#include "solver/plate/model.hpp"
#include "solver/solve.hpp"
#include "solver/system/assembly.hpp"

BOOST_AUTO_TEST_SUITE(response_test)

using namespace floorfem;
using Complex = std::complex<double>;

/// C = alpha M + beta K: about 2 % at 10 and at 60 Hz.
constexpr double rayleigh_alpha = 2.2, rayleigh_beta = 9e-5;

/// (K + i omega C - omega^2 M) u = f, without any modes.
class HarmonicSolver {
 public:
  HarmonicSolver(const model::Floor& struck, const solver::Result& solved)
      : plate_(solver::make_plate_model(struck, solved.mesh, solved.mesh_size)),
        numbering_(number_equations(plate_.system)),
        force_(gather(numbering_, 0, equation_count(numbering_),
                      plate_load(struck, plate_, struck.cases[0]))) {
    for (int b = 0; b + 1 < count(numbering_.block_starts); ++b)
      blocks_.push_back(assemble(plate_.system, numbering_, b));
  }

  /// Upward, at each freedom: the real and the imaginary part.
  Eigen::MatrixXd motion(double frequency) const {
    const double omega = 2 * pi * frequency;
    Eigen::MatrixXd parts(equation_count(numbering_), 2);
    for (int b = 0; b < count(blocks_); ++b) {
      const Eigen::SparseMatrix<double> K = blocks_[b].K.selfadjointView<Eigen::Lower>();
      const Eigen::SparseMatrix<double> M = blocks_[b].M.selfadjointView<Eigen::Lower>();
      // The equations are in a good order already, and damping keeps the pivots from zero.
      Eigen::SparseLU<Eigen::SparseMatrix<Complex>, Eigen::NaturalOrdering<int>> factors;
      factors.setPivotThreshold(0);
      factors.compute(Complex(1, omega * rayleigh_beta) * K.cast<Complex>() +
                      Complex(-square(omega), omega * rayleigh_alpha) * M.cast<Complex>());
      const int first = numbering_.block_starts[b];
      const Eigen::VectorXcd force = force_.segment(first, K.rows()).cast<Complex>();
      const Eigen::VectorXcd u = factors.solve(force);
      parts.middleRows(first, K.rows()) << u.real(), u.imag();
    }
    return expand(numbering_, parts);
  }

 private:
  solver::PlateModel plate_;
  solver::Numbering numbering_;
  Eigen::VectorXd force_;
  std::vector<solver::BlockMatrices> blocks_;
};

/// At even steps, at each resonance, and at each curve's deepest trough, where it is hardest.
void check_against_harmonic_solve(const std::string& example, model::Point force,
                                  const std::vector<model::Point>& sensors) {
  auto document = model::Document::load(test::source_file("examples/" + example + ".toml"));
  document.assign("analysis.mesh_size=1 m");
  document.assign("analysis.modes_below=400 Hz");
  model::ResponseSettings settings{.frequencies = model::Range{1, 60}};
  const model::Floor struck =
      analysis::with_unit_forces(read_floor(document).floor, {force}, settings.footprint);
  const solver::Result solved = solver::solve_plate(struck);
  std::vector<double> frequencies{1, 20, 40, 60};
  for (const solver::Mode& mode : solved.modes) {
    const double omega = 2 * pi * mode.frequency;
    settings.damping.push_back(rayleigh_alpha / (2 * omega) + rayleigh_beta * omega / 2);
    if (mode.frequency < 60) frequencies.push_back(mode.frequency);
  }
  std::vector<analysis::PointPair> pairs;
  pairs.reserve(sensors.size());
  for (const model::Point at : sensors) pairs.push_back({{"force", force}, {"sensor", at}});
  const analysis::HammerTest hammer = hammer_test(struck, settings, solved, pairs);
  for (const analysis::PairResponse& pair : hammer.pairs)
    frequencies.push_back(std::ranges::min(
        hammer.frequencies, {}, [&](double f) { return std::abs(receptance(pair.transfer, f)); }));

  const HarmonicSolver direct(struck, solved);
  const auto weights = solver::weights_at(solved.mesh, sensors);
  double worst = 0;
  for (const double f : frequencies) {
    const Eigen::MatrixXd motion = direct.motion(f);
    for (int i = 0; i < count(sensors); ++i) {
      Complex expected;
      for (const auto& [node, weight] : weights[i])
        expected -= weight * Complex(motion(node, 0), motion(node, 1));
      const double error = std::abs(receptance(hammer.pairs[i].transfer, f) / expected - 1.0);
      BOOST_TEST(error < 0.01, example << ", sensor " << i << " at " << f << " Hz: " << error);
      worst = std::max(worst, error);
    }
  }
  BOOST_TEST_MESSAGE(example << ": " << hammer.modes << " modes, largest error " << worst);
}

BOOST_AUTO_TEST_CASE(a_ribbed_floor_responds_as_in_a_direct_harmonic_solve) {
  check_against_harmonic_solve("lund-element", {3.1, 0.6}, {{3.1, 0.6}, {4, 2.1}, {6.5, 1.2}});
}

BOOST_AUTO_TEST_CASE(a_laminated_floor_responds_as_in_a_direct_harmonic_solve) {
  check_against_harmonic_solve("clt-floor", {2.2, 1.3}, {{2.2, 1.3}, {4.1, 3}});
}

BOOST_AUTO_TEST_CASE(an_impulse_history_follows_small_time_steps) {
  const double omega = 2 * pi * 9, damping = 0.03, mass = 500, step = 1e-6;
  const solver::Transfer transfer{.modes = {{omega, damping, 1 / mass}}};
  const solver::Pulse pulse{.impulse = 3, .duration = 0.02};
  double u = 0, v = 0, impulse = 0;
  for (int i = 0; i <= 200'000; ++i) {
    const double t = i * step;
    const double force = t < 0.02 ? 300 * square(std::sin(pi * t / 0.02)) : 0;
    const double a = force / mass - 2 * damping * omega * v - square(omega) * u;
    if (i % 5000 == 0) {
      const solver::Instant now = response_to(transfer, pulse, t);
      const double speed = pulse.impulse / mass;  // Euler's error is of the order omega * step
      CHECK_ABSOLUTE(now.force, force, 1e-9);
      CHECK_ABSOLUTE(now.displacement, u, 1e-3 * speed / omega);
      CHECK_ABSOLUTE(now.velocity, v, 1e-3 * speed);
      CHECK_ABSOLUTE(now.acceleration, a, 1e-3 * speed * omega);
    }
    v += step * a;
    u += step * v;
    impulse += step * force;
  }
  CHECK_RELATIVE(impulse, pulse.impulse, 1e-6);
}

BOOST_AUTO_TEST_SUITE_END()
