// The order in which equations are eliminated.
#pragma once

#include "solver/algebra/lists.hpp"

namespace floorfem::solver {

/// An order of elimination with little fill, for the graph in which the vertices of each clique
/// all neighbour one another.
std::vector<int> fill_reducing_order(const Lists<int>& cliques, int vertices);

}  // namespace floorfem::solver
