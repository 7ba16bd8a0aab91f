// The list of functions that a case file can name.
#include "validation/suite/chalmers_values.hpp"
#include "validation/suite/check_values.hpp"
#include "validation/suite/computation.hpp"
#include "validation/suite/design_values.hpp"
#include "validation/suite/fitted_values.hpp"
#include "validation/suite/footfall_values.hpp"
#include "validation/suite/history_values.hpp"
#include "validation/suite/plate_cases.hpp"
#include "validation/suite/solve_values.hpp"

namespace floorfem::validation {

const std::map<std::string, Computation>& computations() {
  static const std::map<std::string, Computation> list{
      {"chalmers", chalmers_values},
      {"check", check_values},
      {"dowels", dowel_values},
      {"solve", solve_values},
      {"span_table", span_table_values},
      {"fitted", fitted_values},
      {"laminate", laminate_values},
      {"double-sine", double_sine_values},
      {"push", push_values},
      {"creep", creep_values},
      {"footfall", footfall_values},
      {"walked_modes", walked_modes_values},
      {"vibration_formula", vibration_formula_values},
  };
  return list;
}

}  // namespace floorfem::validation
