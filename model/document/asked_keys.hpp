// What the readers ask of a document. The model file's schema is made from it.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace floorfem::model {

struct AskedKey {
  enum class Form { table, tables, quantity, list, integer, flag, text };
  std::set<Form> forms;  ///< empty if it was only looked for
  std::string meaning, example;
  std::set<std::string> choices;
  std::string first_key;  ///< the first that stood for it, as Document::set takes it
};

/// By the names along the way, without places in lists.
using AskedKeys = std::map<std::vector<std::string>, AskedKey>;

}  // namespace floorfem::model
