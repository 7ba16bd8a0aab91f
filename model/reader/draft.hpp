// A floor while it is being read, and the readers of its tables.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/document/table.hpp"
#include "model/floor.hpp"
#include "model/geometry/snap.hpp"
#include "model/reader/library.hpp"

namespace floorfem::model::reader {

/// What the file calls a panel's members.
struct MemberNames {
  std::vector<std::string> layers, rib_groups;
  std::vector<int> group_of_rib;
};

struct Draft {
  const Document& document;
  Library library;
  Floor floor;
  std::vector<std::string> panel_names;
  std::vector<MemberNames> members;  ///< for each panel
  /// Every outline is sound. Until then nothing is called off the floor, which would only echo a
  /// fault that has been reported.
  bool plan_known = false;
  Box extent{{0, 1}, {0, 1}};
  /// Of the floor and of each panel before snapping. Lines that run right through reach this far.
  Box typed_extent = extent;
  std::vector<std::optional<Box>> typed_bounds;
  Snapping snapping;
  size_t corners = 0, ribs = 0;
  double connectors = 0;
};

void read_panels(const Table& root, Draft& draft);
/// The outline and the openings. After a fault the outline is empty.
void read_plan(const Table& table, Draft& draft, Panel& panel);
/// With every outline read: finds draft.snapping, and moves the outlines by it.
void snap_plan(Draft& draft);
/// The centre lines of one [[panel.ribs]], as typed and before anything cuts them.
std::vector<Segment> typed_rib_lines(const Table& table, const std::optional<Box>& panel_bounds);
/// `layers`, or a `layup` in their place.
void read_layers(const Table& panel_table, Draft& draft, Panel& panel, MemberNames& names);
/// `lower_flange`, once the ribs are read.
void read_flange(const Table& panel_table, Draft& draft, Panel& panel);
void read_ribs(const Table& panel_table, Draft& draft, Panel& panel, MemberNames& names);

/// `connector`, `spacing`, `gap`, `zones` and `positions`. The zones are given by ranges under
/// `zone_key`, and come back in those coordinates.
Connection read_connection(const Table& table, Draft& draft, std::string_view zone_key,
                           std::optional<Range> reach, const Joined& joined);
/// The connection of a member that covers `along` of those coordinates, in so many rows.
Connection place_connection(const Table& table, Draft& draft, Connection connection, Range along,
                            double rows);

void read_supports(const Table& root, Draft& draft);
/// The places of one [[column]] and the lines of one [[beam]], as typed.
std::vector<Point> typed_columns(const Table& table, const Box& extent);
std::vector<Segment> typed_beam_lines(const Table& table, const Box& extent);
void read_columns(const Table& root, Draft& draft);
void read_beams(const Table& root, Draft& draft);
/// All but its panels.
Joint read_joint(const Table& table);
/// With all else read: divides the panels that ask for it.
void lay_decks(const Table& root, Draft& draft);
void read_joints(const Table& root, Draft& draft);
void read_loads(const Table& root, Draft& draft);
void read_construction(const Table& root, Draft& draft);
void read_masses(const Table& root, Draft& draft);
/// The strains of a [[load]] that has `strain`, `temperature` or `moisture`, as `kind` says.
std::vector<ImposedStrain> read_strains(const Table& table, std::string_view kind, Draft& draft);

/// `at`, which has to be on a panel. This and the next are snapped.
std::optional<Point> read_place(const Table& table, const Draft& draft);
/// As read_line; some of it has to be on a panel.
std::optional<Segment> read_line_on_floor(const Table& table, const Draft& draft);
/// The same for a point or a line that is already read, with any fault under this key.
std::optional<Point> put_on_floor(const Table& table, std::string_view key, Point at,
                                  const Draft& draft);
std::optional<Segment> put_on_floor(const Table& table, const Segment& line, const Draft& draft);
/// The panel that `panel` names; negative without the key.
int read_panel_choice(const Table& table, const Draft& draft);

}  // namespace floorfem::model::reader
