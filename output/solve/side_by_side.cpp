// Gathers each model's values into shared rows.
#include "output/solve/side_by_side.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "model/strip.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

/// Columns, in the order of model::Theory.
enum ModelColumn { hand_column, beam_column, plate_column };
constexpr std::array<const char*, 3> model_titles{"Hand", "Beam", "Plate"};

struct SideRow {
  std::string label;
  int decimals = 2;
  bool compared = true;
  std::array<std::optional<double>, 3> values;
  std::string remark;
};

/// Rows in the order of their first mention.
struct SideBlock {
  std::string heading;
  std::vector<SideRow> rows;
  std::unordered_map<std::string, size_t> places;  ///< in `rows`, by label

  /// Of several values for one cell, the largest in size stays.
  SideRow& put(const std::string& label, ModelColumn column, double value, int decimals = 2,
               bool compared = true) {
    const auto [place, is_new] = places.try_emplace(label, rows.size());
    if (is_new) rows.push_back({label, decimals, compared});
    SideRow* const row = &rows[place->second];
    auto& cell = row->values[column];
    if (!cell || std::abs(value) > std::abs(*cell)) cell = value;
    return *row;
  }
};

SideBlock& block_of_case(std::vector<SideBlock>& blocks, const std::string& name) {
  const std::string heading = "Case " + name;
  for (SideBlock& block : blocks) {
    if (block.heading == heading) return block;
  }
  return blocks.emplace_back(SideBlock{heading});
}

template <class Visit>
void for_each_element_model(const analysis::Solution& solution, Visit visit) {
  if (solution.beam) visit(beam_column, *solution.beam);
  if (solution.plate) visit(plate_column, *solution.plate);
}

bool shows_as_zero(const SideRow& row, int column) {
  return std::abs(row.values[column].value_or(0)) < 0.5 * std::pow(10.0, -row.decimals);
}

TextTable side_table(std::vector<SideBlock> blocks, const analysis::Solution& solution) {
  const ModelColumn reference = solution.hand ? hand_column : beam_column;
  TextTable table{.columns = {{"", Align::left}}, .indent = 0};
  for (int column = hand_column; column <= plate_column; ++column) {
    table.columns.push_back({model_titles[column]});
    table.columns.push_back({solution.hand ? "vs hand" : "vs beam"});
  }
  table.columns.push_back({"", Align::left});
  for (SideBlock& block : blocks) {
    if (block.rows.empty()) continue;
    if (!block.heading.empty()) table.rows.push_back({block.heading});
    for (const SideRow& row : block.rows) {
      std::vector<std::string> cells{(block.heading.empty() ? "" : "  ") + row.label};
      const double base = row.values[reference].value_or(0);
      for (int column = hand_column; column <= plate_column; ++column) {
        const auto value = row.values[column];
        const bool compared = row.compared && column > reference && !shows_as_zero(row, reference);
        cells.push_back(value ? fixed(*value, row.decimals) : "");
        cells.push_back(value && compared ? difference(*value, base) : "");
      }
      cells.push_back(row.remark);
      table.rows.push_back(cells);
    }
    block = {};  // a million probes should not be held twice
  }
  return table;
}

/// Three digits or more of the largest deflection, in mm.
int deflection_decimals(double largest) {
  const double mm = 1e3 * std::abs(largest);
  return mm < 1e-6 ? 2 : std::clamp(2 - static_cast<int>(std::floor(std::log10(mm))), 2, 6);
}

/// A solution may have more probes than the floor, such as the gauges of a test, after its own.
void put_deflections(SideBlock& block, ModelColumn column, const model::Floor& floor,
                     double largest, const std::vector<double>& probes, double reaction) {
  const int decimals = deflection_decimals(largest);
  block.put("Largest deflection, mm", column, 1e3 * largest, decimals);
  for (int i = 0; i < count(floor.probes); ++i) {
    block.put(fmt::format("At {}, mm", floor.probes[i].name), column, 1e3 * probes.at(i), decimals);
  }
  block.put("Reactions, kN", column, reaction / 1e3, 2, false);
}

/// The part of the side view that a layer or rib belongs to, so that the models share rows.
std::string stress_group(const model::Floor& floor, const model::Strip* strip,
                         const model::PartId& part) {
  if (strip != nullptr) {
    for (const model::StripPart& candidate : strip->parts) {
      const auto& members = part.rib >= 0 ? candidate.ribs : candidate.layers;
      if (std::count(members.begin(), members.end(), std::max(part.rib, part.layer)) > 0) {
        return candidate.name;
      }
    }
  }
  constexpr size_t most_told_apart = 4;
  const model::Panel& panel = floor.panels.at(part.panel);
  if (part.beam >= 0) return floor.beams.size() > most_told_apart ? "any beam" : part.name;
  return (floor.panels.size() > most_told_apart ? "any panel" : panel.name) + ": " +
         (part.rib >= 0 ? "ribs" : layers_in_words(panel, part.layer, part.layer));
}

