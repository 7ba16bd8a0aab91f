// The whole [design] table: what a floor is to be checked for.
#pragma once

#include <string>
#include <vector>

#include "base/notice.hpp"
#include "design/basis/composite_details.hpp"
#include "design/basis/settings.hpp"
#include "design/floors/options.hpp"
#include "model/floor.hpp"
#include "model/response_settings.hpp"

namespace floorfem::design {

struct DesignInput {
  Settings settings;
  CompositeDetails composite;
  CheckOptions options;
  model::ResponseSettings response;  ///< the [response] table, for footfall
  Notices warnings;                  ///< of the reader
};

}  // namespace floorfem::design
