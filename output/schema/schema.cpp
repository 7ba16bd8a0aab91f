// The schema describes and suggests. It is as lenient as the readers, which take one value for a
// list and words in any letter case, and it refuses only unknown keys.
#include "output/schema/schema.hpp"

namespace floorfem::output {
namespace {

using KeyForm = model::AskedKey::Form;

Json schema_of_value(const model::AskedKey& key) {
  Json json = Json::object();
  std::string description = key.forms.contains(KeyForm::flag)      ? "true or false"
                            : key.forms.contains(KeyForm::integer) ? "a whole number"
                                                                   : key.meaning;
  if (!key.example.empty()) description += ", such as " + key.example;
  if (key.forms.contains(KeyForm::list))
    description += description.empty() ? "one or a list" : "; or a list";
  if (!description.empty()) json["description"] = description;
  if (!key.choices.empty()) json["examples"] = key.choices;
  if (key.forms.contains(KeyForm::flag)) json["examples"] = Json::array({true, false});
  return json;
}

Json schema_under(const model::AskedKeys& keys, const std::vector<std::string>& path,
                  const model::AskedKey& own) {
  Json table = Json::object();
  for (auto inner = keys.upper_bound(path);
       inner != keys.end() && inner->first.size() > path.size() &&
       std::equal(path.begin(), path.end(), inner->first.begin());
       ++inner) {
    if (inner->first.size() > path.size() + 1) continue;
    const std::string& name = inner->first.back();
    (name == "*" ? table["additionalProperties"] : table["properties"][name]) =
        schema_under(keys, inner->first, inner->second);
  }
  if (table.empty()) return schema_of_value(own);
  if (!table.contains("additionalProperties")) table["additionalProperties"] = false;
  if (own.forms.contains(KeyForm::tables))
    return Json::object({{"type", Json::array({"array", "object"})}, {"items", table}});
  return with(schema_of_value(own), {{"properties", table.value("properties", Json::object())},
                                     {"additionalProperties", table["additionalProperties"]}});
}

}  // namespace

Json schema_json(const model::AskedKeys& keys) {
  Json json = Json::object({{"$schema", "http://json-schema.org/draft-07/schema#"},
                            {"title", "floorfem model file"},
                            {"type", "object"}});
  append_members(json, schema_under(keys, {}, {}));
  return json;
}

}  // namespace floorfem::output
