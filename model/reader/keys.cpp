// Reads names, sizes and lines, and words the faults in them.
#include "model/reader/keys.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"

namespace floorfem::model::reader {

std::string_view one_of(const Table& table, Keys keys, std::string_view how_to_choose) {
  std::vector<std::string_view> given;
  for (const std::string_view key : keys)
    if (table.has(key)) given.push_back(key);
  if (given.size() == 1) return given[0];
  if (given.empty())
    table.fault("", how_to_choose);
  else
    table.fault(given[1], fmt::format("this cannot stand beside {}; {}", given[0], how_to_choose));
  return {};
}

void refuse_keys(const Table& table, Keys keys, std::string_view reason) {
  for (const std::string_view key : keys)
    if (table.has(key)) table.fault(key, fmt::format("{}; take it out", reason));
}

bool within_limit(const Table& table, std::string_view key, size_t number, size_t limit,
                  std::string_view things) {
  if (number > limit)
    table.fault(key, fmt::format("this makes {} {}; the limit is {}", number, things, limit));
  return number <= limit;
}

bool says_rigid(const Table& table, std::string_view key) {
  const Node* given = table.node(key);
  return given != nullptr && lowercase(trim(given->text)) == "rigid";
}

std::string read_name(const Table& table, std::string_view key, std::string fallback) {
  const std::optional<std::string> given = table.optional_text(key);
  if (!given) return fallback;
  const std::string_view name = trim(*given);
  if (!name.empty() && name.size() <= 200 && name.find_first_of("\n\t") == std::string_view::npos)
    return std::string(name);
  table.fault(key, "a name is one line of 1 to 200 characters");
  return fallback;
}

std::vector<std::string> read_names(const std::vector<Table>& tables, std::string_view kind) {
  std::vector<std::string> names;
  for (const Table& table : tables) {
    std::string name = read_name(table, "name", fmt::format("{} {}", kind, names.size() + 1));
    if (const auto same = std::ranges::find(names, name); same != names.end())
      table.fault("name", fmt::format("{} is already the name of the {} on line {}; choose another",
                                      in_quotes(name), kind, tables[same - names.begin()].line()));
    names.push_back(std::move(name));
  }
  return names;
}

std::optional<int> find_named(const Table& table, std::string_view key, const std::string& name,
                              const std::vector<std::string>& names, std::string_view kind) {
  const auto found = std::ranges::find(names, trim(name));
  if (found != names.end()) return static_cast<int>(found - names.begin());
  table.fault(key, fmt::format("there is no {} {}; {}", kind, in_quotes(name), offer(name, names)));
  return std::nullopt;
}

std::string offer(std::string_view name, const std::vector<std::string>& names) {
  if (names.empty()) return "there is none at all";
  if (const auto nearest = nearest_word(name, names))
    return fmt::format("did you mean {}?", in_quotes(*nearest));
  std::vector<std::string> quoted;
  for (const std::string& known : names)
    if (quoted.size() < 12) quoted.push_back(in_quotes(known));
  return "write " + word_list(quoted, "or");
}

void expect_usual(const Table& table, std::string_view key, double value,
                  const Dimension& dimension, Range usual, std::string_view advice) {
  const double size = std::abs(value);
  if (size == 0 || (size >= usual.from && size <= usual.to) || !table.has(key)) return;
  const bool low = size < usual.from;
  table.warn(key, fmt::format("{} is implausibly {} ({} {} is usual); {}",
                              format_quantity(value, dimension), low ? "small" : "large",
                              low ? "at least" : "at most",
                              format_quantity(low ? usual.from : usual.to, dimension, 2), advice));
}

double read_size(const Table& table, std::string_view key, Range usual) {
  const double size = table.quantity(key, dim::size, Sign::positive);
  if (size > 0 && size < limits::least_size) {
    table.fault(key, fmt::format("{} is below the limit of {}; check the unit",
                                 format_quantity(size, dim::size),
                                 format_quantity(limits::least_size, dim::size)));
    return 0;
  }
  expect_usual(table, key, size, dim::size, usual);
  return size;
}

std::string metres(double length) { return format_quantity(length, dim::length); }

std::string written(Point p) { return fmt::format("({}, {})", metres(p.x), metres(p.y)); }

std::string written(const Box& box) {
  return fmt::format("x = {:g} to {}, y = {:g} to {}", box.x.from, metres(box.x.to), box.y.from,
                     metres(box.y.to));
}

std::optional<Segment> read_segment(const Table& table) {
  const Node* given = table.node("line");
  if (given == nullptr) return std::nullopt;
  if (given->children.size() != 2 || given->children[0].node->children.empty()) {
    table.fault("line", R"(a line is two points, as in [["0 m", "0 m"], ["4 m", "3 m"]])");
    return std::nullopt;
  }
  const std::vector<Point> ends = table.points("line");
  if (ends.empty()) return std::nullopt;
  if (distance(ends[0], ends[1]) > limits::least_size) return Segment{ends[0], ends[1]};
  table.fault("line", "the line has no length; give two different points");
  return std::nullopt;
}

std::optional<Segment> read_line(const Table& table, const Box& extent) {
  if (table.has("line")) {
    refuse_keys(table, {"x", "y"}, "line already says where");
    return read_segment(table);
  }
  const auto is_one_value = [&](std::string_view key) {
    return table.has(key) && table.node(key)->type != Node::Type::array;
  };
  const bool fixed_x = is_one_value("x");
  if (fixed_x == is_one_value("y")) {
    table.fault(table.has("x")   ? "x"
                : table.has("y") ? "y"
                                 : "",
                "a line is given by one value of x or of y (and, if it is not to run right "
                "through the floor, a range of the other), or by line = [[x, y], [x, y]]");
    return std::nullopt;
  }
  const std::optional<double> at = table.optional_quantity(fixed_x ? "x" : "y", dim::length);
  const std::string_view other = fixed_x ? "y" : "x";
  const std::optional<Range> along = table.has(other) ? table.range(other)
                                     : fixed_x        ? extent.y
                                                      : extent.x;
  if (!at || !along) return std::nullopt;
  if (fixed_x) return Segment{{*at, along->from}, {*at, along->to}};
  return Segment{{along->from, *at}, {along->to, *at}};
}

bool is_stated_as(const Table& table, std::string_view key, const Dimension& dimension) {
  try {
    return table.has(key) &&
           parse_quantity(table.node(key)->text).dimension.exponents == dimension.exponents;
  } catch (const InputError&) {
    return false;
  }
}

std::vector<double> read_lengths(const Table& table, std::string_view key, double far_end) {
  const Node& given = *table.node(key);
  if (given.type == Node::Type::array && given.children.empty())
    table.fault(key, "the list is empty; give at least one value");
  if (given.type != Node::Type::table) return table.quantities(key, dim::length);
  const Table series = table.table(key);
  if (series.has("unit") || series.has("values")) {
    series.require("values", "[150, 450, 750]");
    std::vector<double> values = series.quantities("values", dim::number);
    const double unit = read_length_unit(series);
    for (double& value : values) value *= unit;
    if (std::ranges::any_of(values,
                            [](double value) { return std::abs(value) > limits::distance; }))
      series.fault("values", fmt::format("a value is past the limit of {} m; check the unit",
                                         limits::distance));
    return series.sound() ? values : std::vector<double>{};
  }
  const double from = series.quantity("from", dim::length);
  const double every = read_size(series, "every", {0.05, 20});
  const double to = series.quantity_or("to", dim::length, std::max(far_end, from));
  if (to < from) series.fault("to", "this lies before `from`");
  if (!series.sound()) return {};
  const auto number = static_cast<size_t>((to - from + same_place) / every) + 1;
  if (!within_limit(series, "every", number, limits::ribs, "ribs or other members")) return {};
  std::vector<double> values(number);
  for (size_t i = 0; i < number; ++i) values[i] = from + static_cast<double>(i) * every;
  return values;
}

double read_length_unit(const Table& table) {
  if (!table.require("unit", "\"mm\"")) return 1;
  try {
    return unit_factor(table.text("unit"), dim::length);
  } catch (const InputError& error) {
    table.fault("unit", error.what());
    return 1;
  }
}

}  // namespace floorfem::model::reader
