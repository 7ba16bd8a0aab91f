// One kind of walk on a solved floor, for any pairs of walker and observer.
#pragma once

#include <functional>
#include <vector>

#include "solver/dynamics/footfall.hpp"
#include "solver/dynamics/guides.hpp"
#include "solver/dynamics/spots.hpp"

namespace floorfem::solver {

/// The plate's modes that move vertically.
struct FloorModes {
  const Result* plate = nullptr;
  std::vector<int> indices;
  std::vector<DampedMode> damped;
};
FloorModes vertical_modes(const Result& plate, const model::ResponseSettings& settings);

inline double shape_at(const FloorModes& modes, int mode, const Spot& spot) {
  return interpolate(spot.weights, modes.plate->modes[modes.indices[mode]].deflection);
}

/// A mode's product in one of many rows.
using Products = std::function<double(int mode, int row)>;

/// Calls use(first row, products) for short runs of the rows, side by side.
void for_products(const FloorModes& modes, int rows, const Products& product,
                  const std::function<void(int, const Eigen::MatrixXd&)>& use);

WorstPlace place_of(const FloorModes& modes, const Spot& observer, const TrialResponse& response);

struct Factors {
  std::vector<double> resonant, transient, larger;
};

class Walker {
 public:
  /// `walking` has a length.
  Walker(const FloorModes& modes, const model::ResponseSettings& settings,
         const model::Walking& walking, const std::vector<StiffBay>& stiff_bays);

  /// `observer` gives each row's place.
  Factors factors(int rows, const std::function<model::Point(int)>& observer,
                  const Products& product) const;
  /// With both at each spot in turn.
  Factors factors(const Spots& spots) const;

  /// Nothing if the method has no such part there.
  std::optional<WorstPlace> response(const Spot& walker, const Spot& observer, bool resonant) const;
  /// The larger part.
  WorstPlace response(const Spot& walker, const Spot& observer) const;

  /// Sets the curves against the pace.
  void by_pace(const Spot& spot, Footfall& result) const;

  /// Over all its walks, each at that place's level throughout.
  std::optional<double> dose(const WorstPlace& place) const;

 private:
  /// The walk for one first frequency.
  struct Level {
    WalkedFloor floor;
    Walk walk;
  };
  int level_at(model::Point at) const;
  Eigen::VectorXd products_of(const Spot& walker, const Spot& observer) const;

  const FloorModes& modes_;
  const std::vector<StiffBay>& stiff_bays_;
  std::vector<Level> levels_;  ///< the floor's, and then each stiff bay's
};

}  // namespace floorfem::solver
