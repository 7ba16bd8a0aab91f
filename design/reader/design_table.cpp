// Reads the whole [design] table in one pass, so that all its faults are reported together.

#include "design/reader/design_table.hpp"

#include "design/reader/settings.hpp"

namespace floorfem::design {

DesignInput read_design_input(const model::Document& document, const model::Floor& floor) {
  model::Reading reading(document);
  const model::Table design = reading.table("design");
  DesignInput input{read_settings(design, reading.table("annexes"), floor),
                    read_composite_details(design, floor), read_check_options(design, floor)};
  input.warnings = reading.finish();
  input.response = model::read_response_settings(document, floor);
  return input;
}

}  // namespace floorfem::design
