// Ways of reading keys that several tables of the model file share.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/document/table.hpp"
#include "model/floor.hpp"

namespace floorfem::model::reader {

using Keys = std::initializer_list<std::string_view>;

/// The one of these keys that the table has. With none or several it is a fault, and empty.
std::string_view one_of(const Table& table, Keys keys, std::string_view how_to_choose);
/// A fault, with this reason, for each of these keys that the table has.
void refuse_keys(const Table& table, Keys keys, std::string_view reason);
/// A fault if there are more things than the limit.
bool within_limit(const Table& table, std::string_view key, size_t number, size_t limit,
                  std::string_view things);
bool says_rigid(const Table& table, std::string_view key);

/// Whether the key's unit is of this dimension. A fault in it is left to the getter.
bool is_stated_as(const Table& table, std::string_view key, const Dimension& dimension);

/// Under a key that is there: a list, { unit, values }, or { from, every, to }, where `to` is
/// `far_end` unless given.
std::vector<double> read_lengths(const Table& table, std::string_view key, double far_end);
/// `unit`, in metres.
double read_length_unit(const Table& table);

/// A name of one line, or the fallback.
std::string read_name(const Table& table, std::string_view key, std::string fallback);
/// The `name` of each table, or "KIND N" where it has none. Equal names are a fault.
std::vector<std::string> read_names(const std::vector<Table>& tables, std::string_view kind);
/// The place of a name in a list; otherwise a fault that offers the nearest.
std::optional<int> find_named(const Table& table, std::string_view key, const std::string& name,
                              const std::vector<std::string>& names, std::string_view kind);
/// "did you mean ...?" or "there are ...".
std::string offer(std::string_view name, const std::vector<std::string>& names);

/// Warns of a stated value outside the usual range. Zero is taken as meant.
void expect_usual(const Table& table, std::string_view key, double value,
                  const Dimension& dimension, Range usual,
                  std::string_view advice = "check the number and its unit");
/// A thickness, width or spacing that has to be there.
double read_size(const Table& table, std::string_view key, Range usual);

std::string metres(double length);
std::string written(Point p);
std::string written(const Box& box);

/// `line = [[x, y], [x, y]]`.
std::optional<Segment> read_segment(const Table& table);
/// `line`; or one value of `x` or `y`, with a range of the other or else right through `extent`.
std::optional<Segment> read_line(const Table& table, const Box& extent);

}  // namespace floorfem::model::reader
