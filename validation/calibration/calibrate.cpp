// Fits the keys to the measurements, and judges how well each is determined.
#include "validation/calibration/calibrate.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numbers>
#include <numeric>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "model/reader/read_floor.hpp"
#include "validation/calibration/fit_parameter.hpp"
#include "validation/calibration/least_squares.hpp"
#include "validation/comparison/pair_notes.hpp"
#include "validation/comparison/placement.hpp"

namespace floorfem::validation {
namespace {

/// The standard deviation of a deflection where the files state none, as a share of the largest in
/// its load case.
constexpr double deflection_uncertainty = 0.03;

/// The weight that pulls each variable towards its start. A step of e times costs as much as 0.03
/// standard deviations: it moves no determined value, and holds an undetermined one still.
constexpr double anchor = 0.03;

/// What stays as it is during a fit.
struct FitSetup {
  model::Analysis analysis;  ///< one model, with its mesh and its number of modes
  Measurements measured;     ///< without the modes that found no partner
  bool uncertainties_stated = true;
};

/// A small change of spacing moves discrete connectors but keeps their number, so its effect may
/// even have the wrong sign.
void smear_connectors_that_move(Calibration& result) {
  const auto moves_them = [](const FittedParameter& parameter) {
    const std::string& key = parameter.key;
    return key.starts_with("panel.") &&
           (key.ends_with("spacing") || key.find(".zones.") != std::string::npos);
  };
  if (std::ranges::none_of(result.parameters, moves_them) ||
      model::read_floor(result.fitted).floor.analysis.connectors == model::ConnectorModel::smeared)
    return;
  result.fitted.assign("analysis.connectors=smeared");
  result.notes.emplace_back(
      "Connectors are smeared in the fit and in the fitted model, as the number of discrete ones "
      "changes in steps.");
}

FitSetup set_up_fit(const Comparison& first) {
  const TheoryComparison& finest = first.theories.back();
  FitSetup setup{first.floor.analysis, first.measured};
  setup.analysis.models = {finest.theory};
  if (const solver::Result* result = element_result(first.solution, finest.theory))
    setup.analysis.mesh_size = result->mesh_size;
  setup.measured.modes.clear();
  for (const ModePair& pair : finest.modes)
    setup.measured.modes.push_back(first.measured.modes[pair.measured]);
  if (setup.measured.modes.empty()) {
    setup.analysis.modes = 0;
    setup.analysis.modes_below.reset();
  }
  return setup;
}

std::vector<Observation> list_observations(const TheoryComparison& first, FitSetup& setup) {
  std::vector<Observation> observations;
  const auto add = [&](Observation observation, std::optional<double> stated, double assumed) {
    observation.uncertainty = stated.value_or(assumed);
    setup.uncertainties_stated &= stated.has_value();
    if (observation.uncertainty == 0)
      throw InputError(observation.name +
                       ": every deflection of the case is zero; give their uncertainty");
    observations.push_back(std::move(observation));
  };
  const Measurements& measured = setup.measured;
  for (int m = 0; m < count(measured.modes); ++m) {
    const MeasuredMode& mode = measured.modes[m];
    add({"mode " + mode.name, true, frequency_of(mode), first.modes[m].frequency}, mode.uncertainty,
        usual_frequency_uncertainty * frequency_of(mode));
  }
  for (int g = 0; g < count(measured.deflections); ++g) {
    const MeasuredDeflection& gauge = measured.deflections[g];
    double largest = 0;
    for (const MeasuredDeflection& other : measured.deflections)
      if (other.load_case == gauge.load_case &&
          (other.kind == Reading::largest_slip) == (gauge.kind == Reading::largest_slip))
        largest = std::max(largest, std::abs(other.value));
    add({gauge.load_case + ": " + gauge.gauge, false, gauge.value, first.gauges[g].deflection},
        gauge.uncertainty, deflection_uncertainty * largest);
  }
  if (observations.empty())
    throw InputError("no measured mode has a partner in the model, so there is nothing to fit");
  return observations;
}

model::Document with_variables(model::Document document,
                               const std::vector<FittedParameter>& parameters,
                               const std::vector<double>& variables) {
  for (int i = 0; i < count(parameters); ++i)
    document.set(parameters[i].key,
                 model::Quantity{to_value(parameters[i], variables[i]), parameters[i].dimension});
  return document;
}

/// Modes are paired anew each time, as they may change places, and however poor the MAC.
TheoryComparison predict_for_fit(const model::Document& document, const FitSetup& setup) {
  model::Floor floor = with_gauges(model::read_floor(document).floor, setup.measured);
  floor.analysis = setup.analysis;
  return compare_theory(floor, setup.measured,
                        analysis::solve(floor, {.stresses = has_slips(setup.measured)}),
                        setup.analysis.models[0], 0);
}

/// The factor from a variable's nominal standard deviation to half its 95 % interval.
double interval_factor(const FitSetup& setup, Calibration& result) {
  const int spare = count(result.observations) - count(result.parameters);
  const double normal = analysis::normal_quantile(0.975);
  const std::string assumed =
      fmt::format("{:g} % of a frequency and {:g} % of a load case's largest deflection",
                  100 * usual_frequency_uncertainty, 100 * deflection_uncertainty);
  const bool misfit = spare > 0 && result.chi_squared > analysis::chi_squared_quantile(0.99, spare);
  if (misfit)
    result.warnings.push_back(
        {"fit.misfit", fmt::format("the fitted model still misses the measurements by {:.1f} times "
                                   "their {} uncertainty: it "
                                   "lacks something that these keys cannot supply, and the fitted "
                                   "values may stand in for it",
                                   std::sqrt(result.chi_squared / spare),
                                   setup.uncertainties_stated ? "stated" : "assumed")});

  if (setup.uncertainties_stated && !misfit) {
    result.interval_basis = "The intervals follow from the stated uncertainties.";
    return normal;
  }
  if (spare <= 0) {
    result.interval_basis =
        "No measurement is to spare, so the intervals assume a standard "
        "deviation of " +
        assumed + ", where none is stated.";
    return normal;
  }
  result.interval_basis = fmt::format(
      "The intervals follow from the scatter about the fit, with {} degree{} of freedom.", spare,
      spare == 1 ? "" : "s");
  return analysis::student_quantile(0.975, spare) * std::sqrt(result.chi_squared / spare);
}

/// Determined: known within ten times either way.
constexpr double widest = std::numbers::ln10;

double sum_of_squares(const std::vector<double>& values) {
  return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
}

/// The end of variable i's interval on the side of `factor`'s sign. In a linear model the sum of
/// squares has risen by factor^2 at `factor` deviations, with the other variables following along
/// `covariances`. Where it rises less, as when a stiffness nears rigid, the end moves outward.
double interval_end(const Residuals& residuals, const LeastSquares& fit,
                    const std::vector<model::Range>& bounds, const std::vector<double>& covariances,
                    int i, double factor) {
  constexpr int most_moves = 8;
  constexpr double near_enough = 0.9;
  const double target = square(factor);
  std::vector<double> x = fit.variables;
  for (int moves = 0; moves < most_moves; ++moves) {
    for (int j = 0; j < count(x); ++j)
      x[j] = std::clamp(fit.variables[j] + factor * covariances[j] / std::sqrt(covariances[i]),
                        bounds[j].from, bounds[j].to);
    if (x[i] == bounds[i].from || x[i] == bounds[i].to) break;
    const auto there = residuals(x);
    if (!there) break;
    const double rise = sum_of_squares(*there) - sum_of_squares(fit.residuals);
    if (rise >= near_enough * target) break;
    factor *= target / std::max(rise, target / 2);
  }
  return x[i];
}

void find_correlations(const LeastSquares& fit, const analysis::Rows& covariance,
                       Calibration& result) {
  const int n = count(result.parameters);
  const double normal = analysis::normal_quantile(0.975);
  std::vector<double> deviations, alone;
  for (int i = 0; i < n; ++i) {
    double information = 0;
    for (const auto& row : fit.jacobian) information += square(row[i]);
    deviations.push_back(std::sqrt(covariance[i][i]));
    alone.push_back(1 / std::sqrt(information));
  }

  result.correlation = covariance;
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      const double correlation = result.correlation[i][j] /= deviations[i] * deviations[j];
      // Either could be found alone, but each loses tenfold by the company it is in.
      const auto suffers = [&](int k) {
        return normal * alone[k] < widest && deviations[k] > 10 * alone[k];
      };
      const bool both_lost = !result.parameters[i].interval && !result.parameters[j].interval;
      const bool vague = normal * std::max(deviations[i], deviations[j]) > 0.1;
      if (i < j && suffers(i) && suffers(j) && vague && (std::abs(correlation) > 0.99 || both_lost))
        result.inseparable.emplace_back(i, j);
    }
  }
}

