// Fits a plane section to the stacks, with their stiffnesses as weights.
#include "solver/plate/bonded.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace floorfem::solver {

namespace {

BondedSection bonded_section(const PanelModel& panel, int first, int last, model::Point direction) {
  constexpr double all_but_none = 1;  // Pa: boards that carry nothing this way still have a mean
  std::vector<materials::CylindricalBending> own;
  std::vector<double> levels;
  double EA = 0, moment = 0;
  for (int s = first; s < last; ++s) {
    const Stack& stack = panel.stacks[s];
    const double t = stack.laminate.thickness;
    auto& part = own.emplace_back(bending_along(stack.laminate, direction.x, direction.y));
    if (part.EA < all_but_none * t) part = {all_but_none * t, all_but_none * cube(t) / 12, 0};
    levels.push_back(part.neutral - stack.top - t / 2);
    EA += part.EA;
    moment += part.EA * levels.back();
  }
  const double neutral = own.size() == 1 ? levels[0] : moment / EA;
  BondedSection section{.rotation = {first}};
  for (int i = 0; i < count(own); ++i)
    section.EI += own[i].EI + own[i].EA * square(levels[i] - neutral);
  for (int i = 0; i < count(own); ++i) {
    const double on_u = own[i].EA * (levels[i] - neutral) / section.EI;
    section.rotation.factors.push_back({on_u, on_u * own[i].neutral + own[i].EI / section.EI});
  }
  const auto movement_at = [&](double level) {
    Blend blend = section.rotation;
    for (int i = 0; auto& [on_u, on_beta] : blend.factors) {
      on_u = (level - neutral) * on_u + own[i].EA / EA;
      on_beta = (level - neutral) * on_beta + own[i].EA / EA * own[i].neutral;
      constexpr double no_arm = 1e-12;  // rounding, which would couple bending and stretching
      if (std::abs(on_beta) < no_arm) on_beta = 0;
      ++i;
    }
    return blend;
  };
  const double underside = -panel.stacks[last - 1].top - panel.stacks[last - 1].laminate.thickness;
  section.at_neutral = movement_at(neutral);
  section.at_middle = movement_at((underside - panel.stacks[first].top) / 2);
  section.at_underside = movement_at(underside);
  return section;
}

}  // namespace

std::vector<BondedSection> bonded_sections(const PanelModel& panel, model::Point direction) {
  std::vector<BondedSection> sections;
  for (int first = 0, last = 1; last <= count(panel.stacks); ++last)
    if (last == count(panel.stacks) || slips(panel.stacks[last])) {
      sections.push_back(bonded_section(panel, first, last, direction));
      first = last;
    }
  return sections;
}

LinearForm blended(const PanelModel& panel, const Blend& blend, int node, model::Point direction) {
  LinearForm sum;
  for (int s = blend.first; const auto& [on_u, on_beta] : blend.factors) {
    const StackNode& own = at_node(panel, panel.stacks[s++], node);
    sum += along(own.u, on_u * direction) + along(own.beta, on_beta * direction);
  }
  return sum;
}

}  // namespace floorfem::solver
