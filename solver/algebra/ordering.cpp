// Orders a graph by AMD.
#include "solver/algebra/ordering.hpp"

#include <new>
#include <utility>

#include <amd.h>

#include "base/errors.hpp"

namespace floorfem::solver {
namespace {

/// For each vertex, its neighbours of a lower number, ascending.
Lists<int> lower_neighbours(const Lists<int>& cliques, int vertices) {
  const Lists<int> cliques_of = holders(cliques, vertices);
  Lists<int> higher;
  std::vector<int> seen_by(vertices, -1);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    for (const int clique : cliques_of[vertex])
      for (const int other : cliques[clique])
        if (other > vertex && std::exchange(seen_by[other], vertex) != vertex)
          higher.items.push_back(other);
    higher.close();
  }
  return holders(higher, vertices);
}

}  // namespace

std::vector<int> fill_reducing_order(const Lists<int>& cliques, int vertices) {
  std::vector<int> order(vertices);
  if (vertices == 0) return order;
  Lists<int> graph = lower_neighbours(cliques, vertices);
  graph.items.push_back(0);  // AMD refuses a null array, even for a graph without edges
  const int status =
      amd_order(vertices, graph.starts.data(), graph.items.data(), order.data(), nullptr, nullptr);
  if (status == AMD_OUT_OF_MEMORY) throw std::bad_alloc();
  ensure(status == AMD_OK, "the node graph could not be ordered");
  return order;
}

}  // namespace floorfem::solver