void find_intervals(const Residuals& residuals, const LeastSquares& fit,
                    const std::vector<model::Range>& bounds, const FitSetup& setup,
                    Calibration& result) {
  const int n = count(result.parameters);
  const analysis::Rows covariance = analysis::inverse_normal_matrix(fit.jacobian);
  const double factor = interval_factor(setup, result);
  const double normal = analysis::normal_quantile(0.975);
  parallel_for(n, [&](int i) {
    FittedParameter& parameter = result.parameters[i];
    const double x = fit.variables[i];
    parameter.at_bound = std::min(x - bounds[i].from, bounds[i].to - x) < 2e-3 * length(bounds[i]);
    // A lucky or noise-free fit earns no credit.
    if (std::max(factor, normal) * std::sqrt(covariance[i][i]) >= widest) return;
    const auto end = [&](double side) {
      return to_value(parameter,
                      interval_end(residuals, fit, bounds, covariance[i], i, side * factor));
    };
    parameter.interval = {end(-1), end(1)};
  });
  find_correlations(fit, covariance, result);
}

/// A fit also stops where the model turns invalid, as at a Poisson's ratio of 0.5.
void find_edges_of_validity(const Residuals& residuals, const LeastSquares& fit,
                            Calibration& result) {
  for (int i = 0; i < count(result.parameters); ++i)
    for (const double step : {-2e-3, 2e-3}) {
      std::vector<double> nearby = fit.variables;
      nearby[i] += step;
      if (!residuals(nearby)) result.parameters[i].at_bound = true;
    }
}

