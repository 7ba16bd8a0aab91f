// A user's catalogue: tables that several models share.
#pragma once

#include <memory>
#include <string>

#include "model/document/node.hpp"

namespace floorfem::model {

/// The document with the entries of each file under its key `catalogue`, and without that key. The
/// model's own keys go first, then those of earlier files. Throws InputError.
std::shared_ptr<const Node> with_catalogues(std::shared_ptr<const Node> root,
                                            const std::string& path);

}  // namespace floorfem::model
