// Runs the models that apply to a floor.
#include "analysis/solution.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/extremes.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/casting.hpp"
#include "model/crossings.hpp"
#include "model/plan.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {
namespace {

using model::Theory;

void note_unjoined_panels(const model::Floor& floor, Notices& notes) {
  for (int a = 0; a < count(floor.panels); ++a)
    for (int b = a + 1; b < count(floor.panels); ++b) {
      const bool joined = std::ranges::any_of(floor.joints, [&](const model::Joint& joint) {
        return std::ranges::min(joint.panels) == a && std::ranges::max(joint.panels) == b;
      });
      if (!joined && !common_edges(floor.panels[a], floor.panels[b]).empty())
        notes.push_back(
            {"", fmt::format("panels {} and {} touch but have no joint, so they are not connected",
                             floor.panels[a].name, floor.panels[b].name)});
    }
}

Extremes extremes_of(const model::Floor& floor, const std::optional<solver::Result>& result) {
  if (!result) return {};
  Extremes all(result->cases.size());
  parallel_for(count(all), [&](int c) {
    all[c] = part_extremes(floor, result->mesh, loading_of(result->cases[c]));
  });
  return all;
}

void note_cut_ribs(const model::Floor& floor, Notices& notes) {
  for (const model::Panel& panel : floor.panels) {
    std::set<int> cut;
    for (const model::Crossing& crossing : crossings_of(panel))
      if (crossing.kind == model::Crossing::Kind::cut) cut.insert(crossing.rib + 1);
    if (!cut.empty())
      notes.push_back(
          {"", fmt::format(
                   "in {}, {} {} {} cut at each rib that {}; if not, write crossing = \"through\"",
                   in_words(panel), cut.size() > 1 ? "ribs" : "rib", fmt::join(cut, ", "),
                   cut.size() > 1 ? "are" : "is", cut.size() > 1 ? "they cross" : "it crosses")});
  }
}

bool has_nonlinear_parts(const model::Floor& floor) {
  return has_curves(floor) || std::ranges::any_of(floor.supports, &model::Support::lets_go) ||
         std::ranges::any_of(floor.beams, &model::Member::lets_go) ||
         std::ranges::any_of(floor.joints,
                             [](const model::Joint& joint) { return joint.carrier >= 0; });
}

void note_load_path(const model::Floor& floor, std::vector<std::string>& notes) {
  if (floor.analysis.nonlinear)
    notes.emplace_back(
        "the beam and the plate give what each case changes on top of self-weight, with curves and "
        "lifting but uncracked; the modes and the hand method are linear");
  else if (has_nonlinear_parts(floor))
    notes.emplace_back(
        "all is linear: connectors keep their k_ser, and supports pull; set analysis.nonlinear = "
        "true for curves and lifting");
  if (!floor.construction.propped)
    notes.emplace_back(
        "the floor is cast without props, so self-weight acts before the concrete has any "
        "stiffness");
}

void cast_by_hand(const model::Strip& strip, design::HandResult& result) {
  if (strip.propped) return;
  result.cases[0] = std::get<design::HandResult>(design::hand_method(while_wet(strip))).cases[0];
}

}  // namespace

Solution solve(const model::Floor& floor, solver::Detail detail) {
  detail.load_path = true;
  const std::vector<Theory>& asked = floor.analysis.models;
  const auto wanted = [&](Theory theory) {
    return asked.empty() || std::ranges::find(asked, theory) != asked.end();
  };
  Solution solution;
  Notices of_panels;
  note_unjoined_panels(floor, of_panels);
  note_cut_ribs(floor, of_panels);
  for (const Notice& note : grouped(of_panels)) solution.notes.push_back(note.message);
  for (const std::string& caveat : caveats_of(floor)) solution.notes.push_back(caveat);
  if (floor.snapped_by > model::same_place)
    solution.notes.push_back(
        fmt::format("points of the plan were moved by up to {:.2g} mm, to make lines meet and run "
                    "parallel exactly",
                    1e3 * floor.snapped_by));
  note_load_path(floor, solution.notes);
  if (is_free(floor))
    solution.notes.emplace_back("the floor has no support: a free-free test, with modes only");

  // The plate goes first, because it names a mechanism most exactly.
  if (wanted(Theory::plate)) solution.plate = solver::solve_plate(floor, detail);
  const auto side_view = as_strip(floor);
  if (const auto* strip = std::get_if<model::Strip>(&side_view)) {
    if (wanted(Theory::beam)) solution.beam = solver::solve_beam(*strip, detail);
    if (wanted(Theory::hand)) {
      auto hand = design::hand_method(*strip);
      if (auto* result = std::get_if<design::HandResult>(&hand)) {
        cast_by_hand(*strip, *result);
        solution.hand = std::move(*result);
      } else {
        solution.left_out.push_back({Theory::hand, std::get<std::string>(hand)});
      }
    }
    if (solution.hand || solution.beam)
      solution.notes.insert(solution.notes.end(), strip->notes.begin(), strip->notes.end());
  } else {
    for (const Theory theory : {Theory::hand, Theory::beam})
      if (wanted(theory)) solution.left_out.push_back({theory, std::get<std::string>(side_view)});
  }
  if (!solution.hand && !solution.beam && !solution.plate)
    throw InputError(
        fmt::format("the {} model does not apply: {}. Add \"plate\" to analysis.models",
                    name_of(solution.left_out[0].theory), solution.left_out[0].reason));
  if (detail.stresses || detail.body) {
    solution.beam_extremes = extremes_of(floor, solution.beam);
    solution.plate_extremes = extremes_of(floor, solution.plate);
  }
  return solution;
}

std::string name_of(Theory theory) {
  if (theory == Theory::hand) return "hand";
  return theory == Theory::beam ? "beam" : "plate";
}

Notices warnings(const Solution& solution) {
  Notices all;
  const auto add = [&](Theory theory, const auto& result) {
    if (result) add_notices(all, result->warnings, name_of(theory));
  };
  add(Theory::hand, solution.hand);
  add(Theory::beam, solution.beam);
  add(Theory::plate, solution.plate);
  return grouped(all);
}

}  // namespace floorfem::analysis
