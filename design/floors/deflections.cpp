// Which deflections a floor is checked for.
#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/states.hpp"
#include "design/en1995/deflection.hpp"
#include "design/floors/deck_strip.hpp"
#include "design/floors/families.hpp"

namespace floorfem::design {

namespace {

/// The largest among the layers of a floor that is timber alone.
double panel_creep(const model::Floor& floor, const Factors& factors) {
  double creep = 0;
  for (const model::Panel& panel : floor.panels)
    for (const model::Layer& layer : panel.layers)
      creep =
          std::max(creep, creep_of(layer.material, factors_of_panel(panel, factors)).value_or(0));
  return creep;
}

/// Those of one beam, or with a negative index those of no beam.
SpanDeflections spans_in(const ModelEffects& model, std::vector<Deflection> Effects::*list,
                         int beam) {
  const auto of = [&](const Effects& effects) {
    std::vector<Deflection> own = effects.*list;
    std::erase_if(own, [&](const Deflection& w) { return w.beam != beam; });
    return own;
  };
  return {of(model.characteristic), of(model.frequent), of(model.quasi_permanent),
          model.long_term ? of(model.long_term->final) : std::vector<Deflection>{}};
}

/// The hand method and the beam give the deflection of the ribs, and the plate that of the deck.
void add_deck_sag(const DeckSag& sag, Check& check) {
  // Boards on joists at usual spacings stay below this share of the limit, and by custom the
  // joists are then judged alone.
  constexpr double customary = 0.25;
  const double own = check.id == "deflection.final"      ? sag.final
                     : check.id == "deflection.frequent" ? sag.frequent
                                                         : sag.characteristic;
  if (own <= customary * check.limit) return;
  check.demand += own;
  check.steps.push_back(
      {"w_deck", own, units::mm, "of the deck between or beyond its ribs, added to theirs"});
}

std::vector<Check> all_deflections(const AnalysedFloor& analysed, const ModelEffects& model) {
  const model::Floor& floor = analysed.floor;
  const FloorKind kind = kind_of(floor);
  std::optional<double> creep;
  if (kind == FloorKind::clt && floor.beams.empty())
    creep = panel_creep(floor, analysed.settings.factors);
  std::vector<Check> checks;
  const auto add = [&](const SpanDeflections& spans, const DeflectionLimits& limits,
                       const char* prefix, const char* suffix, const std::string& where) {
    if (spans.characteristic.empty()) return;
    for (Check& check : deflection_checks(spans, creep, limits)) {
      check.id = prefix + check.id;
      check.name += suffix;
      check.where = where;
      checks.push_back(std::move(check));
    }
  };
  DeflectionLimits limits = analysed.settings.limits;
  if (kind != FloorKind::concrete)
    add(spans_in(model, &Effects::deflections, -1), limits, "", "", "");
  if (model.theory != model::Theory::plate) {
    const DeckSag sag = deck_sag(analysed);
    for (Check& check : checks) add_deck_sag(sag, check);
  }
  // The camber is that of the longest span, which is a beam's where there are any.
  const double camber = std::exchange(limits.camber, 0);
  if (kind != FloorKind::concrete)
    add(spans_in(model, &Effects::deck_deflections, -1), limits, "deck.", " between the beams", "");
  double longest = 0;
  for (const Deflection& w : model.characteristic.beam_deflections)
    longest = std::max(longest, w.span);
  for (int b = 0; b < count(floor.beams); ++b) {
    const SpanDeflections spans = spans_in(model, &Effects::beam_deflections, b);
    limits.camber = 0;
    for (const Deflection& w : spans.characteristic)
      limits.camber = std::max(limits.camber, camber * square(w.span / longest));
    add(spans, limits, "beam.", "", floor.beams[b].name);
  }
  return checks;
}

}  // namespace

void check_deflections(const AnalysedFloor& analysed, Findings& findings) {
  check_with_each_model(
      analysed, [&](const ModelEffects& model) { return all_deflections(analysed, model); },
      findings);
  const auto is_cancelled = [](const Check& check) {
    return check.id == "deflection.final" && check.demand <= 0;
  };
  if (analysed.settings.limits.camber > 0 && std::ranges::any_of(findings.checks, is_cancelled))
    findings.warnings.push_back({"design.large_camber",
                                 "the camber exceeds the whole final deflection, so the floor "
                                 "stays arched; that is not checked"});
}

}  // namespace floorfem::design
