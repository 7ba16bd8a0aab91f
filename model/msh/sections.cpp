// Reads the sections of MSH 2.2 and 4.1.
#include "model/msh/sections.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "model/limits.hpp"

namespace floorfem::model {
namespace {

using MshTag = MshSections::Tag;

/// More than a mesh within the limit on freedoms has.
constexpr size_t most_msh_entries = limits::freedoms / 2;

struct MshType {
  int code = 0, dimension = 0, nodes = 0;
};

MshType msh_type(MshCursor& cursor) {
  constexpr std::array<MshType, 8> known{
      {{15, 0, 1}, {1, 1, 2}, {8, 1, 3}, {2, 2, 3}, {9, 2, 6}, {3, 2, 4}, {16, 2, 8}, {10, 2, 9}}};
  const MshTag code = cursor.integer("an element type");
  for (const MshType& type : known)
    if (type.code == code) return type;
  cursor.refuse(
      fmt::format("element type {} is not a point, line, triangle or quadrilateral of first or "
                  "second order; mesh the plan as a surface (gmsh -2, with -order 1 or 2)",
                  code));
}

void check_msh_room(const MshCursor& cursor, size_t present, MshTag coming, const char* what) {
  if (present + cursor.checked_count(coming) > most_msh_entries)
    cursor.refuse(fmt::format("the limit is {} {}; use a coarser mesh", most_msh_entries, what));
}

/// Returns true for MSH 4.1, false for 2.2.
bool read_msh_format(MshCursor& cursor) {
  std::string_view first = cursor.word();
  if (first.starts_with("\xEF\xBB\xBF")) first.remove_prefix(3);
  if (first == "$Comments") {
    cursor.skip_to("$MeshFormat");
    first = cursor.word();
  }
  if (first != "$MeshFormat")
    cursor.refuse("this is no Gmsh mesh: it does not start with $MeshFormat; save it as MSH 4.1");
  const std::string_view version = cursor.word();
  const bool modern = version == "4.1";
  if (!modern && version != "2" && !version.starts_with("2."))
    cursor.refuse(fmt::format("MSH version \"{}\" is not read; save the mesh as version 4.1 or 2.2",
                              printable_excerpt(version)));
  const MshTag binary = cursor.text_integer("0 for ASCII or 1 for binary");
  const MshTag size = cursor.text_integer("the size of a number");
  if (binary != 0) {
    if (size != 8 && (size != 4 || !modern))
      cursor.refuse("binary numbers of this size are not read; save the mesh as ASCII");
    cursor.rest_of_line();
    cursor.start_binary(static_cast<int>(size));
  }
  if (cursor.word() != "$EndMeshFormat") cursor.refuse("expected $EndMeshFormat");
  return modern;
}

void read_msh_names(MshCursor& cursor, MshSections& file) {
  for (auto n = cursor.checked_count(cursor.text_integer("the number of names")); n > 0; --n) {
    const MshTag dimension = cursor.text_integer("a dimension");
    const MshTag tag = cursor.text_integer("a physical tag");
    std::string_view name = cursor.rest_of_line();
    if (name.size() >= 2 && name.front() == '"' && name.back() == '"')
      name = name.substr(1, name.size() - 2);
    if (!name.empty()) file.names[{dimension, tag}] = name;
  }
}

void read_msh_entities(MshCursor& cursor, MshSections& file) {
  std::array<MshTag, 4> counts{};
  for (MshTag& n : counts) {
    n = cursor.size("a number of entities");
    check_msh_room(cursor, 0, n, "entities");
  }
  for (int dimension = 0; dimension < 4; ++dimension)
    for (auto n = counts[dimension]; n > 0; --n) {
      std::vector<MshTag>& tags = file.physical_tags[{dimension, cursor.integer("an entity tag")}];
      for (int i = 0; i < (dimension == 0 ? 3 : 6); ++i) cursor.real("a coordinate");
      for (auto k = cursor.checked_count(cursor.size("a number of physical tags")); k > 0; --k) {
        tags.push_back(std::abs(cursor.integer("a physical tag")));
        if (tags.size() > 100) cursor.refuse("an entity may be in at most 100 physical groups");
      }
      if (dimension > 0)
        for (auto k = cursor.checked_count(cursor.size("a number of boundaries")); k > 0; --k)
          cursor.integer("an entity tag");
    }
}

void read_msh_node(MshCursor& cursor, MshSections& file, MshTag tag) {
  std::array<double, 3> xyz{};
  for (double& value : xyz) {
    value = cursor.real("a coordinate");
    if (!(std::abs(value) < 1e12))
      cursor.refuse(fmt::format("node {} has the coordinate {}", tag, value));
  }
  if (!file.nodes.emplace(tag, xyz).second)
    cursor.refuse(fmt::format("node {} is given twice", tag));
}

/// The count that opens a section of MSH 2.2 is text, in a binary file too.
MshTag old_msh_count(MshCursor& cursor, size_t present, const char* what) {
  const MshTag n = cursor.text_integer("a number of entries");
  check_msh_room(cursor, present, n, what);
  if (cursor.is_binary()) cursor.rest_of_line();
  return n;
}

void read_old_msh_nodes(MshCursor& cursor, MshSections& file) {
  for (auto n = old_msh_count(cursor, file.nodes.size(), "nodes"); n > 0; --n)
    read_msh_node(cursor, file, cursor.integer("a node tag"));
}

/// After its coordinates, a node has its entity and its parameters on a curve or a surface.
void read_parametric_nodes(MshCursor& cursor, MshSections& file) {
  for (auto n = old_msh_count(cursor, file.nodes.size(), "nodes"); n > 0; --n) {
    read_msh_node(cursor, file, cursor.integer("a node tag"));
    const MshTag dimension = cursor.integer("a dimension");
    cursor.integer("an entity tag");
    for (MshTag i = 0; dimension < 3 && i < dimension; ++i) cursor.real("a parameter");
  }
}

void read_old_msh_elements(MshCursor& cursor, MshSections& file) {
  // A binary file gives the type and the number of tags once for a block of elements.
  MshType type;
  MshTag tags = 0;
  MshTag left_in_block = 0;
  for (auto n = old_msh_count(cursor, file.elements.size(), "elements"); n > 0; --n) {
    if (cursor.is_binary() && left_in_block-- <= 0) {
      type = msh_type(cursor);
      left_in_block = cursor.checked_count(cursor.integer("a number of elements")) - 1;
      tags = cursor.checked_count(cursor.integer("a number of tags"));
    }
    cursor.integer("an element tag");
    MshSections::Element element{.position = cursor.position()};
    if (!cursor.is_binary()) {
      type = msh_type(cursor);
      tags = cursor.checked_count(cursor.integer("a number of tags"));
    }
    const MshTag physical = tags > 0 ? cursor.integer("a physical tag") : 0;
    for (MshTag i = 1; i < tags; ++i) cursor.integer("a tag");
    for (int i = 0; i < type.nodes; ++i) element.nodes.push_back(cursor.integer("a node tag"));
    element.dimension = type.dimension;
    element.entity = {type.dimension, physical};
    if (physical != 0) file.physical_tags[element.entity] = {physical};
    file.elements.push_back(std::move(element));
  }
}

/// The number of blocks. The totals that follow it say nothing that the blocks do not.
MshTag msh_block_count(MshCursor& cursor) {
  const MshTag blocks = cursor.checked_count(cursor.size("a number of blocks"));
  for (int i = 0; i < 3; ++i) cursor.size("a count or a tag");
  return blocks;
}

void read_msh_nodes(MshCursor& cursor, MshSections& file) {
  for (auto block = msh_block_count(cursor); block > 0; --block) {
    const MshTag dimension = cursor.integer("a dimension");
    cursor.integer("an entity tag");
    const bool parametric = cursor.integer("0 or 1") != 0;
    const MshTag n = cursor.size("a number of nodes");
    check_msh_room(cursor, file.nodes.size(), n, "nodes");
    std::vector<MshTag> tags(n);
    for (MshTag& tag : tags) tag = cursor.size("a node tag");
    for (const MshTag tag : tags) {
      read_msh_node(cursor, file, tag);
      for (MshTag i = 0; parametric && i < dimension; ++i) cursor.real("a parameter");
    }
  }
}

void read_msh_elements(MshCursor& cursor, MshSections& file) {
  for (auto block = msh_block_count(cursor); block > 0; --block) {
    const MshTag dimension = cursor.integer("a dimension");
    const MshTag entity = cursor.integer("an entity tag");
    const MshType type = msh_type(cursor);
    MshTag n = cursor.size("a number of elements");
    check_msh_room(cursor, file.elements.size(), n, "elements");
    for (; n > 0; --n) {
      cursor.size("an element tag");
      MshSections::Element element{type.dimension, {dimension, entity}, {}, cursor.position()};
      for (int i = 0; i < type.nodes; ++i) element.nodes.push_back(cursor.size("a node tag"));
      file.elements.push_back(std::move(element));
    }
  }
}

}  // namespace

MshSections read_msh_sections(MshCursor& cursor) {
  const bool modern = read_msh_format(cursor);
  MshSections file;
  for (std::string_view name = cursor.word(); !name.empty(); name = cursor.word()) {
    if (name.front() != '$' || name.size() > 100)
      cursor.refuse(fmt::format("expected a section such as $Nodes, but found \"{}\"",
                                printable_excerpt(name)));
    const std::string end = "$End" + std::string(name.substr(1));
    cursor.rest_of_line();
    if (name == "$PhysicalNames") {
      read_msh_names(cursor, file);
    } else if (name == "$Entities" && modern) {
      read_msh_entities(cursor, file);
    } else if (name == "$PartitionedEntities") {
      cursor.refuse("the mesh is partitioned; save it without partitions");
    } else if (name == "$Nodes") {
      (modern ? read_msh_nodes : read_old_msh_nodes)(cursor, file);
    } else if (name == "$ParametricNodes") {
      read_parametric_nodes(cursor, file);
    } else if (name == "$Elements") {
      (modern ? read_msh_elements : read_old_msh_elements)(cursor, file);
    } else {
      cursor.skip_to(end);
    }
    if (const std::string_view found = cursor.word(); found != end)
      cursor.refuse(fmt::format("expected {}, but found \"{}\"; a count in this section is wrong",
                                printable_excerpt(end), printable_excerpt(found)));
  }
  return file;
}

}  // namespace floorfem::model
