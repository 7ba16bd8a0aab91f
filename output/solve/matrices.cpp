// Writes each number with the digits that read back to the same bits.
#include "output/solve/matrices.hpp"

#include <iterator>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/csv.hpp"
#include "output/formats/files.hpp"
#include "solver/matrices.hpp"

namespace floorfem::output {
namespace {

std::string matrix_market(const Eigen::SparseMatrix<double>& lower, int rigid_motions) {
  std::string text = fmt::format(
      "%%MatrixMarket matrix coordinate real symmetric\n% SI units; rigid-body motions: {}\n{} {} "
      "{}\n",
      rigid_motions, lower.rows(), lower.cols(), lower.nonZeros());
  for (int j = 0; j < lower.cols(); ++j)
    for (Eigen::SparseMatrix<double>::InnerIterator entry(lower, j); entry; ++entry)
      fmt::format_to(std::back_inserter(text), "{} {} {}\n", entry.row() + 1, j + 1, entry.value());
  return text;
}

}  // namespace

void write_matrices(const std::string& directory, const solver::Result& plate) {
  make_directory(directory);
  const solver::Matrices& matrices = *plate.matrices;
  replace_file(directory + "/stiffness.mtx", matrix_market(matrices.K, matrices.rigid_motions));
  replace_file(directory + "/mass.mtx", matrix_market(matrices.M, matrices.rigid_motions));
  std::string text = csv_row({"equation", "x (m)", "y (m)"});
  for (int i = 0; i < count(matrices.vertical_equation); ++i)
    if (const int equation = matrices.vertical_equation[i]; equation >= 0)
      text += csv_row({equation + 1, plate.mesh.nodes[i].x, plate.mesh.nodes[i].y});
  replace_file(directory + "/equations.csv", text);
}

}  // namespace floorfem::output
