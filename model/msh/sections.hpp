// The sections of a mesh file, still in the file's own tags and units.
#pragma once

#include <array>
#include <map>
#include <unordered_map>
#include <vector>

#include "model/msh/cursor.hpp"

namespace floorfem::model {

struct MshSections {
  using Tag = std::int64_t;
  /// A dimension and a tag, which together name an entity or a physical group.
  using DimTag = std::pair<Tag, Tag>;
  struct Element {
    int dimension = 0;
    DimTag entity;
    std::vector<Tag> nodes;
    size_t position = 0;  ///< in the file, for messages
  };

  std::unordered_map<Tag, std::array<double, 3>> nodes;
  std::vector<Element> elements;
  /// The physical tags of each entity. In MSH 2.2, each physical group stands as an entity.
  std::map<DimTag, std::vector<Tag>> physical_tags;
  std::map<DimTag, std::string> names;
};

MshSections read_msh_sections(MshCursor& cursor);

}  // namespace floorfem::model
