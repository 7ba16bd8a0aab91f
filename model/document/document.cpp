// Follows dotted keys through a document, to read or replace a value.
#include "model/document/document.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/document/catalogue.hpp"
#include "model/document/toml_text.hpp"
#include "model/limits.hpp"

namespace floorfem::model {
namespace {

using SharedNode = std::shared_ptr<const Node>;

/// Into a table by key, or into a list by index.
struct KeyStep {
  std::string key;
  std::optional<size_t> index;
};
using KeyPath = std::vector<KeyStep>;

std::vector<std::string> key_parts(std::string_view key) {
  std::vector<std::string> parts(1);
  bool quoted = false;
  for (size_t i = 0; i < key.size(); ++i) {
    const char c = key[i];
    if (quoted && c == '\\' && i + 1 < key.size())
      parts.back() += key[++i];
    else if (c == '"')
      quoted = !quoted;
    else if (!quoted && (c == '.' || c == '['))  // ribs[1] is ribs.1
      parts.emplace_back();
    else if (quoted || c != ']')
      parts.back() += c;
  }
  if (quoted || parts.size() > limits::nesting || std::ranges::any_of(parts, &std::string::empty))
    throw InputError(in_quotes(key) + " is not a key; write one like connectors.screw.k_ser");
  return parts;
}

std::string dotted(const KeyPath& path) {
  std::string text;
  for (const auto& [key, index] : path) {
    if (!text.empty()) text += '.';
    text += index ? std::to_string(*index + 1) : toml_key(key);
  }
  return text;
}

bool goes_by(const Node& entry, std::string_view name) {
  return std::ranges::any_of(entry.children, [&](const Node::Child& child) {
    return (child.key == "name" || child.key == "case") && child.node->text == name;
  });
}

/// Finds every place that a key stands for, whether or not the file states it.
class KeyResolver {
 public:
  KeyResolver(const Node& root, std::string_view key) : key_(key), parts_(key_parts(trim(key))) {
    walk(&root, 0);
  }
  std::vector<KeyPath> found;

 private:
  [[noreturn]] void refuse(std::string_view message) const {
    throw InputError(fmt::format("{}: {} {}", key_, dotted(path_), message));
  }

  void enter(KeyStep step, const Node* node, size_t next) {
    path_.push_back(std::move(step));
    walk(node, next);
    path_.pop_back();
  }

  void walk(const Node* node, size_t part) {
    static const Node absent;
    if (part == parts_.size()) return found.push_back(path_);
    if (node == nullptr) node = &absent;
    if (node->type == Node::Type::table) return walk_table(*node, part);
    if (node->type == Node::Type::array) return walk_list(*node, part);
    if (parts_[part] != "1" && parts_[part] != "*") refuse("is a single value, with no parts");
    walk(node, part + 1);
  }

  void walk_table(const Node& table, size_t part) {
    const std::string& word = parts_[part];
    const auto is_table = [](const Node::Child& c) { return c.node->type == Node::Type::table; };
    if (word == "*" && table.children.empty()) refuse("is not in the file");
    if (word == "*" && std::ranges::all_of(table.children, is_table)) {
      for (const auto& [key, child] : table.children) enter({key}, child.get(), part + 1);
    } else if (table.find(word) == nullptr && part + 1 < parts_.size() &&
               (word == "*" || word == "1" || goes_by(table, word))) {
      walk(&table, part + 1);  // a single table stands for a list of one
    } else {
      enter({word}, table.find(word), part + 1);
    }
  }

  void walk_list(const Node& list, size_t part) {
    const std::string& word = parts_[part];
    const size_t size = list.children.size();
    const auto enter_entry = [&](size_t i, size_t next) {
      enter({"", i}, list.children[i].node.get(), next);
    };
    bool named = false;
    if (word.find_first_not_of("0123456789") == std::string::npos) {
      size_t place = 0;
      std::from_chars(word.data(), word.data() + word.size(), place);
      if (place >= 1 && place <= size) return enter_entry(place - 1, part + 1);
      if (std::ranges::none_of(list.children, [&](auto& c) { return goes_by(*c.node, word); }))
        refuse(fmt::format("has {} {}, counted from 1", size, size == 1 ? "entry" : "entries"));
    }
    for (size_t i = 0; i < size; ++i) {
      if (word != "*" && !goes_by(*list.children[i].node, word)) continue;
      named = true;
      enter_entry(i, part + 1);
    }
    if (named) return;
    if (size == 1) return enter_entry(0, part);
    refuse(fmt::format(
        "has {} entries and none is named {}; say which by its name or place ({}.1), or all by *",
        size, in_quotes(word), dotted(path_)));
  }

