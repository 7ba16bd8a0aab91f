// Cuts each layer into fibres, at the Gauss points that integrate its elastic stiffness exactly.
#include "solver/nonlinear/cracking.hpp"

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "materials/concrete_law.hpp"

namespace floorfem::solver {

namespace {

std::shared_ptr<const Fibres> fibres_of(const model::Strip& strip, const model::StripPart& part) {
  // The compressed zone of a cracked slab is a tenth of its depth or more, and so has four of them.
  constexpr int slices = 40;
  const auto shared = [](materials::ForceCurve curve) {
    return std::make_shared<const materials::ForceCurve>(std::move(curve));
  };
  const materials::Strengths& f = part.material.strengths;
  const double E = part.material.E, h = depth(part.section), b = length(strip.y);
  const auto pull = shared(
                 materials::cracking(E, strip.analysis.concrete_tension ? f.f_ctm.value_or(0) : 0)),
             push = shared(materials::yielding(E, materials::mean_strength(f.f_ck.value_or(0))));
  Fibres fibres{
      .EA = part.section.EA,
      .EI = part.section.EI,
      .lever = h / 2,
      .own = slices,
      .elastic = {-push->points[0].stretch, pull->points.empty() ? 0 : pull->points[0].stretch}};
  // Each slice lacks its own second moment, which this makes up for.
  const double spread = 1 / std::sqrt(1 - 1.0 / square(slices));
  for (int i = 0; i < slices; ++i)
    fibres.all.push_back({spread * h * ((i + 0.5) / slices - 0.5), b * h / slices, pull, push});
  for (const model::Bars& bars : part.bars) {
    const auto steel = shared(materials::yielding(materials::rebar_modulus, bars.f_y));
    fibres.all.push_back({bars.height - h / 2, b * bars.area, steel, steel});
  }
  return std::make_shared<const Fibres>(std::move(fibres));
}

}  // namespace

std::vector<FibreSection> add_cracking(const model::Strip& strip, const BeamModel& beam,
                                       System& system) {
  std::vector<FibreSection> sections;
  for (int p = 0; p < count(strip.parts); ++p) {
    if (!cracks(strip.parts[p])) continue;
    const BeamPart& part = beam.parts[p];
    const std::shared_ptr<const Fibres> fibres = fibres_of(strip, strip.parts[p]);
    for (int e = part.first; e < part.last; ++e)
      for (const auto& [r, weight] : gauss3) {
        const model::Range x = element_range(beam.line, e);
        const auto slope = elements::lagrange<4>(r).slope;
        sections.push_back(add_fibre_section(system,
                                             2 / length(x) * weighted(&part.u[3 * e], slope),
                                             2 / length(x) * weighted(&part.beta[3 * e], slope),
                                             {.length = weight * length(x) / 2,
                                              .fibres = fibres,
                                              .part = p,
                                              .at = middle(x) + r * length(x) / 2}));
      }
  }
  return sections;
}

std::vector<ConcreteStrains> concrete_strains(const model::Strip& strip, const System& system,
                                              const std::vector<FibreSection>& sections,
                                              const Eigen::VectorXd& displacements) {
  std::vector<ConcreteStrains> all;
  for (const FibreSection& section : sections) {
    if (all.empty() || all.back().part != section.part) all.push_back({section.part});
    const double strain = value_of(system.links[section.link].stretch, displacements.data()),
                 bending = value_of(system.links[section.link + 1].stretch, displacements.data());
    const auto note = [&](ConcreteStrains::Extreme& extreme, double value) {
      if (value > extreme.strain) extreme = {value, place_on(strip, section.at)};
    };
    note(all.back().shortening, std::abs(bending) - strain);
    note(all.back().stretching, std::abs(bending) + strain);
    for (const model::Bars& bars : strip.parts[section.part].bars)
      note(all.back().of_bars, strain + (bars.height / section.fibres->lever - 1) * bending);
  }
  return all;
}

}  // namespace floorfem::solver
