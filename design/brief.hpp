// The whole [design] table: what a floor is to be checked for.
#pragma once

#include <string>
#include <vector>

#include "design/composite_details.hpp"
#include "design/methods.hpp"
#include "design/settings.hpp"
#include "model/floor.hpp"
#include "model/response_settings.hpp"

namespace floorfem::model {
class Document;
}

namespace floorfem::design {

struct Brief {
  Settings settings;
  CompositeDetails composite;
  Methods methods;
  model::ResponseSettings response;   ///< the [response] table, for footfall
  std::vector<std::string> warnings;  ///< of the reader
};

/// The defaults where there is no [design] table. Throws InputError with all the faults in it.
Brief read_brief(const model::Document& document, const model::Floor& floor);

}  // namespace floorfem::design
