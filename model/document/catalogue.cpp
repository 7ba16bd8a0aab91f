// Merges the catalogues' nodes into the model's, each marked with its file.
#include "model/document/catalogue.hpp"

#include <algorithm>
#include <filesystem>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/document/toml_text.hpp"
#include "model/limits.hpp"

namespace floorfem::model {

namespace {

std::shared_ptr<const Node> marked(const Node& node, const std::string& source) {
  auto copy = std::make_shared<Node>(node);
  copy->source = source;
  for (Node::Child& child : copy->children) child.node = marked(*child.node, source);
  return copy;
}

/// A table of the file, an entry in it, and a key of that are `levels` 3, 2 and 1.
void merge_into(Node& own, const Node& shared, int levels) {
  for (const Node::Child& child : shared.children) {
    const auto same = std::ranges::find(own.children, child.key, &Node::Child::key);
    if (same == own.children.end()) {
      own.children.push_back(child);
    } else if (levels > 1 && same->node->type == Node::Type::table &&
               child.node->type == Node::Type::table) {
      auto inner = std::make_shared<Node>(*same->node);
      merge_into(*inner, *child.node, levels - 1);
      same->node = inner;
    }
  }
}

Node read_catalogue(const Node& named, const std::string& path) {
  const auto refuse = [&](const std::string& message) {
    return InputError(Notices{{"value.invalid", message, path, named.line, "catalogue"}});
  };
  if (named.type != Node::Type::text)
    throw refuse(R"(name a file, as in catalogue = "office.toml")");
  const std::string file = (std::filesystem::path(path).parent_path() / named.text).string();
  std::string text;
  try {
    text = read_text_file(file, limits::model_bytes);
  } catch (const InputError& error) {
    throw refuse(error.what());
  }
  Node shared = *marked(*parse_toml(text, file, true), file);
  std::erase_if(shared.children, [](const Node::Child& child) {
    return child.key == "format" || child.key == "title";
  });
  for (const auto& [key, node] : shared.children)
    if (key != "materials" && key != "connectors" && key != "sections" && key != "annexes")
      throw InputError(Notices{{"key.unknown",
                                "a catalogue holds only materials, connectors, sections and "
                                "annexes; move this into the model",
                                file, node->line, key}});
  return shared;
}

}  // namespace

std::shared_ptr<const Node> with_catalogues(std::shared_ptr<const Node> root,
                                            const std::string& path) {
  const Node* named = root->find("catalogue");
  if (named == nullptr) return root;
  auto merged = std::make_shared<Node>(*root);
  std::erase_if(merged->children,
                [](const Node::Child& child) { return child.key == "catalogue"; });
  if (named->type != Node::Type::array) merge_into(*merged, read_catalogue(*named, path), 3);
  for (const Node::Child& entry : named->children)
    merge_into(*merged, read_catalogue(*entry.node, path), 3);
  return merged;
}

}  // namespace floorfem::model
