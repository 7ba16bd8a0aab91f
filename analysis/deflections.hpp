// The largest deflections of bays and beams under a loading.
#pragma once

#include <vector>

#include "analysis/loading.hpp"
#include "design/basis/bays.hpp"
#include "design/basis/effects.hpp"
#include "solver/recovery/interpolation.hpp"

namespace floorfem::analysis {

/// Where the deflections are read on one mesh.
struct DeflectionPlaces {
  /// A point of a deck, against the beams on either side of it.
  struct Sag {
    int bay = 0;
    model::Point at;
    std::vector<solver::NodeWeight> weights;
  };
  const mesh::Mesh* mesh = nullptr;
  std::vector<std::vector<int>> nodes;  ///< of each bay
  std::vector<Sag> sags;
};

DeflectionPlaces deflection_places(const model::Floor& floor, const std::vector<design::Bay>& bays,
                                   const mesh::Mesh& mesh);

/// Fills the three lists of deflections. Every share has its mesh.
void add_deflections(const model::Floor& floor, const std::vector<design::Bay>& bays,
                     const DeflectionPlaces& places, const Loading& loading,
                     design::Effects& effects);

}  // namespace floorfem::analysis
