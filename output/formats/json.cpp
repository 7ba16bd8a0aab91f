#include "output/formats/json.hpp"

#include <algorithm>

#include "base/errors.hpp"

namespace floorfem::output {

Json::Json() = default;
Json::Json(const Json& other) = default;
Json::Json(Json&& other) noexcept = default;
Json& Json::operator=(const Json& other) = default;
Json& Json::operator=(Json&& other) noexcept = default;
Json::~Json() = default;

Json::Json(Kind kind, double number) : kind_(kind), number_(number) {}
Json::Json(double value) : Json(Kind::number, value) {}
Json::Json(const char* text) : Json(std::string(text)) {}
Json::Json(std::string text) : kind_(Kind::text), text_(std::move(text)) {}
Json::Json(std::string_view text) : Json(std::string(text)) {}

Json Json::object(std::initializer_list<Member> members) {
  Json result(Kind::object, 0);
  for (const auto& [key, value] : members) result.set(key, value);
  return result;
}

Json Json::array(std::initializer_list<Json> items) {
  Json result(Kind::array, 0);
  result.items_.assign(items.begin(), items.end());
  return result;
}

Json& Json::set(std::string key, Json value) {
  ensure(kind_ == Kind::object, "a key was set on JSON that is no object");
  const auto found = std::find(keys_.begin(), keys_.end(), key);
  if (found != keys_.end()) {
    items_[found - keys_.begin()] = std::move(value);
  } else {
    keys_.push_back(std::move(key));
    items_.push_back(std::move(value));
  }
  return *this;
}

Json& Json::push(Json item) {
  ensure(kind_ == Kind::array, "an item was added to JSON that is no array");
  items_.push_back(std::move(item));
  return *this;
}

bool Json::contains(std::string_view key) const {
  return std::find(keys_.begin(), keys_.end(), key) != keys_.end();
}

const Json& Json::operator[](std::string_view key) const {
  const auto found = std::find(keys_.begin(), keys_.end(), key);
  if (found == keys_.end()) throw InputError("the JSON has no key \"" + std::string(key) + '"');
  return items_[found - keys_.begin()];
}

const Json& Json::operator[](int index) const {
  if (index < 0 || index >= size()) {
    throw InputError("the JSON has no item " + std::to_string(index));
  }
  return items_[index];
}

bool Json::boolean() const {
  if (kind_ != Kind::boolean) throw InputError("expected true or false in the JSON");
  return number_ != 0;
}

double Json::number() const {
  if (kind_ != Kind::number && kind_ != Kind::integer) {
    throw InputError("expected a number in the JSON");
  }
  return number_;
}

const std::string& Json::text() const {
  if (kind_ != Kind::text) throw InputError("expected a string in the JSON");
  return text_;
}

}  // namespace floorfem::output