/// Modes may have changed partners during the fit, and a far start says nothing of the end.
void describe_final_pairs(const Comparison& first, const FitSetup& setup, Calibration& result) {
  const TheoryComparison last = predict_for_fit(result.fitted, setup);
  for (const ModePair& pair : last.modes)
    if (!pair.description.empty())
      result.observations[pair.measured].partner =
          fmt::format("{}: {}", pair.predicted + 1, pair.description);
  for (std::string& note : pair_notes(setup.measured.modes, last))
    result.notes.push_back(std::move(note));
  std::vector<std::string> left_out;
  for (const MeasuredMode& mode : first.measured.modes)
    if (std::ranges::count(setup.measured.modes, mode.name, &MeasuredMode::name) == 0)
      left_out.push_back("mode " + mode.name);
  if (!left_out.empty())
    result.notes.push_back(fmt::format("Without a partner in the {} model, and so not fitted: {}.",
                                       analysis::name_of(result.theory),
                                       word_list(left_out, "and")));
}

void warn_of_implausible_values(const Notices& known, Calibration& result) {
  for (const Notice& warning : model::read_floor(result.fitted).warnings)
    if (std::ranges::find(known, warning) == known.end())
      result.warnings.push_back({"fit.implausible", "as fitted, " + to_text(warning)});
}

