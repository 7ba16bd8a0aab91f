// Cuts a section into equal stretches, and halves each until it is short beside the cell under it.
#include "design/basis/averaging.hpp"

#include <algorithm>

namespace floorfem::design {

std::vector<SectionPoint> section_points(model::Point through, model::Point along, double thickness,
                                         const CellExtent& extent_at) {
  constexpr int first_stretches = 8;
  constexpr double shortest_share = 1e-3;  // of the section; less cannot move the mean
  const double width = averaging_width(thickness);
  std::vector<model::Range> stretches;
  for (int i = -first_stretches / 2; i < first_stretches / 2; ++i)
    stretches.push_back({i * width / first_stretches, (i + 1) * width / first_stretches});

  std::vector<SectionPoint> points;

  while (!stretches.empty()) {
    const model::Range stretch = stretches.back();
    stretches.pop_back();
    const model::Point at = through + middle(stretch) * along;
    const std::optional<double> extent = extent_at(at);
    if (!extent) continue;
    if (length(stretch) > std::max(*extent / 2, shortest_share * width)) {
      stretches.push_back({stretch.from, middle(stretch)});
      stretches.push_back({middle(stretch), stretch.to});
      continue;
    }
    points.push_back({at, length(stretch)});
  }
  return points;
}

}  // namespace floorfem::design
