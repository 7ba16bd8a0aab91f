// Between TOML text and nodes. The one place that knows toml++.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "model/document/node.hpp"

namespace floorfem::model {

/// Takes TOML 1.0, and also letters beyond ASCII in bare keys and no-break spaces between words.
/// Without `numbered`, every node's line is 0. Throws InputError, led by `source` and the line.
std::shared_ptr<const Node> parse_toml(std::string_view text, const std::string& source,
                                       bool numbered);

std::string write_toml(const Node& root);

/// A key as TOML and Document write it: in quotes, unless it is a plain word.
std::string toml_key(std::string_view key);

}  // namespace floorfem::model
