// The whole [design] table: what a floor is to be checked for.
#pragma once

#include <string>
#include <vector>

#include "design/basis/composite_details.hpp"
#include "design/floors/options.hpp"
#include "design/basis/settings.hpp"
#include "model/floor.hpp"
#include "model/response_settings.hpp"


namespace floorfem::design {

struct DesignInput {
  Settings settings;
  CompositeDetails composite;
  CheckOptions options;
  model::ResponseSettings response;   ///< the [response] table, for footfall
  std::vector<std::string> warnings;  ///< of the reader
};


}  // namespace floorfem::design
