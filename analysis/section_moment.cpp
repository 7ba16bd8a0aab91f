#include "analysis/section_moment.hpp"

#include "base/numbers.hpp"

namespace floorfem::analysis {

std::vector<double> section_moments(const model::Strip& strip, const solver::AlongSpan& along) {
  std::vector<double> moments(along.x.size());
  for (int p = 0; p < count(along.parts); ++p) {
    const solver::PartAlongSpan& part = along.parts[p];
    const double depth = strip.parts[p].top + strip.parts[p].height / 2;
    for (int i = 0; i < count(moments); ++i) moments[i] += part.M[i] + part.N[i] * depth;
  }
  return moments;
}

}  // namespace floorfem::analysis
