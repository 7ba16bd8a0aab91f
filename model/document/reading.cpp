// Ends a reading: finds the unknown keys and writes all remarks out.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/document/reading_state.hpp"
#include "model/document/toml_text.hpp"

namespace floorfem::model {
namespace {

bool knows(const TableState& table, const std::string& key) {
  return std::ranges::find(table.known, key) != table.known.end();
}

/// A key meant for the top of the file lands in whatever table was opened last.
std::string advice_on_unknown(const TableState& table, const std::string& key) {
  for (const TableState* outer = table.parent; outer != nullptr; outer = outer->parent)
    if (outer->checked && knows(*outer, key))
      return outer->parent == nullptr ? "it belongs at the top level of the file"
                                      : fmt::format("it belongs in {}", full_key(*outer, "", true));
  // [[ribs]] for [[panel.ribs]].
  if (table.parent == nullptr && !table.node->find(key)->children.empty())
    for (const TableState* inner : table.inner)
      if (knows(*inner, key)) return fmt::format("it belongs in {0}, as {0}.{1}", inner->key, key);
  return "known here: " + word_list(table.known, "and");
}

void refuse_unknown_keys(const TableState& table, std::vector<Remark>& faults) {
  if (!table.checked || table.node == nullptr) return;
  for (const Node::Child& child : table.node->children) {
    if (knows(table, child.key)) continue;
    const std::optional<std::string> meant = nearest_word(child.key, table.known);
    // One slip is one fault, though it leaves a key missing too.
    constexpr size_t most_worth_searching = 1000;
    if (meant && faults.size() < most_worth_searching)
      std::erase_if(faults, [&](const Remark& fault) {
        return fault.code == missing_key_code && fault.table == &table && fault.key == *meant;
      });
    faults.push_back({&table, child.key, child.node->line,
                      "unknown key; " + (meant ? fmt::format("did you mean {}?", *meant)
                                               : advice_on_unknown(table, child.key)),
                      "key.unknown"});
  }
}

/// The catalogue that a remark is about; empty for the model's own file.
std::string source_of(const Remark& remark) {
  const Node* table = remark.table->node;
  const Node* value = table != nullptr ? table->find(remark.key) : nullptr;
  return value != nullptr ? value->source : table != nullptr ? table->source : "";
}

/// [plan]. Its faults are reported by the reader of the floor.
std::optional<Survey> survey_in(const Node& root) {
  const Node* plan = root.find("plan");
  const Node* unit = plan != nullptr ? plan->find("unit") : nullptr;
  if (unit == nullptr) return std::nullopt;
  Survey survey;
  try {
    survey.unit = unit_factor(unit->text, dim::length);
  } catch (const InputError&) {
    return survey;
  }
  if (const Node* origin = plan->find("origin"); origin != nullptr && origin->children.size() == 2)
    survey.origin = {origin->children[0].node->number, origin->children[1].node->number};
  return survey;
}

Notices notices_of(std::vector<Remark> remarks, const std::string& path, size_t most) {
  std::ranges::stable_sort(remarks, {}, &Remark::line);
  Notices notices;
  for (const Remark& remark : remarks) {
    const std::string source = source_of(remark);
    if (notices.size() == most) {
      notices.push_back({"more", "and more of the kind", path});
      break;
    }
    add_notices(notices, {{.code = remark.code,
                           .message = remark.message,
                           .source = source.empty() ? path : source,
                           .line = remark.line > 0 ? remark.line : Notice::set_from_outside,
                           .key = full_key(*remark.table, remark.key, true)}});
  }
  return notices;
}

}  // namespace

std::string full_key(const TableState& table, std::string_view key, bool by_name) {
  const auto written = [&](std::string_view part) {
    const bool plain =
        std::ranges::none_of(part, [](unsigned char c) { return c <= ' ' || c == '.'; });
    return by_name && plain && part.size() < 60 ? std::string(part)
           : by_name                            ? in_quotes(part)
                                                : toml_key(part);
  };
  std::string text = table.parent == nullptr ? "" : full_key(*table.parent, table.key, by_name);
  if (table.place > 0) {
    const Node* name = by_name ? table.node->find("name") : nullptr;
    const bool usable = name != nullptr && name->type == Node::Type::text && !name->text.empty();
    text += '.' + (usable ? written(name->text) : std::to_string(table.place));
  }
  if (key.empty()) return text;
  return text.empty() ? written(key) : text + '.' + written(key);
}

Reading::Reading(const Document& document) : state_(std::make_unique<ReadingState>(document)) {
  state_->tables.push_back(
      {.reading = state_.get(), .node = &state_->document.root(), .checked = false});
  state_->survey = survey_in(document.root());
}

Reading::~Reading() = default;

Table Reading::root() {
  state_->tables.front().checked = true;
  return Table(&state_->tables.front());
}

Table Reading::table(std::string_view key) { return Table(&state_->tables.front()).table(key); }

Notices Reading::finish() {
  std::vector<Remark> faults = state_->faults;
  for (const TableState& table : state_->tables) refuse_unknown_keys(table, faults);
  const std::string& path = state_->document.path();
  constexpr size_t most_worth_reading = 100, most_worth_counting = 2000;
  if (!faults.empty()) throw InputError(notices_of(std::move(faults), path, most_worth_reading));
  return grouped(notices_of(state_->warnings, path, most_worth_counting));
}

void Reading::watch(std::string key) { state_->watch = std::move(key); }

std::optional<Quantity> Reading::watched() const { return state_->watched; }

}  // namespace floorfem::model
