// Reads [construction].
#include <algorithm>

#include <fmt/core.h>

#include "model/casting.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {

void read_construction(const Table& root, Draft& draft) {
  const Table table = root.table("construction");
  const Floor& floor = draft.floor;
  Construction& stages = draft.floor.construction;
  stages.propped = table.flag("propped", true);
  stages.load = table.optional_quantity("load", dim::pressure, Sign::not_negative);
  expect_usual(table, "load", stages.load.value_or(0), dim::pressure, {100, 5000});
  stages.camber = table.optional_quantity("camber", dim::size, Sign::not_negative);
  stages.props_removed = table.optional_quantity("props_removed", dim::age, Sign::positive);
  stages.finishes_laid = table.optional_quantity("finishes_laid", dim::age, Sign::positive);
  if (stages.propped && stages.props_removed && stages.finishes_laid &&
      *stages.finishes_laid < *stages.props_removed)
    table.fault(
        "finishes_laid",
        "the finishes are taken to come after the props are removed; give an age that is not less");
  if (stages.propped || !root.sound()) return;
  if (std::ranges::none_of(floor.panels, has_cast_layer))
    table.fault("propped", "no panel has a layer of concrete to be cast; take this key out");
  for (const Panel& panel : floor.panels)
    if (has_cast_layer(panel) && !can_stand_wet(panel) && table.sound())
      table.fault(
          "propped",
          fmt::format(
              "{} has no layer or ribs of timber or steel to carry its wet concrete; prop it",
              in_words(panel)));
}

}  // namespace floorfem::model::reader
