// One value of a parsed TOML file. Nodes never change once made, so documents can share them.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace floorfem::model {

struct Node {
  enum class Type { table, array, text, number, boolean };
  struct Child {
    std::string key;  ///< empty in an array
    std::shared_ptr<const Node> node;
  };

  Type type = Type::table;
  std::string text;             ///< of a text; "true" or "false"; a number in digits
  double number = 0;            ///< of a number
  std::vector<Child> children;  ///< in the file's order
  int line = 0;                 ///< 0 for what Document::set put there
  std::string source;  ///< the catalogue that it came from, if not from the model's own file

  const Node* find(std::string_view key) const {
    for (const Child& child : children)
      if (child.key == key) return child.node.get();
    return nullptr;
  }
};

}  // namespace floorfem::model