  std::string_view key_;
  std::vector<std::string> parts_;
  KeyPath path_;
};

/// A copy of the node with `value` at the end of the path, or with nothing there if it is null.
SharedNode with_value(const SharedNode& node, const KeyPath& path, size_t depth,
                      const SharedNode& value) {
  if (depth == path.size()) return value;
  if (!node && !value) return nullptr;
  auto copy = node ? std::make_shared<Node>(*node) : std::make_shared<Node>();
  std::vector<Node::Child>& children = copy->children;
  const auto& [key, index] = path[depth];
  auto child = index ? children.begin() + static_cast<long>(*index)
                     : std::ranges::find(children, key, &Node::Child::key);
  if (child == children.end()) child = children.insert(child, {key, nullptr});
  child->node = with_value(child->node, path, depth + 1, value);
  if (!child->node) children.erase(child);
  return copy;
}

SharedNode value_from_text(std::string_view text, std::string_view key) {
  text = trim(text);
  Node node{.type = Node::Type::text, .text = decode_text(text, key)};
  if (!text.empty() && std::string_view("[{\"'").find(text[0]) != std::string_view::npos) {
    try {
      return parse_toml("value = " + node.text, std::string(key), false)->children[0].node;
    } catch (const InputError&) {
      // A shell eats the quotes of ["0 m", "8 m"].
      if (text[0] != '[' || text.find_first_of("[]{\"", 1) != text.size() - 1 || text.back() != ']')
        throw;
    }
    node = {.type = Node::Type::array};
    for (const std::string_view entry : split(text.substr(1, text.size() - 2), ','))
      node.children.push_back({"", value_from_text(entry, key)});
  } else if (text == "true" || text == "false") {
    node.type = Node::Type::boolean;
  } else if (const auto [end, error] =
                 std::from_chars(text.data(), text.data() + text.size(), node.number);
             error == std::errc() && end == text.data() + text.size() &&
             std::isfinite(node.number)) {
    node.type = Node::Type::number;
    node.text = fmt::format("{}", node.number);
  }
  return std::make_shared<const Node>(std::move(node));
}

}  // namespace

Document::Document(std::shared_ptr<const Node> root, std::string path)
    : root_(std::move(root)), path_(std::move(path)) {}

Document Document::load(const std::string& path) {
  return parse(read_bytes(path, limits::model_bytes), path);
}

Document Document::parse(std::string_view text, std::string path) {
  SharedNode root = with_catalogues(parse_toml(decode_text(text, path), path, true), path);
  return {std::move(root), std::move(path)};
}

void Document::set(std::string_view key, std::string_view value) {
  const SharedNode node = value_from_text(value, key);
  for (const KeyPath& path : KeyResolver(*root_, key).found)
    root_ = with_value(root_, path, 0, node);
}

void Document::set(std::string_view key, const Quantity& quantity) {
  set(key, format_quantity(quantity.value, quantity.dimension, 15));
}

void Document::assign(std::string_view assignment) {
  const size_t equals = assignment.find('=');
  if (equals == std::string_view::npos)
    throw InputError(in_quotes(assignment) +
                     " is not KEY=VALUE, such as \"connectors.screw.k_ser=20 kN/mm\"");
  set(assignment.substr(0, equals), assignment.substr(equals + 1));
}

void Document::remove(std::string_view key) {
  const std::vector<KeyPath> paths = KeyResolver(*root_, key).found;
  for (auto path = paths.rbegin(); path != paths.rend(); ++path)
    root_ = with_value(root_, *path, 0, nullptr);
}

std::vector<std::string> Document::expand(std::string_view key) const {
  std::vector<std::string> keys;
  for (const KeyPath& path : KeyResolver(*root_, key).found) keys.push_back(dotted(path));
  return keys;
}

const Node* Document::find(std::string_view key) const {
  const KeyPath path = KeyResolver(*root_, key).found.front();
  const Node* node = root_.get();
  for (const auto& [name, index] : path)
    if (node != nullptr) node = index ? node->children[*index].node.get() : node->find(name);
  return node;
}

std::string Document::to_toml() const {
  Document portable = *this;
  const Node* panels = root_->find("panel");
  if (panels == nullptr || panels->children.empty()) return write_toml(*root_);
  for (const std::string& key : expand("panel.*.mesh"))
    if (const Node* mesh = find(key))
      portable.set(key, std::filesystem::absolute(path_of(mesh->text)).lexically_normal().string());
  return write_toml(*portable.root_);
}

std::string Document::path_of(const std::string& mentioned) const {
  return (std::filesystem::path(path_).parent_path() / mentioned).string();
}

}  // namespace floorfem::model
