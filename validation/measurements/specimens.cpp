// Picks a specimen, or averages them.
#include "validation/measurements/specimens.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace floorfem::validation {
namespace {

MeasuredMode mean_mode(const std::vector<MeasuredMode>& modes) {
  double frequency = 0, damping = 0, squares = 0;
  int damped = 0;
  for (const MeasuredMode& mode : modes) {
    frequency += frequency_of(mode) / count(modes);
    damping += mode.damping.value_or(0);
    damped += mode.damping ? 1 : 0;
  }
  for (const MeasuredMode& mode : modes) squares += square(frequency_of(mode) - frequency);
  MeasuredMode mean = modes[0];
  mean.frequency = frequency;
  if (damped > 0) mean.damping = damping / damped;
  if (squares > square(1e-9 * frequency))
    mean.uncertainty = std::sqrt(squares / (count(modes) - 1));
  return mean;
}

}  // namespace

void add_specimens(std::vector<SpecimenMode> read, const std::optional<std::string>& chosen,
                   const std::string& source, Measurements& measured) {
  std::ranges::stable_sort(read, {},
                           [](const SpecimenMode& one) { return frequency_of(one.mode); });
  std::map<std::string, int> modes_of;
  std::map<std::string, std::vector<MeasuredMode>> by_name;
  for (auto& [specimen, mode] : read) {
    const int place = ++modes_of[specimen];
    if (mode.name.empty()) mode.name = std::to_string(place);
    if (chosen.value_or(specimen) == specimen) by_name[mode.name].push_back(mode);
  }
  std::vector<std::string> names;
  names.reserve(modes_of.size());
  for (const auto& [specimen, number] : modes_of) names.push_back(in_quotes(specimen));
  if (chosen && !read.empty() && by_name.empty())
    throw InputError(fmt::format("{}: it has no specimen {}; it has {}", source, in_quotes(*chosen),
                                 word_list(names, "and")));
  for (const auto& [name, modes] : by_name)
    if (modes_of.size() > 1 && !chosen)
      measured.modes.push_back(mean_mode(modes));
    else
      measured.modes.insert(measured.modes.end(), modes.begin(), modes.end());
  if (modes_of.size() > 1 && !chosen)
    measured.notes.push_back(
        fmt::format("{}: each mode is the mean of the specimens {}; --specimen picks one", source,
                    word_list(names, "and")));
}

}  // namespace floorfem::validation
