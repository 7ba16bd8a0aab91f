// The model file that a command line names, with its --set applied.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "model/document/document.hpp"
#include "model/floor.hpp"

namespace floorfem::cli {

struct LoadedModel {
  model::Document document;
  model::Floor floor;
  std::vector<std::string> warnings;  ///< already shown
};

model::Document load_document(const Arguments& arguments);

/// Reads the floor too, and shows the reader's warnings.
LoadedModel load_model(const Arguments& arguments);

}  // namespace floorfem::cli
