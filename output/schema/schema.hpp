// The keys of the model file as a JSON Schema, for editors.
#pragma once

#include "model/document/asked_keys.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

/// "*" in a path stands for any name.
Json schema_json(const model::AskedKeys& keys);

}  // namespace floorfem::output
