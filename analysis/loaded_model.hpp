// One model, solved for each load by itself.
#pragma once

#include <memory>
#include <optional>

#include "analysis/loading.hpp"
#include "design/basis/actions.hpp"
#include "design/basis/combinations.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {

/// What a floor of one stiffness is solved for, besides its even and listed loads.
struct Wanted {
  bool stacks = false;        ///< the stresses in the plate's layers
  bool concentrated = false;  ///< Q_k
  bool shrinkage = false;
};

/// The results, and which of them is which load.
struct SolvedLoads {
  /// The hand method's stations stand as the nodes of a mesh without cells.
  solver::Result result;
  std::vector<double> concentrations;  ///< for each case
  int shrinkage = -1;
  /// Without props: the case of self-weight alone, and the floor while it is wet. That one has its
  /// weight and then the work as its cases, and keeps the share `left_wet` of the weight.
  int own_weight = -1;
  solver::Result wet;
  double left_wet = 1;
  /// Q_k lies on `sheets` and `members`; the bays have a unit pressure. Case 0 is permanent.
  std::vector<int> bays, alternatives, others, sheets, members;
};

Share share_of(const SolvedLoads& solved, int index, double factor,
               ShareKind kind = ShareKind::lasting);

/// The same for any load. For the permanent ones, part of self-weight may be on the wet floor.
Shares shares_of(const SolvedLoads& solved, int index, double factor,
                 ShareKind kind = ShareKind::lasting);

/// Of the floor without props while it is wet: self-weight is case 0, and the work case 1.
Share wet_share(const SolvedLoads& solved, int index, double factor,
                ShareKind kind = ShareKind::lasting);

/// As the wet timber creeps by phi, the composite section takes over phi / (1 + phi) of its load.
void hand_over_weight(const SolvedLoads& fresh, SolvedLoads& crept);

class LoadedModel {
 public:
  /// The model must apply to `floor`, whose plan every floor that is solved has. Each step of
  /// `refinement` halves the plate's elements.
  LoadedModel(model::Theory theory, const model::Floor& floor, const design::Actions& actions,
              int refinement);

  SolvedLoads solve(model::Floor floor, Wanted wanted, Notices& warnings);

 private:
  solver::Result solve_cases(const model::Floor& floor, bool wet, int with_stacks);
  std::vector<model::LoadCase> on_sheets(const model::Floor& floor) const;
  std::vector<model::LoadCase> on_members(const model::Floor& floor) const;

  model::Theory theory_;
  const design::Actions& actions_;
  std::unique_ptr<solver::RepeatedPlate> plate_;
};

}  // namespace floorfem::analysis
