// JSON to and from text, through nlohmann/json.
#include <cmath>
#include <cstdint>

#include <nlohmann/json.hpp>

#include "base/errors.hpp"
#include "output/json.hpp"

namespace floorfem::output {
namespace {

using LibraryJson = nlohmann::ordered_json;

constexpr int deepest_json = 64;

LibraryJson to_library(const Json& json, const std::string& key) {
  switch (json.kind()) {
    case Json::Kind::null:
      break;
    case Json::Kind::boolean:
      return json.boolean();
    case Json::Kind::integer:
      return static_cast<std::int64_t>(json.number());
    case Json::Kind::number:
      if (!std::isfinite(json.number())) {
        throw SolverError("the result \"" + key + "\" is not a finite number");
      }
      return json.number() + 0.0;  // turns -0 into 0
    case Json::Kind::text:
      return json.text();
    case Json::Kind::array: {
      auto result = LibraryJson::array();
      for (const Json& item : json.items()) result.push_back(to_library(item, key));
      return result;
    }
    case Json::Kind::object: {
      auto result = LibraryJson::object();
      for (int i = 0; i < json.size(); ++i) {
        const std::string& name = json.keys()[i];
        result[name] = to_library(json[i], key.empty() ? name : (key + '.').append(name));
      }
      return result;
    }
  }
  return nullptr;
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
  const int indent = layout == JsonLayout::indented ? 2 : -1;
  // A file name need not be valid UTF-8.
  return to_library(json, "").dump(indent, ' ', false, LibraryJson::error_handler_t::replace) +
         '\n';
}

Json parse_json(std::string_view text) {
  try {
    return from_library(LibraryJson::parse(text), 0);
  } catch (const LibraryJson::exception& error) {
    throw InputError(std::string("not valid JSON: ") + error.what());
  }
}

}  // namespace floorfem::output
