// A parsed TOML file, not yet interpreted. Copies are cheap and independent, and any number of
// threads may read or copy one document.
//
// A KEY is dotted: "connectors.screw.k_ser", "panel.element.ribs.1.spacing", "panel.x.2". An entry
// of a list goes by its `name` (a load by its `case`) or by its place, counted from 1. The place
// may be left out where there is only one entry, and * stands for all. A part with a dot in it goes
// in double quotes. Every function throws InputError for a key that leads nowhere.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "model/document/asked_keys.hpp"
#include "model/document/node.hpp"
#include "model/units/units.hpp"

namespace floorfem::model {

class Document {
 public:
  static Document load(const std::string& path);
  /// `path` names the text in messages, and files that it mentions are sought beside it.
  static Document parse(std::string_view text, std::string path = "model");

  /// As --set does. The value is TOML ("[1, 2]", "true", "0.2"); anything else is a text
  /// ("20 kN/mm"). The key need not be in the file yet. Nothing is validated until it is read.
  void set(std::string_view key, std::string_view value);
  void set(std::string_view key, const Quantity& quantity);
  /// "KEY=VALUE".
  void assign(std::string_view assignment);
  /// Takes the key out, if it is there.
  void remove(std::string_view key);

  /// Every key that this one stands for, with all places as numbers: "panel.1.ribs.2.spacing".
  std::vector<std::string> expand(std::string_view key) const;
  /// What the file states under a key (the first, if it stands for several), or null. For values
  /// in SI units with defaults included, see read_quantity in read_floor.hpp.
  const Node* find(std::string_view key) const;

  /// Without the file's comments. A mesh file is named by its full path.
  std::string to_toml() const;

  /// Readers of this document and of its copies then note what they ask, from one thread at a time.
  void note_asked_keys_in(AskedKeys* keys) { asked_ = keys; }
  AskedKeys* asked_keys() const { return asked_; }

  const std::string& path() const { return path_; }
  /// Where a file that the document mentions is.
  std::string path_of(const std::string& mentioned) const;
  const Node& root() const { return *root_; }

 private:
  Document(std::shared_ptr<const Node> root, std::string path);

  std::shared_ptr<const Node> root_;
  std::string path_;
  AskedKeys* asked_ = nullptr;
};

}  // namespace floorfem::model