void warn_of_weak_values(Calibration& result) {
  std::vector<bool> in_a_pair(result.parameters.size());
  for (const auto& [i, j] : result.inseparable) {
    in_a_pair[i] = in_a_pair[j] = true;
    result.parameters[i].interval = result.parameters[j].interval = std::nullopt;
    result.warnings.push_back(
        {"fit.correlated",
         fmt::format("the measurements cannot tell {} from {} (correlation {:.3f}): other pairs of "
                     "values fit "
                     "as well. Fix one of them, or measure something that only one affects",
                     result.parameters[i].key, result.parameters[j].key,
                     result.correlation[i][j])});
  }
  for (int i = 0; i < count(result.parameters); ++i) {
    const FittedParameter& parameter = result.parameters[i];
    if (parameter.at_bound)
      result.warnings.push_back(
          {"fit.at_bound",
           parameter.key +
               " ended on a bound or at the limit of a valid model, so its value is no estimate"});
    else if (!parameter.interval && !in_a_pair[i])
      result.warnings.push_back(
          {"fit.undetermined", "the measurements do not determine " + parameter.key});
  }
}

}  // namespace

Calibration calibrate(const model::Document& document, const Measurements& measurements,
                      const std::vector<std::string>& fits) {
  Calibration result{.fitted = document, .parameters = read_fit_parameters(document, fits)};
  smear_connectors_that_move(result);
  const model::FloorInput stated = model::read_floor(result.fitted);
  const Comparison first = compare(stated.floor, measurements);
  FitSetup setup = set_up_fit(first);
  result.theory = first.theories.back().theory;
  result.observations = list_observations(first.theories.back(), setup);
  for (std::string& note : place_measurements(stated.floor, measurements).notes)
    result.notes.push_back(std::move(note));

  std::vector<double> start;
  std::vector<model::Range> bounds;
  for (const FittedParameter& parameter : result.parameters) {
    const auto [low, high] = parameter.bounds;
    start.push_back(to_variable(parameter, std::clamp(parameter.start, low, high)));
    bounds.push_back({to_variable(parameter, low), to_variable(parameter, high)});
  }
  std::atomic<bool> met_invalid = false;
  const Residuals residuals =
      [&](const std::vector<double>& x) -> std::optional<std::vector<double>> {
    TheoryComparison trial;
    try {
      trial = predict_for_fit(with_variables(result.fitted, result.parameters, x), setup);
    } catch (const InputError&) {
      met_invalid = true;
      return std::nullopt;
    }
    std::vector<double> values;
    for (const ModePair& pair : trial.modes) values.push_back(pair.frequency);
    for (const GaugePair& pair : trial.gauges) values.push_back(pair.deflection);
    if (values.size() != result.observations.size()) return std::nullopt;
    for (int o = 0; o < count(values); ++o)
      values[o] =
          (values[o] - result.observations[o].measured) / result.observations[o].uncertainty;
    for (int i = 0; i < count(x); ++i) values.push_back(anchor * (x[i] - start[i]));
    return values;
  };
  const LeastSquares fit = minimise(residuals, start, bounds);
  if (!fit.converged)
    throw SolverError(fmt::format(
        "the fit has not settled after {} solutions; fit fewer keys, or bound them more closely",
        fit.evaluations));

  result.evaluations = fit.evaluations;
  result.fitted = with_variables(result.fitted, result.parameters, fit.variables);
  for (int i = 0; i < count(start); ++i)
    result.parameters[i].value = to_value(result.parameters[i], fit.variables[i]);
  for (int o = 0; o < count(result.observations); ++o) {
    Observation& seen = result.observations[o];
    seen.after = seen.measured + fit.residuals[o] * seen.uncertainty;
    result.chi_squared += square(fit.residuals[o]);
    const double size = std::max(std::abs(seen.after), seen.uncertainty);
    for (int i = 0; i < count(start); ++i)
      seen.sensitivities.push_back(fit.jacobian[o][i] * variable_per_share(result.parameters[i]) *
                                   seen.uncertainty / std::copysign(size, seen.after));
  }
  find_intervals(residuals, fit, bounds, setup, result);
  if (met_invalid) find_edges_of_validity(residuals, fit, result);
  warn_of_weak_values(result);
  describe_final_pairs(first, setup, result);
  warn_of_implausible_values(stated.warnings, result);
  for (const Notice& warning : analysis::warnings(first.solution))
    if (warning.source == analysis::name_of(result.theory)) result.warnings.push_back(warning);
  return result;
}

}  // namespace floorfem::validation
