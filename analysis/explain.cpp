#include "analysis/explain.hpp"

#include <variant>

#include "model/strip.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {
namespace {

using model::BeamTheory;
using model::ConnectorModel;

Headline beam_step(model::Strip strip, BeamTheory theory, ConnectorModel connectors) {
  strip.analysis.beam_theory = theory;
  strip.analysis.connectors = connectors;
  return headline({.beam = solver::solve_beam(strip)}, model::Theory::beam);
}

}  // namespace

Explanation explain(const model::Floor& floor, const Solution& solution) {
  Step gamma{"gamma method", "one effective stiffness, exact for a sine load on a simple span"};
  Step slip{"exact slip", "slip as the real loads, supports and spacing zones give it"};
  Step shear{"shear deformation", "shear in every layer, and the inertia of rotation"};
  Step positions{"connector positions", "each connector a spring in its own place"};
  Step plate{"plate action", "bending across the span, twist, shear lag and uneven ribs"};
  Explanation explanation;

  const auto side_view = model::as_strip(floor);
  if (const auto* strip = std::get_if<model::Strip>(&side_view)) {
    const auto hand = design::hand_method(*strip);
    if (const auto* result = std::get_if<design::HandResult>(&hand)) {
      gamma.figures = headline({.hand = *result}, model::Theory::hand);
      explanation.cautions = result->warnings;
    } else {
      gamma.left_out = std::get<std::string>(hand);
    }
    slip.figures = beam_step(*strip, BeamTheory::euler, ConnectorModel::smeared);
    shear.figures = beam_step(*strip, BeamTheory::timoshenko, ConnectorModel::smeared);
    if (floor.analysis.connectors == ConnectorModel::discrete)
      positions.figures = beam_step(*strip, BeamTheory::timoshenko, ConnectorModel::discrete);
    else
      positions.left_out = "the model asks for smeared connectors";
  } else {
    for (Step* step : {&gamma, &slip, &shear, &positions})
      step->left_out = std::get<std::string>(side_view);
  }
  plate.figures = solution.plate
                      ? headline(solution, model::Theory::plate)
                      : headline({.plate = solver::solve_plate(floor)}, model::Theory::plate);
  explanation.steps = {gamma, slip, shear, positions, plate};
  return explanation;
}

}  // namespace floorfem::analysis
