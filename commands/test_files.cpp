// Turns the options of a test into its setup, and identified modes into measured ones.
#include "commands/test_files.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/units/units.hpp"
#include "output/identify/output.hpp"

namespace floorfem::commands {
namespace {

/// Calls `read` with the option's text, if it was given.
template <class Read>
void read_option(const char* name, const std::optional<std::string>& text, Read read) {
  try {
    if (text) read(*text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", name, error.what()));
  }
}

double quantity_within(std::string_view text, const model::Dimension& dimension, double least,
                       double most) {
  const double value = model::parse_quantity(text, dimension);
  if (value < least || value > most)
    throw InputError(fmt::format("give a value from {} to {}", format_quantity(least, dimension),
                                 format_quantity(most, dimension)));
  return value;
}

}  // namespace

validation::TestSetup test_setup(const TestOptions& options) {
  namespace dim = model::dim;
  validation::TestSetup setup{.mirror = options.mirror, .specimen = options.specimen};
  read_option("--vertical", options.vertical, [&](const std::string& text) {
    const std::string axis = lowercase(text);
    if (axis != "x" && axis != "y" && axis != "z") throw InputError("give x, y or z");
    setup.vertical = axis[0] - 'x';
  });
  read_option("--origin", options.origin, [&](const std::string& text) {
    const auto parts = split(text, text.find(';') != std::string::npos ? ';' : ',');
    if (parts.size() != 2) throw InputError("give x and y on the plan, such as \"1.2 m, 0.3 m\"");
    constexpr double furthest = 1e7;
    setup.origin = {quantity_within(parts[0], dim::length, -furthest, furthest),
                    quantity_within(parts[1], dim::length, -furthest, furthest)};
  });
  read_option("--turn", options.turn, [&](const std::string& text) {
    setup.turn = quantity_within(text, dim::angle, -2 * pi, 2 * pi);
  });
  read_option("--unit", options.unit, [&](const std::string& text) {
    setup.length_unit = model::unit_factor(text, dim::length);
  });
  read_option("--rate", options.rate, [&](const std::string& text) {
    setup.rate =
        quantity_within(model::try_number(text) ? text + " Hz" : text, dim::frequency, 0.01, 1e7);
  });
  read_option("--poles", options.poles, [&](const std::string& text) {
    if (lowercase(text) != "hz" && text != "rad/s") throw InputError("give Hz or rad/s");
    setup.poles_in_hertz = text != "rad/s";
  });
  return setup;
}

TestModes read_test(const std::vector<std::string>& files, const TestOptions& options, Run& run) {
  TestModes test{validation::read_measurements(files, test_setup(options))};
  validation::Measurements& measured = test.measured;
  const auto is_listed = [](const validation::MeasuredMode& mode) {
    return mode.frequency.has_value();
  };
  if (has_raw_data(measured) && std::ranges::any_of(measured.modes, is_listed)) {
    measured.notes.emplace_back(
        "The files list their modes, so their records and responses are not used.");
  } else if (has_raw_data(measured)) {
    const validation::Identification found = validation::identify(measured);
    run.warn(found.warnings);
    if (found.modes.empty() && measured.deflections.empty())
      throw InputError(
          fmt::format("{}: no mode was found in {}; `floorfem identify --out DIR` draws the "
                      "record, and `floorfem response` lays a "
                      "frequency response over the model's",
                      word_list(files, "and"), found.data));
    add_identified_modes(found, measured);
    test.json = output::Json::object({{"identified", output::identification_json(found)}});
    test.figures = output::identification_figures(found);
  }
  measured.records.clear();
  return test;
}

}  // namespace floorfem::commands
