// The getters of a table, each of which notes its faults.
#include "model/document/table.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/document/reading_state.hpp"
#include "model/limits.hpp"

namespace floorfem::model {
namespace {

/// A value under a key of a table: the key's own, or one inside its list.
struct Stated {
  TableState* table;
  std::string_view key;
  const Node* node;
  std::string places;  ///< ".2" for the second entry of the list
};

void add_fault(TableState* table, std::string_view key, int line, std::string_view message,
               const char* code = "value.invalid") {
  table->reading->faults.push_back({table, std::string(key), line, std::string(message), code});
  for (; table != nullptr; table = table->parent) table->sound = false;
}

std::nullopt_t refuse_value(const Stated& stated, std::string_view message) {
  add_fault(stated.table, stated.key, stated.node->line, message);
  return std::nullopt;
}

bool is_single(const Node& node) {
  return node.type != Node::Type::table && node.type != Node::Type::array;
}

std::string what_is_stated(const Node& node) {
  if (node.type == Node::Type::text) return in_quotes(node.text);
  if (is_single(node)) return node.text;
  return node.type == Node::Type::table ? "a table" : "a list";
}

std::string example_quantity(const Dimension& dimension) {
  if (dimension.unit.empty()) return std::string(dimension.example);
  return fmt::format("\"{} {}\"", dimension.example, dimension.unit);
}

/// The entries of a list, or the one value that stands for it.
std::vector<Stated> entries_of(const Stated& stated) {
  if (stated.node == nullptr) return {};
  if (stated.node->type != Node::Type::array) return {stated};
  std::vector<Stated> entries;
  entries.reserve(stated.node->children.size());
  for (const Node::Child& child : stated.node->children)
    entries.push_back({stated.table, stated.key, child.node.get(),
                       stated.places + '.' + std::to_string(entries.size() + 1)});
  return entries;
}

void note_if_watched(const Stated& stated, const Quantity& quantity) {
  ReadingState& reading = *stated.table->reading;
  if (reading.watch.empty() || reading.watched) return;
  const std::string key = full_key(*stated.table, stated.key, false);
  const bool only_entry =
      stated.places == ".1" && stated.table->node->find(stated.key)->children.size() == 1;
  if (reading.watch == key + stated.places || (only_entry && reading.watch == key))
    reading.watched = quantity;
}

std::optional<double> stated_quantity(const Stated& stated, const Dimension& dimension, Sign sign) {
  const Node& node = *stated.node;
  if (!is_single(node))
    return refuse_value(stated, fmt::format("this is {}, but one value is needed, such as {}",
                                            what_is_stated(node), example_quantity(dimension)));
  double value = 0;
  try {
    value = parse_quantity(node.text, dimension);
  } catch (const InputError& error) {
    return refuse_value(stated, error.what());
  }
  const auto refuse = [&](std::string_view why) {
    return refuse_value(stated, fmt::format("{} {}", what_is_stated(node), why));
  };
  const double size = std::abs(value);
  if (sign == Sign::positive && value <= 0) return refuse("must be greater than zero");
  if (sign == Sign::not_negative && value < 0) return refuse("must not be negative");
  if (dimension.exponents == dim::length.exponents && size > limits::distance)
    return refuse(fmt::format("is past the limit of {} m", limits::distance));
  if (size > limits::magnitude || (size > 0 && size < 1 / limits::magnitude))
    return refuse("is too large or too small to compute with");
  note_if_watched(stated, {value, dimension});
  return value;
}

std::optional<std::pair<double, double>> stated_pair(const Stated& stated,
                                                     const Dimension& dimension,
                                                     std::string_view form) {
  if (stated.node->type != Node::Type::array || stated.node->children.size() != 2)
    return refuse_value(stated, fmt::format("two values are needed here, as {}: [\"0 {}\", {}]",
                                            form, dimension.unit, example_quantity(dimension)));
  const std::vector<Stated> entries = entries_of(stated);
  const auto first = stated_quantity(entries[0], dimension, Sign::any);
  const auto second = stated_quantity(entries[1], dimension, Sign::any);
  if (!first || !second) return std::nullopt;
  return std::pair(*first, *second);
}

std::optional<Point> stated_point(const Stated& stated) {
  const std::vector<Node::Child>& given = stated.node->children;
  const auto is_bare = [](const Node::Child& child) {
    return child.node->type == Node::Type::number;
  };
  if (const auto& survey = stated.table->reading->survey;
      survey && given.size() == 2 && std::ranges::all_of(given, is_bare)) {
    const Point typed = Point{given[0].node->number, given[1].node->number} - survey->origin;
    // What subtracting two large numbers leaves below ten nanometres is not meant.
    const auto in_metres = [&](double value) {
      return std::round(value * survey->unit * 1e8) / 1e8;
    };
    const Point at{in_metres(typed.x), in_metres(typed.y)};
    if (norm(at) <= limits::distance) return at;
    return refuse_value(
        stated, fmt::format("this is over {} m from plan.origin; put that origin near the floor",
                            limits::distance));
  }
  const auto pair = stated_pair(stated, dim::length, "[x, y]");
  if (!pair) return std::nullopt;
  return Point{pair->first, pair->second};
}

std::optional<std::string> stated_text(const Stated& stated) {
  const Node& node = *stated.node;
  if (!is_single(node))
    return refuse_value(
        stated, fmt::format("this is {}, but a text in quotes is needed", what_is_stated(node)));
  if (std::ranges::any_of(node.text, [](unsigned char c) {
        return (c < ' ' && c != '\n' && c != '\t') || c == 0x7F;
      }))
    return refuse_value(stated, "the text holds a control character; take it out");
  return node.text;
}

std::optional<int> stated_choice(const Stated& stated, const std::vector<std::string>& words) {
  const std::optional<std::string> given = stated_text(stated);
  if (!given) return std::nullopt;
  const std::string word = lowercase(trim(*given));
  std::vector<std::string> quoted;
  for (const std::string& known : words) {
    if (lowercase(known) == word) return static_cast<int>(quoted.size());
    quoted.push_back(in_quotes(known));
  }
  return refuse_value(
      stated, fmt::format("{} is not known; write {}", in_quotes(*given), word_list(quoted, "or")));
}

using Form = AskedKey::Form;

/// Null unless the document's keys are being noted.
AskedKey* asked_key(const TableState* table, std::string_view key) {
  AskedKeys* all = table->reading->document.asked_keys();
  if (all == nullptr) return nullptr;
  std::vector<std::string> path{std::string(key)};
  for (const TableState* outer = table; outer->parent != nullptr; outer = outer->parent)
    path.insert(path.begin(), outer->key);
  AskedKey& asked = (*all)[path];
  if (asked.first_key.empty()) asked.first_key = full_key(*table, key, false);
  return &asked;
}

void note_form(const TableState* table, std::string_view key, Form form,
               const Dimension* dimension = nullptr, const std::vector<std::string>& choices = {}) {
  AskedKey* asked = asked_key(table, key);
  if (asked == nullptr) return;
  asked->forms.insert(form);
  asked->choices.insert(choices.begin(), choices.end());
  if (dimension == nullptr || !asked->meaning.empty()) return;
  asked->meaning = dimension->name;
  asked->example = example_quantity(*dimension);
}

TableState* open_table(TableState* parent, std::string_view key, const Node* node, int place) {
  for (TableState* inner : parent->inner)
    if (inner->place == place && inner->key == key) return inner;
  parent->reading->tables.push_back({parent->reading, parent, node, std::string(key), place});
  return parent->inner.emplace_back(&parent->reading->tables.back());
}

}  // namespace

bool Table::exists() const { return state_->node != nullptr; }

bool Table::has(std::string_view key) const { return node(key) != nullptr; }

const Node* Table::node(std::string_view key) const {
  asked_key(state_, key);
  if (!exists()) return nullptr;
  if (std::ranges::find(state_->known, key) == state_->known.end()) state_->known.emplace_back(key);
  return state_->node->find(key);
}

std::vector<std::string> Table::keys() const {
  std::vector<std::string> all;
  if (exists())
    for (const Node::Child& child : state_->node->children) all.push_back(child.key);
  return all;
}

double Table::quantity(std::string_view key, const Dimension& dimension, Sign sign) const {
  if (!has(key)) require(key, example_quantity(dimension));
  return optional_quantity(key, dimension, sign).value_or(0);
}

double Table::quantity_or(std::string_view key, const Dimension& dimension, double fallback,
                          Sign sign) const {
  note_form(state_, key, Form::quantity, &dimension);
  if (has(key)) return optional_quantity(key, dimension, sign).value_or(fallback);
  if (std::isfinite(fallback)) note_if_watched({state_, key}, {fallback, dimension});
  return fallback;
}

std::optional<double> Table::optional_quantity(std::string_view key, const Dimension& dimension,
                                               Sign sign) const {
  note_form(state_, key, Form::quantity, &dimension);
  const Node* given = node(key);
  if (given == nullptr) return std::nullopt;
  return stated_quantity({state_, key, given}, dimension, sign);
}

std::vector<double> Table::quantities(std::string_view key, const Dimension& dimension,
                                      Sign sign) const {
  note_form(state_, key, Form::list, &dimension);
  std::vector<double> values;
  for (const Stated& entry : entries_of({state_, key, node(key)}))
    if (const auto value = stated_quantity(entry, dimension, sign)) values.push_back(*value);
  return values;
}

std::optional<Range> Table::range(std::string_view key, const Dimension& dimension) const {
  note_form(state_, key, Form::list, &dimension);
  const Stated stated{state_, key, node(key)};
  if (stated.node == nullptr) return std::nullopt;
  const auto pair = stated_pair(stated, dimension, "[from, to]");
  if (!pair) return std::nullopt;
  const auto [from, to] = *pair;
  if (to - from <= (dimension.exponents == dim::length.exponents ? limits::least_size : 0))
    return refuse_value(
        stated, fmt::format("the range runs from {} to {}; its second value must be the greater",
                            format_quantity(from, dimension), format_quantity(to, dimension)));
  return Range{from, to};
}

std::optional<Point> Table::point(std::string_view key) const {
  note_form(state_, key, Form::list, &dim::length);
  if (!has(key)) return std::nullopt;
  return stated_point({state_, key, node(key)});
}

std::vector<Point> Table::points(std::string_view key) const {
  note_form(state_, key, Form::list, &dim::length);
  const std::vector<Stated> entries = entries_of({state_, key, node(key)});
  std::vector<Point> all;
  for (const Stated& entry : entries)
    if (const auto p = stated_point(entry)) all.push_back(*p);
  if (all.size() < entries.size()) all.clear();
  return all;
}

std::optional<int> Table::integer(std::string_view key, int least, int most) const {
  note_form(state_, key, Form::integer);
  const Stated stated{state_, key, node(key)};
  if (stated.node == nullptr) return std::nullopt;
  const std::optional<double> value = try_number(stated.node->text);
  if (!value || *value != std::round(*value) || *value < least || *value > most)
    return refuse_value(stated,
                        fmt::format("this is {}, but a whole number from {} to the limit of {} is "
                                    "needed",
                                    what_is_stated(*stated.node), least, most));
  return static_cast<int>(*value);
}

bool Table::flag(std::string_view key, bool fallback) const {
  note_form(state_, key, Form::flag);
  const Node* given = node(key);
  if (given == nullptr) return fallback;
  const std::string word = lowercase(given->text);
  if (word == "true" || word == "false") return word == "true";
  fault(key, fmt::format("this is {}, but true or false is needed", what_is_stated(*given)));
  return fallback;
}

std::string Table::text(std::string_view key) const {
  require(key, "\"...\"");
  return optional_text(key).value_or("");
}

std::optional<std::string> Table::optional_text(std::string_view key) const {
  note_form(state_, key, Form::text);
  if (!has(key)) return std::nullopt;
  return stated_text({state_, key, node(key)});
}

std::vector<std::string> Table::texts(std::string_view key) const {
  note_form(state_, key, Form::list);
  std::vector<std::string> all;
  for (const Stated& entry : entries_of({state_, key, node(key)}))
    if (auto given = stated_text(entry)) all.push_back(std::move(*given));
  return all;
}

std::optional<int> Table::choice(std::string_view key,
                                 const std::vector<std::string>& words) const {
  note_form(state_, key, Form::text, nullptr, words);
  if (!has(key)) return std::nullopt;
  return stated_choice({state_, key, node(key)}, words);
}

std::vector<int> Table::choices(std::string_view key, const std::vector<std::string>& words) const {
  note_form(state_, key, Form::list, nullptr, words);
  std::vector<int> all;
  for (const Stated& entry : entries_of({state_, key, node(key)}))
    if (const auto chosen = stated_choice(entry, words)) all.push_back(*chosen);
  return all;
}

Table Table::table(std::string_view key) const {
  note_form(state_, key, Form::table);
  const Node* given = node(key);
  if (given != nullptr && given->type != Node::Type::table) {
    fault(key, fmt::format("this is {}, but one table is needed, under the heading [{}]",
                           what_is_stated(*given), full_key(*state_, key, true)));
    given = nullptr;
  }
  return Table(open_table(state_, key, given, 0));
}

std::vector<Table> Table::tables(std::string_view key) const {
  note_form(state_, key, Form::tables);
  std::vector<Table> all;
  int place = 0;
  for (const Stated& entry : entries_of({state_, key, node(key)})) {
    if (!entry.places.empty()) ++place;
    if (entry.node->type == Node::Type::table)
      all.push_back(Table(open_table(state_, key, entry.node, place)));
    else
      refuse_value(entry, fmt::format("this is {}, but tables are needed, each as {{ key = value }}"
                                      " or under a heading in double brackets",
                                      what_is_stated(*entry.node)));
  }
  return all;
}

bool Table::require(std::string_view key, std::string_view example) const {
  if (has(key)) return true;
  add_fault(state_, key, line(), fmt::format("missing; add it, as in {} = {}", key, example),
            missing_key_code);
  return false;
}

void Table::fault(std::string_view key, std::string_view message) const {
  const Node* given = key.empty() ? nullptr : node(key);
  add_fault(state_, key, given != nullptr ? given->line : line(), message);
}

void Table::warn(std::string_view key, std::string_view message) const {
  const Node* given = key.empty() ? nullptr : node(key);
  state_->reading->warnings.push_back({state_, std::string(key),
                                       given != nullptr ? given->line : line(),
                                       std::string(message), "value.doubtful"});
}

bool Table::sound() const { return state_->sound; }

void Table::pass_over() const { state_->checked = false; }

int Table::line() const {
  const TableState* table = state_;
  while (table->node == nullptr) table = table->parent;
  return table->node->line;
}

}  // namespace floorfem::model
