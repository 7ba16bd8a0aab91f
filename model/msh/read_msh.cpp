// Turns a mesh file's elements into cells and groups.
#include "model/msh/read_msh.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/msh/plan.hpp"
#include "model/msh/sections.hpp"

namespace floorfem::model {
namespace {

constexpr size_t most_msh_bytes = size_t{256} << 20U;

/// Turns the file's elements into cells and groups, numbering nodes as they are first used.
class MshImport {
 public:
  MshImport(const MshSections& file, const MshCursor& cursor, double scale)
      : file_(file), cursor_(cursor), scale_(scale) {}

  void add_cell(const MshSections::Element& element) {
    ImportedMesh::Cell cell{nodes_of(element)};
    const int n = corner_count(cell);
    Polygon corners;
    for (int k = 0; k < n; ++k) corners.push_back(mesh_.nodes[cell.nodes[k]]);
    double longest = 0;
    double shortest = distance(corners[0], corners[n - 2]);
    for (const Segment& side : sides(corners)) {
      longest = std::max(longest, length(side));
      shortest = std::min(shortest, length(side));
    }
    if (std::min(shortest * longest, std::abs(area(corners))) <= same_place * longest)
      cursor_.refuse_at(element.position,
                        "this cell has no area, or two corners in one place; check the mesh and "
                        "its unit, and that it lies in the x-y plane");
    if (area(corners) < 0) {
      const auto first = cell.nodes.begin();
      std::reverse(first + 1, first + n);
      if (count(cell.nodes) > n) std::reverse(first + n, first + 2 * n);
    }
    // MSH 2.2 repeats a cell for each physical group that it is in.
    std::array<int, 4> key{-1, -1, -1, -1};
    std::copy_n(cell.nodes.begin(), n, key.begin());
    std::sort(key.begin(), key.end());
    if (cells_seen_.insert(key).second) mesh_.cells.push_back(std::move(cell));
  }

  void add_to_groups(const MshSections::Element& element) {
    const auto tags = file_.physical_tags.find(element.entity);
    if (tags == file_.physical_tags.end() || tags->second.empty()) return;
    const std::vector<int> nodes = nodes_of(element);
    if (element.dimension == 1 &&
        distance(mesh_.nodes[nodes[0]], mesh_.nodes[nodes[1]]) <= same_place)
      cursor_.refuse_at(element.position, "this line has no length");
    for (const MshSections::Tag tag : tags->second) {
      ImportedMesh::Group& group = groups_[group_name(element.dimension, tag)];
      if (const std::string digits = std::to_string(tag);
          file_.names.contains({element.dimension, tag}) &&
          std::ranges::count(group.tags, digits) == 0)
        group.tags.push_back(digits);
      if (element.dimension == 1) {
        group.edges.push_back({nodes[0], nodes[1]});
      } else {
        group.points.push_back(nodes[0]);
      }
    }
  }

  ImportedMesh take(const std::string& name) {
    mesh_.file = name;
    for (auto& [title, group] : groups_) {
      group.name = title;
      std::sort(group.points.begin(), group.points.end());
      group.points.erase(std::unique(group.points.begin(), group.points.end()), group.points.end());
      mesh_.groups.push_back(std::move(group));
    }
    return std::move(mesh_);
  }

 private:
  std::vector<int> nodes_of(const MshSections::Element& element) {
    std::vector<int> nodes;
    for (const MshSections::Tag tag : element.nodes) {
      const auto [entry, is_new] = index_of_.try_emplace(tag, count(mesh_.nodes));
      nodes.push_back(entry->second);
      if (!is_new) continue;
      const auto node = file_.nodes.find(tag);
      if (node == file_.nodes.end())
        cursor_.refuse_at(element.position, fmt::format("node {} is not in $Nodes", tag));
      const auto [x, y, z] = node->second;
      if (mesh_.nodes.empty()) level_ = z;
      constexpr double flat_within = 1e-4;  // metres: what an export rounds z to
      if (std::abs(z - level_) * scale_ > flat_within)
        cursor_.refuse_at(element.position,
                          fmt::format("node {} has z = {}, and others have z = {}; draw the plan "
                                      "flat, in the x-y plane",
                                      tag, z, level_));
      mesh_.nodes.push_back({scale_ * x, scale_ * y});
    }
    return nodes;
  }

  /// Points and curves count their tags apart, so a bare tag that both use means the curves.
  /// The curves are therefore added first.
  std::string group_name(int dimension, MshSections::Tag tag) const {
    if (const auto name = file_.names.find({dimension, tag}); name != file_.names.end())
      return name->second;
    const std::string digits = std::to_string(tag);
    const auto taken = groups_.find(digits);
    const bool clashes = dimension == 0 && taken != groups_.end() && !taken->second.edges.empty();
    return (clashes ? "point " : "") + digits;
  }

  const MshSections& file_;
  const MshCursor& cursor_;
  double scale_;
  double level_ = 0;
  ImportedMesh mesh_;
  std::unordered_map<MshSections::Tag, int> index_of_;
  std::set<std::array<int, 4>> cells_seen_;
  std::map<std::string, ImportedMesh::Group> groups_;
};

}  // namespace

MeshedPlan parse_msh(std::string_view bytes, const std::string& name, double scale) {
  MshCursor cursor(bytes, name);
  const MshSections file = read_msh_sections(cursor);
  MshImport builder(file, cursor, scale);
  for (const auto& element : file.elements)
    if (element.dimension == 2) builder.add_cell(element);
  for (const int dimension : {1, 0})
    for (const auto& element : file.elements)
      if (element.dimension == dimension) builder.add_to_groups(element);
  ImportedMesh mesh = builder.take(name);
  if (mesh.cells.empty())
    throw InputError(name +
                     ": it holds no triangles or quadrilaterals; once a model has physical groups "
                     "Gmsh saves these alone, so give the surface one too");
  return plan_of(std::move(mesh));
}

MeshedPlan read_msh(const std::string& path, double scale) {
  return parse_msh(read_bytes(path, most_msh_bytes), path, scale);
}

}  // namespace floorfem::model
