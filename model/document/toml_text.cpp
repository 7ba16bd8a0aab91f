// From TOML text to nodes through toml++, and back.
#include "model/document/toml_text.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

#include <fmt/core.h>
#include <toml++/toml.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"

namespace floorfem::model {
namespace {

bool is_bare_key_character(unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '-'; }

InputError toml_fault(const std::string& source, long line, std::string_view message) {
  return InputError(Notices{{"syntax", std::string(message), source, static_cast<int>(line)}});
}

/// The length of the string that starts the text, with its quotes.
size_t toml_string_length(std::string_view text) {
  const char quote = text[0];
  const std::string fence(text.starts_with(std::string(3, quote)) ? 3 : 1, quote);
  for (size_t i = fence.size(); i < text.size(); ++i) {
    if (quote == '"' && text[i] == '\\')
      ++i;
    else if (fence.size() == 1 && (text[i] == quote || text[i] == '\n'))
      return i + 1;
    else if (text.substr(i).starts_with(fence))
      return std::min(text.find_first_not_of(quote, i), text.size());
  }
  return text.size();
}

constexpr std::string_view no_break_space = "\u00A0";

/// The length of the word that starts the text. Its letters may lie beyond ASCII.
size_t toml_word_length(std::string_view text) {
  size_t end = 0;
  while (end < text.size() && !text.substr(end).starts_with(no_break_space) &&
         (is_bare_key_character(text[end]) || (text[end] & 0x80) != 0))
    ++end;
  return end;
}

/// The text as strict TOML. Deep nesting is refused here, since toml++ would recurse into it.
std::string strict_toml(std::string_view text, const std::string& source) {
  std::string strict;
  const auto refuse = [&](std::string_view message) {
    throw toml_fault(source, 1 + std::ranges::count(strict, '\n'), message);
  };
  int depth = 0;
  int dots = 0;
  while (!text.empty()) {
    const char c = text[0];
    size_t taken = 1;
    if (c == '#') {  // dropped, whatever characters it holds
      taken = std::min(text.find('\n'), text.size());
    } else if (c == '"' || c == '\'') {
      taken = toml_string_length(text);
      strict += text.substr(0, taken);
    } else if (text.starts_with(no_break_space)) {
      taken = no_break_space.size();
      strict += ' ';
    } else if (const std::string_view word = text.substr(0, toml_word_length(text));
               !word.empty()) {
      for (const std::string_view curly : {"“", "”", "„", "‘", "’"})
        if (word.find(curly) != std::string_view::npos)
          refuse("this line has curly quotes; use straight ones, as in \"80 mm\"");
      taken = word.size();
      strict += toml_key(word);
    } else {
      if (c == '[' || c == '{') ++depth;
      if (c == ']' || c == '}') depth = std::max(depth - 1, 0);
      if (c == '.') ++dots;
      if (c == '\n' || c == ',' || c == '=') dots = 0;
      if (std::max(depth, dots) > limits::nesting)
        refuse(fmt::format("nesting goes deeper than the limit of {} levels", limits::nesting));
      strict += c;
    }
    text.remove_prefix(taken);
  }
  return strict;
}

/// The usual slips, told in the user's terms.
std::string_view syntax_advice(std::string_view description, std::string_view line) {
  const auto mentions = [&](std::string_view words) {
    return description.find(words) != std::string_view::npos;
  };
  if (line.starts_with("```")) return "; take out the lines with ``` that came with the copy";
  if (mentions("expected '='")) return "; write key = value, and start a comment with #";
  if (mentions("saw '/'") || mentions("saw ';'") || line.starts_with("//"))
    return "; a line ends with its value, and a comment starts with #";
  if (mentions("dangling comma")) return "; take out the comma before }";
  if (mentions("expected comma"))
    return "; put a comma between entries, and write inches as \"3.5 in\"";
  if (line.find("= (") != std::string_view::npos) return "; a list goes in square brackets";
  if (mentions("redefine"))
    return "; give each key once, and head every entry of a list with double brackets: [[load]]";
  if (mentions("escape")) return "; write a path with / or in single quotes";
  if (mentions("inline table") && line.find('}') == std::string_view::npos)
    return "; a table in { } stays on one line";
  if (mentions("table header")) return "; a name with spaces or signs goes in double quotes";
  return "; text and values with units go in double quotes (\"80 mm\"), and a plain number is "
         "written like 0.2";
}

std::shared_ptr<const Node> node_from_toml(const toml::node& from, const std::string& source,
                                           bool numbered) {
  auto node = std::make_shared<Node>();
  const int line = static_cast<int>(from.source().begin.line);
  node->line = numbered ? std::max(line, 1) : 0;
  if (const toml::table* table = from.as_table()) {
    if (table->size() > limits::keys)
      throw toml_fault(source, line, fmt::format("a table's limit is {} keys", limits::keys));
    std::vector<std::pair<const toml::key*, const toml::node*>> items;
    for (const auto& [key, value] : *table) items.emplace_back(&key, &value);
    std::ranges::stable_sort(items, [](const auto& a, const auto& b) {
      return a.second->source().begin < b.second->source().begin;
    });
    for (const auto& [key, value] : items)
      node->children.push_back({std::string(key->str()), node_from_toml(*value, source, numbered)});
  } else if (const toml::array* array = from.as_array()) {
    if (array->size() > limits::entries)
      throw toml_fault(source, line, fmt::format("a list's limit is {} entries", limits::entries));
    node->type = Node::Type::array;
    for (const toml::node& entry : *array)
      node->children.push_back({"", node_from_toml(entry, source, numbered)});
  } else if (from.is_number()) {
    node->type = Node::Type::number;
    node->number = from.is_integer() ? static_cast<double>(from.as_integer()->get())
                                     : from.as_floating_point()->get();
    node->text = fmt::format("{}", node->number);
  } else if (from.is_boolean()) {
    node->type = Node::Type::boolean;
    node->text = from.as_boolean()->get() ? "true" : "false";
  } else if (from.is_string()) {
    node->type = Node::Type::text;
    node->text = from.as_string()->get();
  } else {  // a date or a time
    std::ostringstream text;
    text << toml::toml_formatter(from);
    node->type = Node::Type::text;
    node->text = text.str();
  }
  return node;
}

std::string toml_string(std::string_view text) {
  std::string result = "\"";
  for (const unsigned char c : text) {
    if (c == '"' || c == '\\') result += '\\';
    if (c < 0x20 || c == 0x7F)
      result += fmt::format("\\u{:04X}", c);
    else
      result += static_cast<char>(c);
  }
  return result + '"';
}

std::string toml_value(const Node& node) {
  if (node.type == Node::Type::text) return toml_string(node.text);
  if (node.type != Node::Type::array && node.type != Node::Type::table) return node.text;
  const bool table = node.type == Node::Type::table;
  std::string text;
  for (const auto& [key, child] : node.children) {
    if (!text.empty()) text += ", ";
    if (table) text += toml_key(key) + " = ";
    text += toml_value(*child);
  }
  return table ? "{ " + text + " }" : '[' + text + ']';
}

bool is_list_of_tables(const Node& node) {
  return node.type == Node::Type::array && !node.children.empty() &&
         std::ranges::all_of(node.children, [](const Node::Child& entry) {
           return entry.node->type == Node::Type::table;
         });
}

// toml++ would write the keys in alphabetical order; this keeps the user's.
void write_toml_table(const Node& table, const std::string& prefix, std::string& out) {
  for (const auto& [key, child] : table.children)
    if (child->type != Node::Type::table && !is_list_of_tables(*child))
      out += fmt::format("{} = {}\n", toml_key(key), toml_value(*child));
  for (const auto& [key, child] : table.children) {
    const std::string path = prefix + toml_key(key);
    if (child->type == Node::Type::table) {
      if (child->children.empty() || !std::ranges::all_of(child->children, [](const auto& inner) {
            return inner.node->type == Node::Type::table;
          }))
        out += fmt::format("\n[{}]\n", path);
      write_toml_table(*child, path + '.', out);
    } else if (is_list_of_tables(*child)) {
      for (const Node::Child& entry : child->children) {
        out += fmt::format("\n[[{}]]\n", path);
        write_toml_table(*entry.node, path + '.', out);
      }
    }
  }
}

}  // namespace

std::shared_ptr<const Node> parse_toml(std::string_view text, const std::string& source,
                                       bool numbered) {
  const std::string strict = strict_toml(text, source);
  try {
    return node_from_toml(toml::parse(strict), source, numbered);
  } catch (const toml::parse_error& error) {
    const std::vector<std::string_view> lines = split(text, '\n');
    const size_t number = std::clamp<size_t>(error.source().begin.line, 1, lines.size());
    const std::string_view line = trim(lines[number - 1]);
    std::string_view cause = error.description();
    if (const size_t colon = cause.find(": "); colon != std::string_view::npos)
      cause.remove_prefix(colon + 2);
    throw toml_fault(source, static_cast<long>(number),
                     fmt::format("{} is not valid TOML ({}){}", in_quotes(line), cause,
                                 syntax_advice(error.description(), line)));
  }
}

std::string write_toml(const Node& root) {
  std::string out;
  write_toml_table(root, "", out);
  return out;
}

std::string toml_key(std::string_view key) {
  if (!key.empty() && std::ranges::all_of(key, is_bare_key_character)) return std::string(key);
  return toml_string(key);
}

}  // namespace floorfem::model
