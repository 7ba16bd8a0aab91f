// What a Reading and its tables remember. For table.cpp and reading.cpp only.
#pragma once

#include <deque>

#include "model/document/table.hpp"

namespace floorfem::model {

struct TableState {
  ReadingState* reading = nullptr;
  TableState* parent = nullptr;
  const Node* node = nullptr;  ///< null where the file lacks the table
  std::string key;             ///< in the parent
  int place = 0;               ///< in its list, from 1; 0 outside a list
  std::vector<TableState*> inner;
  std::vector<std::string> known;
  bool checked = true;  ///< for unknown keys
  bool sound = true;
};

inline constexpr const char* missing_key_code = "key.missing";

struct Remark {
  const TableState* table = nullptr;
  std::string key;
  int line = 0;  ///< 0 for what Document::set put there
  std::string message;
  std::string code;  ///< as in Notice
};

/// How to take a point that is written as two bare numbers.
struct Survey {
  double unit = 1;
  Point origin;  ///< in that unit
};

struct ReadingState {
  explicit ReadingState(Document read) : document(std::move(read)) {}

  Document document;
  std::deque<TableState> tables;  ///< the root first
  std::vector<Remark> faults, warnings;
  std::optional<Survey> survey;
  std::string watch;
  std::optional<Quantity> watched;
};

/// As Document::expand gives it, or with entries by their names.
std::string full_key(const TableState& table, std::string_view key, bool by_name);

}  // namespace floorfem::model
