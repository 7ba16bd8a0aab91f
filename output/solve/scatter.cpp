// Lays out the bands of a scatter as text and as JSON.
#include "output/solve/scatter.hpp"

#include <fmt/core.h>

#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

std::string band_name(const analysis::Band& band) {
  return band.load_case.empty() ? "first frequency, Hz" : band.load_case + ", mm";
}

Json band_json(const analysis::Band& band) {
  const auto influence_json = [](const analysis::Influence& influence) {
    return Json::object(
        {{"key", influence.key}, {"share", influence.share}, {"elasticity", influence.elasticity}});
  };
  return Json::object({{"nominal", band.nominal},
                       {"p05", band.low},
                       {"median", band.median},
                       {"p95", band.high},
                       {"influences", array_of(band.influences, influence_json)}});
}

}  // namespace

std::string scatter_text(const analysis::Scatter& scatter) {
  TextTable bands{
      .columns =
          {{"Scatter", Align::left}, {"", Align::left}, {"Nominal"}, {"5 %"}, {"Median"}, {"95 %"}},
      .indent = 0};
  for (const auto& [theory, its_bands] : scatter.theories) {
    for (const analysis::Band& band : its_bands) {
      auto& row = bands.rows.emplace_back();
      row = {&band == &its_bands.front() ? analysis::name_of(theory) : "", band_name(band)};
      for (const double value : {band.nominal, band.low, band.median, band.high})
        row.push_back(fixed(value * (band.load_case.empty() ? 1 : 1e3), 2));
    }
  }
  const analysis::TheoryScatter& finest = scatter.theories.back();
  TextTable ranks{.columns = {{"Influence, " + analysis::name_of(finest.theory), Align::left},
                              {"Input", Align::left},
                              {"Share of variance"},
                              {"% per %"}},
                  .indent = 0};
  for (const analysis::Band& band : finest.bands)
    for (const analysis::Influence& influence : band.influences)
      ranks.rows.push_back({&influence == &band.influences.front() ? band_name(band) : "",
                            influence.key, percent(influence.share),
                            fixed(influence.elasticity, 2)});

  std::string inputs;
  for (const auto& [key, cov] : scatter.settings.inputs)
    inputs += fmt::format("{}{} {} %", inputs.empty() ? "" : ", ", key, compact(100 * cov));
  return "\n" + to_text(bands) + "\n" + (ranks.rows.empty() ? "" : to_text(ranks) + "\n") +
         paragraph(fmt::format("{} samples, seed {}, of independent lognormal inputs: {}.",
                               scatter.settings.samples, scatter.settings.seed, inputs));
}

Json scatter_json(const analysis::Scatter& scatter) {
  const auto input_json = [](const analysis::ScatteredInput& input) {
    return Json::object({{"key", input.key}, {"cov", input.cov}});
  };
  Json json = Json::object({{"samples", scatter.settings.samples},
                            {"seed", scatter.settings.seed},
                            {"inputs", array_of(scatter.settings.inputs, input_json)}});
  for (const auto& [theory, bands] : scatter.theories) {
    Json of_theory = Json::object(), cases = Json::object();
    for (const analysis::Band& band : bands) {
      if (band.load_case.empty())
        of_theory["frequency"] = band_json(band);
      else
        cases[band.load_case] = band_json(band);
    }
    json[analysis::name_of(theory)] = with(of_theory, {{"cases", cases}});
  }
  return json;
}

}  // namespace floorfem::output
