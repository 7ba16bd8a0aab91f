// JSON to and from text, through nlohmann/json.
#include <algorithm>
#include <cmath>
#include <cstdint>

#include <nlohmann/json.hpp>

#include "base/errors.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {
namespace {

using LibraryJson = nlohmann::ordered_json;

constexpr int deepest_json = 64;

bool has_members(const Json& json) {
  return json.kind() == Json::Kind::array || json.kind() == Json::Kind::object;
}

std::string quoted_json(const std::string& text) {
  // A file name need not be valid UTF-8.
  return LibraryJson(text).dump(-1, ' ', false, LibraryJson::error_handler_t::replace);
}

std::string scalar_json(const Json& json, const std::string& key) {
  if (json.kind() == Json::Kind::null) return "null";
  if (json.kind() == Json::Kind::boolean) return json.boolean() ? "true" : "false";
  if (json.kind() == Json::Kind::text) return quoted_json(json.text());
  const double value = json.number() + 0.0;  // turns -0 into 0
  if (!std::isfinite(value)) throw SolverError("the result \"" + key + "\" is not a finite number");
  if (json.kind() == Json::Kind::integer) return std::to_string(static_cast<std::int64_t>(value));
  return LibraryJson(value).dump();
}

/// The library's own layout gives each number of a list a line; here such a list is one line.
/// `margin` starts a line at this depth, and is empty where there are no line breaks.
void append_json(std::string& text, const Json& json, const std::string& key,
                 const std::string& margin) {
  if (!has_members(json)) {
    text += scalar_json(json, key);
    return;
  }
  const bool object = json.kind() == Json::Kind::object;
  const bool broken = !margin.empty() &&
                      std::any_of(json.items().begin(), json.items().end(), [&](const Json& item) {
                        return object || has_members(item) || item.kind() == Json::Kind::text;
                      });
  const std::string inner = broken ? margin + "  " : "", space = margin.empty() ? "" : " ";
  text += object ? '{' : '[';
  for (int i = 0; i < json.size(); ++i) {
    if (i > 0) text += broken ? "," : ',' + space;
    text += inner;
    if (object) text += quoted_json(json.keys()[i]) + ':' + space;
    append_json(text, json[i], object ? (key.empty() ? "" : key + '.') + json.keys()[i] : key,
                inner);
  }
  if (broken) text += margin;
  text += object ? '}' : ']';
}

Json from_library(const LibraryJson& value, int depth) {
  if (depth > deepest_json) throw InputError("the JSON is nested too deeply");
  if (value.is_boolean()) return value.get<bool>();
  if (value.is_number_integer()) return value.get<std::int64_t>();
  if (value.is_number()) return value.get<double>();
  if (value.is_string()) return value.get<std::string>();
  if (value.is_null()) return {};
  Json result = value.is_array() ? Json::array() : Json::object();
  for (auto item = value.begin(); item != value.end(); ++item) {
    if (value.is_array()) {
      result.push(from_library(*item, depth + 1));
    } else {
      result.set(item.key(), from_library(*item, depth + 1));
    }
  }
  return result;
}

}  // namespace

std::string to_text(const Json& json, JsonLayout layout) {
  std::string text;
  append_json(text, json, "", layout == JsonLayout::indented ? "\n" : "");
  return text + '\n';
}

Json parse_json(std::string_view text) {
  try {
    return from_library(LibraryJson::parse(text), 0);
  } catch (const LibraryJson::exception& error) {
    throw InputError(std::string("not valid JSON: ") + error.what());
  }
}

}  // namespace floorfem::output
