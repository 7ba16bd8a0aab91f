// From a model file to a validated floor.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/notice.hpp"
#include "model/document/document.hpp"
#include "model/floor.hpp"

namespace floorfem::model {

struct FloorInput {
  Floor floor;
  Notices warnings;
};

/// Throws one InputError that lists every fault, one to a line. The tables [design], [response]
/// and [scatter] are left to their own readers.
FloorInput read_floor(const Document& document);

/// The value that the floor is read with under this key (the first, if it stands for several),
/// whether the file states it or it comes from a class or a default. Throws InputError if the key
/// has no numeric value. Document::set takes the result back.
Quantity read_quantity(const Document& document, std::string_view key);

}  // namespace floorfem::model
