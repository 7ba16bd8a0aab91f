// A JSON value that keeps its keys in the order they were set, and is cheap to include.
#pragma once

#include <array>
#include <concepts>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace floorfem::output {

///   Json mode = Json::object({{"frequency", 9.2}, {"shape", values}});
///   mode.set("modes", Json::array_of(modes, mode_json));
class Json {
 public:
  enum class Kind { null, boolean, integer, number, text, array, object };
  using Member = std::pair<std::string, Json>;

  Json();
  Json(const Json& other);
  Json(Json&& other) noexcept;
  Json& operator=(const Json& other);
  Json& operator=(Json&& other) noexcept;
  ~Json();

  Json(double value);
  Json(const char* text);
  Json(std::string text);
  Json(std::string_view text);
  template <std::integral T>
  Json(T value)
      : Json(std::same_as<T, bool> ? Kind::boolean : Kind::integer, static_cast<double>(value)) {}
  /// null where it is absent.
  template <class T>
  Json(const std::optional<T>& value) : Json(value ? Json(*value) : Json()) {}
  template <class T>
  Json(const std::vector<T>& values) : Json(array()) {
    for (const T& value : values) push(value);
  }
  template <class T, std::size_t N>
  Json(const std::array<T, N>& values) : Json(std::vector<T>(values.begin(), values.end())) {}

  static Json object(std::initializer_list<Member> members = {});
  static Json array(std::initializer_list<Json> items = {});
  template <class Items, class Convert>
  static Json array_of(const Items& items, Convert convert) {
    Json result = array();
    for (const auto& item : items) result.push(convert(item));
    return result;
  }

  /// Adds the key to an object, or replaces its value.
  Json& set(std::string key, Json value);
  Json& push(Json item);

  // Reading. Asking for a key, an index or a kind that is not there throws InputError.
  Kind kind() const { return kind_; }
  bool contains(std::string_view key) const;
  const Json& operator[](std::string_view key) const;
  const Json& operator[](int index) const;
  int size() const { return static_cast<int>(items_.size()); }
  /// An array's items, or an object's values in the order of keys().
  const std::vector<Json>& items() const { return items_; }
  const std::vector<std::string>& keys() const { return keys_; }
  bool boolean() const;
  double number() const;
  const std::string& text() const;

 private:
  Json(Kind kind, double number);

  Kind kind_ = Kind::null;
  double number_ = 0;
  std::string text_;
  std::vector<std::string> keys_;
  std::vector<Json> items_;
};

enum class JsonLayout { indented, one_line };

/// Ends with a newline. A NaN or an infinity throws SolverError, naming its key.
std::string to_text(const Json& json, JsonLayout layout = JsonLayout::indented);

/// Throws InputError.
Json parse_json(std::string_view text);

}  // namespace floorfem::output
