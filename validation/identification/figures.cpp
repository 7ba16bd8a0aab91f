// Reduces records and spectra to what a page can draw.
#include "validation/identification/figures.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/numbers.hpp"
#include "validation/identification/forced.hpp"

namespace floorfem::validation {
namespace {

constexpr int drawn_points = 1200;

template <class Abscissa>
Curve highs_and_lows(const std::vector<double>& y, Abscissa x) {
  Curve kept;
  for (long from = 0, each = 1 + count(y) / drawn_points; from < count(y); from += each) {
    const auto [low, high] =
        std::minmax_element(y.begin() + from, y.begin() + std::min<long>(from + each, count(y)));
    for (const auto at : {std::min(low, high), std::max(low, high)}) {
      kept.x.push_back(x(at - y.begin()));
      kept.y.push_back(*at);
      if (low == high) break;
    }
  }
  return kept;
}

/// The channel whose weakest mode is strongest.
int clearest_channel(const Lines& set, const Selection& selection) {
  Eigen::ArrayXd weakest = Eigen::ArrayXd::Constant(set.values.cols(), HUGE_VAL);
  for (const FittedPole& mode : selection.modes) {
    const long k = std::ranges::lower_bound(set.omega, mode.pole.imag()) - set.omega.begin();
    if (k < count(set.omega))
      weakest = weakest.min(set.values.row(k).cwiseAbs().transpose().array() /
                            std::max(set.values.row(k).norm(), 1e-290));
  }
  int best = 0;
  weakest.maxCoeff(&best);
  return best;
}

}  // namespace

Curve thinned(const Curve& curve) {
  return highs_and_lows(curve.y, [&](long i) { return curve.x[i]; });
}

void draw_record(const TimeRecord& record, const std::vector<Stretch>& decays,
                 IdentificationFigures& figures) {
  const Channel& channel =
      record.channels[force_channel(record) == 0 && record.channels.size() > 1 ? 1 : 0];
  constexpr std::array units{", m", ", m/s", ", m/s²", ", N", ""};
  figures.record_name =
      channel.name + (channel.in_si ? units[static_cast<int>(channel.signal)] : "");
  figures.record =
      highs_and_lows(channel.samples, [&](long i) { return static_cast<double>(i) / record.rate; });
  for (const Stretch decay : decays)
    figures.decays.emplace_back(decay.from / record.rate, decay.to / record.rate);
}

void draw_fit(const std::vector<Lines>& sets, const Selection& selection, const Diagram& diagram,
              IdentificationFigures& figures) {
  const Lines& set = sets[0];
  const int c = clearest_channel(set, selection);
  const double top = selection.modes.empty() ? HUGE_VAL : 2 * selection.modes.back().pole.imag();
  const int lines = static_cast<int>(std::ranges::upper_bound(set.omega, top) - set.omega.begin());
  const double scale =
      set.step > 0 ? 2 * set.step / set.duration : 1;  // to the amplitude of a sinusoid
  figures.spectrum_name = set.points[c];
  const int each = std::max(1 + lines / (2 * drawn_points),
                            set.kind == LineKind::ambient ? std::min(lines / 300, 8) : 1);
  for (int k = set.omega[0] > 0 ? 0 : 1; k + each <= lines; k += each) {
    figures.spectrum.x.push_back((set.omega[k] + set.omega[k + each - 1]) / (4 * pi));
    figures.spectrum.y.push_back(scale * set.values.col(c).segment(k, each).norm() /
                                 std::sqrt(each));
  }
  const std::vector<Lines> alone{
      {set.kind, set.omega, set.values.col(c), {""}, set.step, set.duration}};
  for (const FittedPole& mode : selection.modes) {
    std::vector<Pole> others = selection.all;
    others.erase(std::ranges::min_element(others, {},
                                          [&](Pole pole) { return std::abs(pole - mode.pole); }));
    const Band band = band_around(alone, {mode.pole}, others);
    if (band.blocks.empty()) continue;
    const Eigen::MatrixXcd model = fit_band(band, {mode.pole}, 0).blocks[0].model;
    Curve curve;
    for (int k = 0; k < model.rows() && model.allFinite(); ++k) {
      const double omega = band.blocks[0].omega[k], size = std::abs(model(k, 0));
      if (std::abs(omega - mode.pole.imag()) > 5 * (sigma_of(mode.pole) + line_spacing(set, omega)))
        continue;
      curve.x.push_back(omega / (2 * pi));
      curve.y.push_back(scale * (has_phase(set.kind) ? size : std::sqrt(size)));
    }
    figures.fits.push_back(std::move(curve));
  }
  for (const DiagramPole& one : diagram) {
    if (one.pole.imag() > top) continue;
    Curve& curve = one.stable ? figures.stable_poles : figures.other_poles;
    curve.x.push_back(std::abs(one.pole) / (2 * pi));
    curve.y.push_back(one.order);
  }
}

}  // namespace floorfem::validation
