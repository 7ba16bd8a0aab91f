// The two finite-element models. Both are safe to run from several threads at once. They throw
// InputError for a mechanism or a limit, and SolverError when a check on the result fails.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "model/floor.hpp"
#include "model/strip.hpp"
#include "solver/recovery/interpolation.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// A default mesh is made again only for a size below this share of its own.
inline constexpr double clearly_finer = 0.99;

/// Each step of `refinement` halves every element, the thin and the graded ones too.
Result solve_beam(const model::Strip& strip, Detail detail = {}, int refinement = 0);
Result solve_plate(const model::Floor& floor, Detail detail = {}, int refinement = 0);

/// With floor.analysis.modes modes, or more if those would not reach `top_for(first frequency)`.
/// Both are estimated beforehand, so see Result::complete_below.
Result solve_plate_up_to(model::Floor floor, Detail detail,
                         const std::function<double(double)>& top_for);

/// The size of the cells that the plate has for load cases alone, where the file gives none.
double static_plate_size(model::Floor floor);

struct MeshedPlate;

/// A floor that is meshed and ordered once, and solved as often as its stiffness or its loads
/// change. The mesh is made for the floor that it is first given.
class RepeatedPlate {
 public:
  RepeatedPlate(const model::Floor& floor, int refinement);
  ~RepeatedPlate();

  const mesh::Mesh& mesh() const;

  /// `floor` has the same plan.
  Result solve(const model::Floor& floor, Detail detail);

 private:
  std::unique_ptr<MeshedPlate> kept_;
};

}  // namespace floorfem::solver
