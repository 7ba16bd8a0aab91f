// JSON whose keys stay in the order they were set, and its text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

#include "base/notice.hpp"
#include "model/geometry/geometry.hpp"

/// An absent value is null.
template <class T>
struct nlohmann::adl_serializer<std::optional<T>> {
  static void to_json(ordered_json& json, const std::optional<T>& value) {
    json = value ? ordered_json(*value) : ordered_json();
  }
};

namespace floorfem::output {

using Json = nlohmann::ordered_json;

template <class Items, class Convert>
Json array_of(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

/// Moves the members of `more`, which may be null, into the object.
void append_members(Json& object, Json more);

/// The object with more members: with(mode, {{"frequency", 9.2}}).
Json with(Json object, Json::initializer_list_t members);

/// Adds a key that the object does not have yet, without the search that `[]` makes for it.
void add_new_member(Json& object, std::string key, Json value);

/// [x, y].
Json point_json(model::Point point);

/// Each as one line of text.
Json texts_json(const Notices& notices);
/// Each with its code, message, source, line and key.
Json notices_json(const Notices& notices);

/// Throws SolverError for a NaN or an infinity, naming its key.
void require_finite(const Json& json);

enum class JsonLayout { indented, one_line };

/// Ends with a newline. Requires finite values.
std::string to_text(const Json& json, JsonLayout layout = JsonLayout::indented);

/// Throws InputError.
Json parse_json(std::string_view text);

}  // namespace floorfem::output
