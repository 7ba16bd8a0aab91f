// Typed reading of a document's tables, with every fault collected under its file, line and key.
//
//   Reading reading(document);
//   const Table table = reading.table("response");
//   settings.damping = table.quantity_or("damping", dim::number, 0.02, Sign::positive);
//   reading.finish();  // throws one InputError that lists all faults, unknown keys among them
//
// A getter never throws. After a fault it gives a stand-in (its fallback, zero or nothing), so do
// not compute with what was read before finish() has passed. A key is known once a getter or has()
// has asked for it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/notice.hpp"
#include "model/document/document.hpp"
#include "model/geometry/geometry.hpp"
#include "model/units/units.hpp"

namespace floorfem::model {

enum class Sign { any, positive, not_negative };

struct ReadingState;
struct TableState;

/// A handle, valid while its Reading lives. A table that the file lacks reads as an empty one.
class Table {
 public:
  bool exists() const;
  bool has(std::string_view key) const;
  /// What the file states, for keys that take more than one form; null if nothing.
  const Node* node(std::string_view key) const;
  /// In the file's order, for tables whose keys the user chooses.
  std::vector<std::string> keys() const;

  /// In SI units. dim::number takes 0.02 and "2 %".
  double quantity(std::string_view key, const Dimension& dimension, Sign sign = Sign::any) const;
  double quantity_or(std::string_view key, const Dimension& dimension, double fallback,
                     Sign sign = Sign::any) const;
  std::optional<double> optional_quantity(std::string_view key, const Dimension& dimension,
                                          Sign sign = Sign::any) const;
  /// A list; one value counts as a list of one, and no key as an empty list.
  std::vector<double> quantities(std::string_view key, const Dimension& dimension,
                                 Sign sign = Sign::any) const;
  /// [from, to], ascending.
  std::optional<Range> range(std::string_view key, const Dimension& dimension = dim::length) const;
  /// [x, y].
  std::optional<Point> point(std::string_view key) const;
  /// [[x, y], ...]; empty without the key, or after a fault.
  std::vector<Point> points(std::string_view key) const;

  std::optional<int> integer(std::string_view key, int least, int most) const;
  bool flag(std::string_view key, bool fallback) const;
  std::string text(std::string_view key) const;
  std::optional<std::string> optional_text(std::string_view key) const;
  std::vector<std::string> texts(std::string_view key) const;
  /// The place in `words` of the word given, in any letter case.
  std::optional<int> choice(std::string_view key, const std::vector<std::string>& words) const;
  std::vector<int> choices(std::string_view key, const std::vector<std::string>& words) const;

  Table table(std::string_view key) const;
  /// [[key]] or a list of inline tables; a single [key] counts as a list of one.
  std::vector<Table> tables(std::string_view key) const;

  /// Reports the key as missing, unless it is there. `example` is a value in TOML.
  bool require(std::string_view key, std::string_view example) const;
  /// The message says what is wrong and how to mend it. An empty key means the table itself.
  void fault(std::string_view key, std::string_view message) const;
  void warn(std::string_view key, std::string_view message) const;
  /// No fault so far in this table or in those inside it.
  bool sound() const;
  /// Takes every key as known: for a table whose reading is given up after a fault.
  void pass_over() const;
  int line() const;

 private:
  friend class Reading;
  explicit Table(TableState* state) : state_(state) {}

  TableState* state_;
};

/// One pass over a document. It is for one thread.
class Reading {
 public:
  explicit Reading(const Document& document);
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;
  ~Reading();

  /// The whole file: finish() refuses its unknown top-level keys.
  Table root();
  /// One top-level table; the rest of the file is left to other readers.
  Table table(std::string_view key);

  /// Throws InputError if there was any fault. Returns the warnings, each with its place.
  Notices finish();

  /// Has the getters note the value, stated or default, of one key as Document::expand gives it.
  void watch(std::string key);
  std::optional<Quantity> watched() const;

 private:
  std::unique_ptr<ReadingState> state_;
};

}  // namespace floorfem::model
