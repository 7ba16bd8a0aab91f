// The load case that a command is asked for.
#pragma once

#include <algorithm>
#include <optional>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/floor.hpp"

namespace floorfem::analysis {

/// Without a name, the only one beside self-weight. Throws InputError, which lists the cases.
inline const model::LoadCase& case_named(const model::Floor& floor,
                                         const std::optional<std::string>& name) {
  if (!name && floor.cases.size() == 2) return floor.cases[1];
  std::vector<std::string> names;
  for (const model::LoadCase& load_case : floor.cases) {
    if (load_case.name == name) return load_case;
    names.push_back(in_quotes(load_case.name));
  }
  throw InputError(
      fmt::format("--case: {}; choose {}",
                  name ? "the model has no case " + in_quotes(*name) : "say which load case",
                  word_list(names, "or")));
}

}  // namespace floorfem::analysis
