// floorfem catalogue: the built-in materials, sections, layups and connectors.
#include <algorithm>

#include "base/errors.hpp"
#include "commands/run.hpp"
#include "output/catalogue/output.hpp"

namespace floorfem::commands {

Outcome catalogue(const CatalogueOptions& options, const Context& context) {
  const Run run("catalogue", options.output, context);
  const output::Json entries = output::catalogue_json(options.filters);
  if (std::ranges::all_of(entries, &output::Json::empty))
    throw InputError(
        "nothing in the catalogue has that in its name; `floorfem catalogue` lists it all");
  return run.finish(
      {.json = entries, .text = output::catalogue_text(entries, !options.filters.empty())});
}

}  // namespace floorfem::commands
