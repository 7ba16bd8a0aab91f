// Finds a block's pattern, and adds each element and link into it through the ties.
#include "solver/system/assembly.hpp"

#include <algorithm>
#include <map>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/limits.hpp"

namespace floorfem::solver {
namespace {

/// The elements and links of a block, and their equations counted from its start.
struct BlockParts {
  std::vector<int> parts;
  Lists<int> equations;
};

BlockParts parts_of_block(const Numbering& numbering, int first, int last) {
  BlockParts block;
  for (int part = 0; part < numbering.equations_of.size(); ++part) {
    const auto equations = numbering.equations_of[part];
    if (equations.empty() || equations[0] < first || equations[0] >= last) continue;
    block.parts.push_back(part);
    for (const int equation : equations) block.equations.items.push_back(equation - first);
    block.equations.close();
  }
  return block;
}

Lists<int> lower_pattern(const Lists<int>& equations, int size) {
  const Lists<int> parts_of = holders(equations, size);
  Lists<int> rows;
  std::vector<int> column, merged;
  for (int j = 0; j < size; ++j) {
    if (j > 0 && !column.empty() && std::ranges::equal(parts_of[j], parts_of[j - 1])) {
      column.erase(column.begin());  // the next freedom of the same node
    } else {
      column.clear();
      for (const int part : parts_of[j]) {
        const auto list = equations[part];
        merged.clear();
        std::set_union(column.begin(), column.end(), std::ranges::lower_bound(list, j), list.end(),
                       std::back_inserter(merged));
        column.swap(merged);
      }
    }
    rows.items.insert(rows.items.end(), column.begin(), column.end());
    if (rows.items.size() > model::limits::matrix_entries)
      throw InputError(
          "the stiffness matrix passes the limit on its entries; give a larger mesh_size", "limit");
    rows.close();
  }
  return rows;
}

/// One entry of T, where the freedoms of a part are T times its equations.
struct Factor {
  int dof, equation;  // both counted within the part
  double factor;
};

/// Scratch space of one thread.
struct LocalMatrices {
  std::vector<Factor> factors;
  std::vector<int> local_of;  ///< for each equation of the block, its place in the current part
  std::vector<double> K, M, column;
};

void add_factors(const Numbering& numbering, int first, int local_dof, const Term& t,
                 LocalMatrices& local) {
  for (const auto& [equation, factor] : numbering.expansion[t.dof])
    if (equation < equation_count(numbering))
      local.factors.push_back({local_dof, local.local_of[equation - first], t.factor * factor});
}

/// The lower triangle of T' A T, for a part with n equations. `factors` are in the order of these.
void transform(const Eigen::MatrixXd& A, const std::vector<Factor>& factors, int n,
               std::vector<double>& column, std::vector<double>& result) {
  result.assign(n * n, 0.0);
  if (A.size() == 0) return;
  column.resize(A.rows());
  Eigen::Map<Eigen::VectorXd> AT(column.data(), A.rows());
  for (auto from = factors.begin(), to = from; from != factors.end(); from = to) {
    AT = from->factor * A.col(from->dof);
    while (++to != factors.end() && to->equation == from->equation)
      AT += to->factor * A.col(to->dof);
    double* sum = &result[from->equation * n];
    for (auto a = from; a != factors.end(); ++a) sum[a->equation] += a->factor * column[a->dof];
  }
}

void part_matrices(const System& system, const Numbering& numbering, int first, int part, int n,
                   LocalMatrices& local) {
  local.factors.clear();
  if (part < count(system.elements)) {
    const Element& element = system.elements[part];
    for (int i = 0; i < count(element.dofs); ++i)
      add_factors(numbering, first, i, {element.dofs[i], 1}, local);
    std::ranges::sort(local.factors, {}, &Factor::equation);
    transform(element.matrices->K, local.factors, n, local.column, local.K);
    transform(element.matrices->M, local.factors, n, local.column, local.M);
    return;
  }
  const Link& link = system.links[part - count(system.elements)];
  for (const Term& t : link.stretch) add_factors(numbering, first, 0, t, local);
  local.column.assign(n, 0.0);
  for (const Factor& entry : local.factors) local.column[entry.equation] += entry.factor;
  local.K.resize(n * n);
  local.M.assign(n * n, 0.0);
  for (int b = 0; b < n; ++b)
    for (int a = b; a < n; ++a)
      local.K[b * n + a] = link.law.stiffness * local.column[a] * local.column[b];
}

void set_pattern(const Lists<int>& rows, Eigen::SparseMatrix<double>& matrix) {
  matrix.resize(rows.size(), rows.size());
  matrix.resizeNonZeros(count(rows.items));
  std::ranges::copy(rows.starts, matrix.outerIndexPtr());
  std::ranges::copy(rows.items, matrix.innerIndexPtr());
  matrix.coeffs().setZero();
}

}  // namespace

LinkEntries entries_of(const Link& link, const Numbering& numbering,
                       const std::vector<BlockMatrices>& blocks) {
  std::map<int, double> factors;
  for (const Term& t : link.stretch)
    for (const auto& [equation, factor] : numbering.expansion[t.dof])
      if (equation < equation_count(numbering)) factors[equation] += t.factor * factor;
  if (factors.empty()) return {};
  const std::vector<int>& starts = numbering.block_starts;
  LinkEntries found{
      static_cast<int>(std::ranges::upper_bound(starts, factors.begin()->first) - starts.begin()) -
      1};
  const Eigen::SparseMatrix<double>& K = blocks[found.block].K;
  const int first = starts[found.block];
  for (auto column = factors.begin(); column != factors.end(); ++column) {
    int at = K.outerIndexPtr()[column->first - first];
    for (auto row = column; row != factors.end(); ++row) {
      while (K.innerIndexPtr()[at] != row->first - first) ++at;
      found.values.emplace_back(at, row->second * column->second);
    }
  }
  return found;
}

BlockMatrices assemble(const System& system, const Numbering& numbering, int block) {
  const int first = numbering.block_starts[block];
  const int size = numbering.block_starts[block + 1] - first;
  const BlockParts parts = parts_of_block(numbering, first, first + size);
  const Lists<int> rows = lower_pattern(parts.equations, size);
  BlockMatrices matrices;
  set_pattern(rows, matrices.K);
  set_pattern(rows, matrices.M);

  // Each thread owns a range of columns.
  constexpr int least_to_share = 500;  // below this, waking a thread takes longer
  const int ranges = size < least_to_share || inside_parallel_for() ? 1 : thread_count();
  parallel_for(ranges, [&](int range) {
    const long from = long{size} * range / ranges, to = long{size} * (range + 1) / ranges;
    LocalMatrices local{.local_of = std::vector<int>(size)};
    for (int p = 0; p < count(parts.parts); ++p) {
      const auto equations = parts.equations[p];
      const int n = count(equations);
      int b = static_cast<int>(std::ranges::lower_bound(equations, from) - equations.begin());
      if (b == n || equations[b] >= to) continue;
      for (int a = 0; a < n; ++a) local.local_of[equations[a]] = a;
      part_matrices(system, numbering, first, parts.parts[p], n, local);
      for (; b < n && equations[b] < to; ++b)
        for (int a = b, at = rows.starts[equations[b]]; a < n; ++a, ++at) {
          while (rows.items[at] != equations[a]) ++at;
          matrices.K.valuePtr()[at] += local.K[b * n + a];
          matrices.M.valuePtr()[at] += local.M[b * n + a];
        }
    }
  });
  // Mass couples far fewer freedoms than stiffness, and is multiplied in every Lanczos step.
  matrices.M.prune(0.0, 0.0);
  matrices.M.data().squeeze();
  return matrices;
}

}  // namespace floorfem::solver
