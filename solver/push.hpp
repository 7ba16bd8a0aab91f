// A floor under its own weight and one load case that is raised.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "model/strip.hpp"
#include "solver/nonlinear/structure.hpp"

namespace floorfem::solver {

struct PushedState {
  Balanced balanced;
  CaseResult loaded;  ///< in all; without the weight of a floor that is not propped
  std::vector<ConcreteStrains> concrete;
  std::optional<std::string> stuck;  ///< why it got no further than this
};

class PushedFloor {
 public:
  /// Each has two cases: self-weight, and the one to raise. The beam's concrete cracks.
  PushedFloor(const model::Strip& strip, bool with_body);
  PushedFloor(const model::Floor& floor, bool with_body);

  /// The mesh, the body once there is a state, and the two cases' names and loads.
  const Result& model() const { return model_; }
  /// Of a floor that is not propped: its weight on what carried the wet concrete.
  const std::optional<CaseResult>& wet() const { return wet_; }

  /// Under self-weight. It comes first.
  PushedState start();
  PushedState advance(const PushedState& from, Control control, double target);
  double travel(const PushedState& state) const { return travel_of(state.balanced, path_); }

 private:
  void prepare();
  PushedState recovered(Balanced balanced, std::optional<std::string> stuck, double load);

  std::optional<model::Strip> strip_;
  Structure structure_;
  std::unique_ptr<Newton> newton_;
  LoadPath path_;
  Result model_;
  std::optional<CaseResult> wet_;
  bool with_body_;
};

}  // namespace floorfem::solver
