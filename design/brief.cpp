// Reads the whole [design] table in one pass, so that all its faults are reported together.
#include "design/brief.hpp"

#include "design/read_settings.hpp"

namespace floorfem::design {

Brief read_brief(const model::Document& document, const model::Floor& floor) {
  model::Reading reading(document);
  const model::Table design = reading.table("design");
  Brief brief{read_settings(design, floor), read_composite_details(design, floor),
              read_methods(design)};
  brief.warnings = reading.finish();
  brief.response = model::read_response_settings(document, floor);
  return brief;
}

}  // namespace floorfem::design
