// Builds, checks and writes JSON.
#include "output/formats/json.hpp"

#include <algorithm>
#include <cmath>

#include "base/errors.hpp"

namespace floorfem::output {

namespace {

/// The keys that lead to a value that is not finite, if there is one.
std::optional<std::string> key_not_finite(const Json& json) {
  if (json.is_number_float() && !std::isfinite(json.get<double>())) return "";
  for (auto item = json.begin(); json.is_structured() && item != json.end(); ++item)
    if (const auto inner = key_not_finite(*item))
      return json.is_array() ? *inner : item.key() + (inner->empty() ? "" : ".") + *inner;
  return std::nullopt;
}

std::string scalar_text(const Json& json) {
  if (json.is_number_float() && json.get<double>() == 0) return "0.0";  // never -0
  // A file name need not be valid UTF-8.
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// The library's own layout gives each number of a list a line; here such a list is one line.
/// `margin` starts a line at this depth, and is empty where there are no line breaks.
void append_json(std::string& text, const Json& json, const std::string& margin) {
  if (!json.is_structured()) {
    text += scalar_text(json);
    return;
  }
  const bool object = json.is_object();
  const bool broken =
      !margin.empty() && std::any_of(json.begin(), json.end(), [&](const Json& item) {
        return object || item.is_structured() || item.is_string();
      });
  const std::string inner = broken ? margin + "  " : "", space = margin.empty() ? "" : " ";
  text += object ? '{' : '[';
  for (auto item = json.begin(); item != json.end(); ++item) {
    if (item != json.begin()) text += broken ? "," : ',' + space;
    text += inner;
    if (object) text += scalar_text(item.key()) + ':' + space;
    append_json(text, *item, inner);
  }
  if (broken) text += margin;
  text += object ? '}' : ']';
}

}  // namespace

void append_members(Json& object, Json more) {
  // A list of members that grows copies them all, whatever their size.
  auto& members = object.get_ref<Json::object_t&>();
  members.reserve(members.size() + more.size());
  for (auto item = more.begin(); item != more.end(); ++item) object[item.key()] = std::move(*item);
}

Json with(Json object, Json::initializer_list_t members) {
  append_members(object, Json::object(members));
  return object;
}

void add_new_member(Json& object, std::string key, Json value) {
  object.get_ref<Json::object_t&>().emplace_back(std::move(key), std::move(value));
}

Json point_json(model::Point point) { return Json::array({point.x, point.y}); }

Json texts_json(const Notices& notices) {
  return array_of(notices, [](const Notice& notice) { return floorfem::to_text(notice); });
}

Json notices_json(const Notices& notices) {
  const auto or_null = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
  return array_of(notices, [&](const Notice& notice) {
    return Json::object({{"code", notice.code},
                         {"message", notice.message},
                         {"source", or_null(notice.source)},
                         {"line", notice.line > 0 ? Json(notice.line) : Json()},
                         {"key", or_null(notice.key)}});
  });
}

void require_finite(const Json& json) {
  if (const auto key = key_not_finite(json))
    throw SolverError("the result \"" + *key + "\" is not a finite number");
}

std::string to_text(const Json& json, JsonLayout layout) {
  require_finite(json);
  std::string text;
  append_json(text, json, layout == JsonLayout::indented ? "\n" : "");
  text += '\n';
  return text;
}

Json parse_json(std::string_view text) {
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    throw InputError(std::string("not valid JSON: ") + error.what());
  }
}

}  // namespace floorfem::output
