// The steps, after the ties are eliminated:
//
//  1. List the independent freedoms of each element and link.
//  2. Join freedoms that share a list. Each set that results is a block, solved on its own.
//  3. Group the freedoms of a node that stand in the same lists. They have the same neighbours, so
//     ordering the groups gives the same fill as ordering the freedoms, in far less time.
//  4. Order the groups for little fill, and then sort them by block, which keeps that order.
//  5. Count the equations through the groups, and rewrite every list in their terms.
#include "solver/system/numbering.hpp"

#include <algorithm>
#include <numeric>

#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "solver/algebra/ordering.hpp"
#include "solver/system/constraints.hpp"

namespace floorfem::solver {
namespace {

/// The independent freedoms that each element and link acts on.
Lists<int> independent_freedoms(const System& system, const Lists<Term>& expansion) {
  Lists<int> lists;
  std::vector<int> seen_in(system.freedoms.size(), -1);
  for (const Ground& ground : system.grounds) seen_in[ground.dof] = std::numeric_limits<int>::max();
  const auto add = [&](int dof) {
    for (const Term& t : expansion[dof])
      if (seen_in[t.dof] < lists.size()) {
        seen_in[t.dof] = lists.size();
        lists.items.push_back(t.dof);
      }
  };
  for (const Element& element : system.elements) {
    for (const int dof : element.dofs) add(dof);
    lists.close();
  }
  for (const Link& link : system.links) {
    for (const Term& t : link.stretch) add(t.dof);
    lists.close();
  }
  return lists;
}

/// For each freedom, the lowest freedom that elements connect it to (union-find).
std::vector<int> connected_roots(const Lists<int>& lists, int freedoms) {
  std::vector<int> parent(freedoms);
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](int i) {
    while (parent[i] != i) i = parent[i] = parent[parent[i]];
    return i;
  };
  for (int e = 0; e < lists.size(); ++e)
    for (const int dof : lists[e]) {
      const int a = root(lists[e][0]), b = root(dof);
      parent[std::max(a, b)] = std::min(a, b);
    }
  for (int i = 0; i < freedoms; ++i) parent[i] = root(i);
  return parent;
}

/// The independent freedoms of one node that the same elements and links act on: a vertex of the
/// graph that is ordered. Bending and stretching are thus apart wherever only ribs couple them.
struct NodeGroups {
  std::vector<int> group_of;  ///< for each freedom; negative unless it is independent
  std::vector<int> root;      ///< for each group
  Lists<int> members;
};

NodeGroups group_by_node(const System& system, const Lists<Term>& expansion,
                         const Lists<int>& lists) {
  const std::vector<int> roots = connected_roots(lists, count(system.freedoms));
  const Lists<int> parts_of = holders(lists, count(system.freedoms));
  std::vector<int> founders;  // the first freedom of each group
  NodeGroups groups{.group_of = std::vector<int>(system.freedoms.size(), -1)};
  std::vector<int> latest_at(system.nodes, -1), earlier;  // the groups of each node, as a chain
  Lists<int> own_group;
  for (int dof = 0; dof < count(system.freedoms); ++dof) {
    const Freedom& freedom = system.freedoms[dof];
    if (freedom.kind == Freedom::Kind::unknown && !expansion[dof].empty() &&
        expansion[dof][0].dof == dof) {
      int group = latest_at[freedom.node];
      while (group >= 0 && !std::ranges::equal(parts_of[founders[group]], parts_of[dof]))
        group = earlier[group];
      if (group < 0) {
        group = count(groups.root);
        groups.root.push_back(roots[dof]);
        founders.push_back(dof);
        earlier.push_back(std::exchange(latest_at[freedom.node], group));
      }
      groups.group_of[dof] = group;
      own_group.items.push_back(group);
    }
    own_group.close();
  }
  groups.members = holders(own_group, count(groups.root));
  return groups;
}

Lists<int> groups_of_lists(const Lists<int>& lists, const NodeGroups& groups) {
  Lists<int> cliques;
  std::vector<int> seen_in(groups.root.size(), -1);
  for (int e = 0; e < lists.size(); ++e) {
    for (const int dof : lists[e])
      if (const int group = groups.group_of[dof]; std::exchange(seen_in[group], e) != e)
        cliques.items.push_back(group);
    cliques.close();
  }
  return cliques;
}

}  // namespace

Numbering number_equations(const System& system) {
  Elimination elimination = eliminate_ties(system);
  Numbering numbering{.expansion = std::move(elimination.expansion),
                      .nearly_repeated = std::move(elimination.nearly_repeated)};
  Lists<int>& lists = numbering.equations_of = independent_freedoms(system, numbering.expansion);
  const NodeGroups groups = group_by_node(system, numbering.expansion, lists);

  std::vector<int> order = fill_reducing_order(groups_of_lists(lists, groups), count(groups.root));
  std::ranges::stable_sort(order, {}, [&](int group) { return groups.root[group]; });

  std::vector<int> equation_of(system.freedoms.size(), -1);
  for (int root = -1; const int group : order) {
    if (std::exchange(root, groups.root[group]) != groups.root[group])
      numbering.block_starts.push_back(equation_count(numbering));
    for (const int dof : groups.members[group]) {
      equation_of[dof] = equation_count(numbering);
      numbering.dof_of.push_back(dof);
    }
  }
  numbering.block_starts.push_back(equation_count(numbering));
  for (int g = 0; g < count(system.grounds); ++g)
    equation_of[system.grounds[g].dof] = equation_count(numbering) + g;

  for (Term& t : numbering.expansion.items) t.dof = equation_of[t.dof];
  for (int& dof : lists.items) dof = equation_of[dof];
  for (int e = 0; e < lists.size(); ++e)
    std::sort(lists.items.begin() + lists.starts[e], lists.items.begin() + lists.starts[e + 1]);
  return numbering;
}

Eigen::MatrixXd expand(const Numbering& numbering, const Eigen::MatrixXd& values) {
  Eigen::MatrixXd all(numbering.expansion.size(), values.cols());
  parallel_for(static_cast<int>(values.cols()), [&](int column) {
    all.col(column).setZero();
    for (int dof = 0; dof < all.rows(); ++dof)
      for (const auto& [equation, factor] : numbering.expansion[dof])
        if (equation < values.rows()) all(dof, column) += factor * values(equation, column);
  });
  return all;
}

Eigen::MatrixXd gather(const Numbering& numbering, int first, int rows,
                       const Eigen::MatrixXd& forces) {
  Eigen::MatrixXd sums(rows, forces.cols());
  parallel_for(static_cast<int>(forces.cols()), [&](int column) {
    sums.col(column).setZero();
    for (int dof = 0; dof < forces.rows(); ++dof)
      if (forces(dof, column) != 0)
        for (const auto& [equation, factor] : numbering.expansion[dof])
          if (equation >= first && equation < first + rows)
            sums(equation - first, column) += factor * forces(dof, column);
  });
  return sums;
}

}  // namespace floorfem::solver
