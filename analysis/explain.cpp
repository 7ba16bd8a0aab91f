// Solves the floor once for each step from the hand method to the plate.
#include "analysis/explain.hpp"

#include <variant>

#include <fmt/core.h>

#include "model/strip.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {
namespace {

using model::BeamTheory;
using model::ConnectorModel;

Solution beam_solution(model::Strip strip, BeamTheory theory, ConnectorModel connectors) {
  strip.analysis.beam_theory = theory;
  strip.analysis.connectors = connectors;
  return {.beam = solver::solve_beam(strip)};
}

/// Of the first vertical mode; empty without one.
std::string first_shape(const std::optional<solver::Result>& result) {
  const auto first = result ? first_vertical_mode(*result) : std::nullopt;
  return result && first ? result->modes[*first].description : "";
}

}  // namespace

Explanation explain(const model::Floor& floor, const Solution& solution) {
  Step gamma{"gamma method", "one effective stiffness, exact for a sine load on a simple span"};
  Step slip{"exact slip", "slip as the real loads, supports and spacing zones give it"};
  Step shear{"shear deformation", "shear in every layer, and the inertia of rotation"};
  Step positions{"connector positions", "each connector a spring in its own place"};
  Step plate{"plate action", "bending across the span, twist, shear lag and uneven ribs"};
  Explanation explanation;
  std::string beam_shape;

  const auto side_view = model::as_strip(floor);
  if (const auto* strip = std::get_if<model::Strip>(&side_view)) {
    const auto hand = design::hand_method(*strip);
    if (const auto* result = std::get_if<design::HandResult>(&hand)) {
      gamma.figures = headline({.hand = *result}, model::Theory::hand);
      explanation.cautions = result->warnings;
    } else {
      gamma.left_out = std::get<std::string>(hand);
    }
    const auto beam_step = [&](BeamTheory theory, ConnectorModel connectors) {
      const Solution beam = beam_solution(*strip, theory, connectors);
      beam_shape = first_shape(beam.beam);
      return headline(beam, model::Theory::beam);
    };
    slip.figures = beam_step(BeamTheory::euler, ConnectorModel::smeared);
    shear.figures = beam_step(BeamTheory::timoshenko, ConnectorModel::smeared);
    if (floor.analysis.connectors == ConnectorModel::discrete)
      positions.figures = beam_step(BeamTheory::timoshenko, ConnectorModel::discrete);
    else
      positions.left_out = "the model asks for smeared connectors";
  } else {
    for (Step* step : {&gamma, &slip, &shear, &positions})
      step->left_out = std::get<std::string>(side_view);
  }
  if (floor.analysis.nonlinear || !floor.construction.propped)
    explanation.cautions.push_back({"explain.load_path",
                                    "the steps before the last are linear and propped, so that one "
                                    "also holds what the curves, lifting and casting do"});
  const Solution own = solution.plate ? Solution{} : Solution{.plate = solver::solve_plate(floor)};
  const Solution& finest = solution.plate ? solution : own;
  plate.figures = headline(finest, model::Theory::plate);
  const std::string plate_shape = first_shape(finest.plate);
  if (!beam_shape.empty() && !plate_shape.empty() && plate_shape != beam_shape)
    explanation.cautions.push_back(
        {"explain.mode_changes",
         fmt::format(
             "the last step changes the first mode itself: the beam's is {}; the plate's is {}",
             beam_shape, plate_shape)});
  explanation.steps = {gamma, slip, shear, positions, plate};
  return explanation;
}

}  // namespace floorfem::analysis