/// Tension is positive, and compression negative.
void put_stresses(SideBlock& block, ModelColumn column, const std::string& group, double tension,
                  double compression, double shear) {
  block.put(group + ": tension, MPa", column, tension / 1e6);
  block.put(group + ": compression, MPa", column, compression / 1e6);
  block.put(group + ": shear, MPa", column, shear / 1e6, 3);
}

void put_joint_results(SideBlock& block, ModelColumn column, double rolling_shear, double force) {
  block.put("Rolling shear, MPa", column, std::abs(rolling_shear) / 1e6, 3);
  block.put("Connector force, kN", column, std::abs(force) / 1e3);
}

}  // namespace

TextTable side_by_side(const analysis::Solution& solution, const model::Floor& floor) {
  const std::string frequency = "First vertical mode, Hz", mass = "Total mass, kg";
  std::vector<SideBlock> blocks(1);
  if (const auto& hand = solution.hand) {
    blocks[0].put(frequency, hand_column, hand->frequency);
    blocks[0].put(mass, hand_column, hand->mass, 0, false);
    for (const design::HandCase& result : hand->cases) {
      put_deflections(block_of_case(blocks, result.name), hand_column, floor, result.max_deflection,
                      result.probes, result.reaction);
    }
  }
  for_each_element_model(solution, [&](ModelColumn column, const solver::Result& model) {
    if (const auto first = analysis::first_vertical_mode(model)) {
      const solver::Mode& mode = model.modes[*first];
      SideRow& row = blocks[0].put(frequency, column, mode.frequency);
      // A mode that the other models do not have is no test of them.
      if (column == plate_column && !mode.description.starts_with("bending")) {
        row.compared = false;
        row.remark = mode.description;
      }
    }
    blocks[0].put(mass, column, model.mass, 0, false);
    for (const solver::CaseResult& result : model.cases) {
      SideBlock& block = block_of_case(blocks, result.name);

      put_deflections(block, column, floor, result.max_deflection, result.probes, result.reaction);
      // The plate's peak is often at a free edge, which explains much of its difference.
      if (column == plate_column) {
        block.rows[0].remark =
            fmt::format("at x {}, y {} m", fixed(result.max_at.x, 2), fixed(result.max_at.y, 2));
      }
    }
  });
  return side_table(std::move(blocks), solution);
}

TextTable stresses_side_by_side(const analysis::Solution& solution, const model::Floor& floor) {
  const auto side_view = model::as_strip(floor);
  const auto* strip = std::get_if<model::Strip>(&side_view);
  std::vector<SideBlock> blocks;
  for_each_element_model(solution, [&](ModelColumn column, const solver::Result& model) {
    const analysis::Extremes& extremes =
        column == beam_column ? solution.beam_extremes : solution.plate_extremes;
    for (int c = 0; c < count(extremes); ++c) {
      SideBlock& block = block_of_case(blocks, model.cases[c].name);
      for (const design::PartEffects& part : extremes[c]) {
        put_stresses(block, column, stress_group(floor, strip, part), part.tension.value,
                     -part.compression.value, part.shear.value);
      }
      for (const design::PartEffects& part : extremes[c]) {
        put_joint_results(block, column, part.rolling_shear.value, part.connector_force.value);
        block.put("Slip, mm", column, 1e3 * part.slip.value, 3);
      }
    }
  });
  if (solution.hand) {
    for (const design::HandCase& result : solution.hand->cases) {
      SideBlock& block = block_of_case(blocks, result.name);
      for (const design::HandStresses& part : result.stresses) {
        put_stresses(block, hand_column, part.name, std::max({part.top, part.bottom, 0.0}),
                     std::min({part.top, part.bottom, 0.0}), part.shear);
      }
      for (const design::HandStresses& part : result.stresses) {
        put_joint_results(block, hand_column, part.rolling_shear, part.connector_force);
      }
    }
  }
  for (SideBlock& block : blocks) {
    std::erase_if(block.rows, [](const SideRow& row) {
      return shows_as_zero(row, hand_column) && shows_as_zero(row, beam_column) &&
             shows_as_zero(row, plate_column);
    });
  }
  return side_table(std::move(blocks), solution);
}

}  // namespace floorfem::output
