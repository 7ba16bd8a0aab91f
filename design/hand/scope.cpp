// The assumptions of EN 1995-1-1, B.1.2, and those of treating a floor as a beam.
#include "design/hand/scope.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/hand/classical_beam.hpp"
#include "design/hand/gamma_method.hpp"

namespace floorfem::design {

namespace {

constexpr int most_hand_supports = 30;
constexpr double largest_missing_share = 0.1;  ///< of the floor's length, for a short rib

template <class Items, class Test>
bool any(const Items& items, Test test) {
  return std::any_of(items.begin(), items.end(), test);
}

bool is_held(const model::Strip& strip) {
  std::optional<double> first;
  bool rotation_held = false;
  for (const model::StripSupport& support : strip.supports) {
    const Restraint restraint = restraint_of(support);
    if (restraint.vertical > 0 && !first) first = support.x;
    rotation_held = rotation_held || restraint.rotational > 0 ||
                    (restraint.vertical > 0 && support.x - first.value_or(0) > model::same_place);
  }
  return first && rotation_held;
}

bool is_continuous(const model::Strip& strip, const std::vector<StripBay>& bays, int bay) {
  const auto is_span = [&](int i) { return i >= 0 && i < count(bays) && !bays[i].overhang; };
  return is_span(bay) && (is_span(bay - 1) || is_span(bay + 1) ||
                          any(strip.supports, [&](const model::StripSupport& support) {
                            return contains(bays[bay].x, support.x) &&
                                   restraint_of(support).rotational > 0;
                          }));
}

/// Over a tenth of the case's load is concentrated, or covers less than half of its bay.
bool is_uneven(const model::StripCase& load_case, const std::vector<StripBay>& bays) {
  double all = 0, local = 0;
  for (const model::StripLoad& load : load_case.forces) {
    all += std::abs(load.total);
    const bool short_of_bay = any(bays, [&](const StripBay& bay) {
      return contains(bay.x, load.x.from) && contains(bay.x, load.x.to) &&
             length(load.x) < length(bay.x) / 2;
    });
    if (load.concentrated || short_of_bay) local += std::abs(load.total);
  }
  return local > 0.1 * all;
}

void warn_of_spacing(const model::StripPart& part, const std::vector<StripBay>& bays,
                     Notices& warnings) {
  double ratio = 1;
  bool against_shear = false;
  for (const StripBay& bay : bays) {
    const auto [s_min, s_max] = spacing_range(part, bay.x);
    ratio = std::max(ratio, s_max / s_min);
    const double at_middle = spacing_range(part, {middle(bay.x), middle(bay.x)}).from;
    for (const double end : {bay.x.from, bay.x.to})
      against_shear =
          against_shear || (!bay.overhang && spacing_range(part, {end, end}).from > at_middle);
  }
  constexpr double widest_share = 0.05;  // of the span, as SOFiSTiK's tutorial on notches has it
  const auto is_sparse = [&](const StripBay& bay) {
    return !bay.overhang && spacing_range(part, bay.x).from > widest_share * bay.span;
  };
  if (!part.connection.connector.continuous && any(bays, is_sparse))
    warnings.push_back(
        {"hand.sparse_connectors",
         fmt::format("the connectors of {} are over 5 % of the span apart; the gamma method smears "
                     "them, and misses the bending of the slab between them",
                     part.name)});
  if (ratio > 4 + 1e-9)
    warnings.push_back(
        {"hand.spacing_ratio",
         fmt::format(
             "the connector spacing of {} varies by a factor of {:.3g}; the gamma method allows 4",
             part.name, ratio)});
  if (against_shear)
    warnings.push_back(
        {"hand.spacing_reversed",
         fmt::format(
             "the connectors of {} are closer at midspan than at a support; the effective spacing "
             "assumes the opposite, and makes the floor too stiff",
             part.name)});
}

void warn_of_slip(const model::Strip& strip, Notices& warnings) {
  const std::vector<StripBay> bays = bays_of(strip);
  bool continuous = false;
  for (int i = 0; i < count(bays); ++i) continuous = continuous || is_continuous(strip, bays, i);
  if (continuous)
    warnings.push_back(
        {"hand.continuous",
         "the floor is continuous or restrained: gamma is taken for 0.8 of the span, which "
         "underestimates the stresses over the supports"});
  if (any(bays,
          [&](const StripBay& bay) { return bay.overhang && bay.span > 0.1 * length(strip.x); }))
    warnings.push_back(
        {"hand.cantilever",
         "the floor has a cantilever: gamma is taken for twice its length, which is an estimate"});
  for (const model::StripCase& load_case : strip.cases)
    if (is_uneven(load_case, bays))
      warnings.push_back(
          {uneven_load_code,
           fmt::format("case {} has point or patch loads; the gamma method assumes a moment that "
                       "varies as a "
                       "sine or a parabola, and underestimates the stresses under such a load",
                       load_case.name)});
  for (const model::StripPart& part : strip.parts)
    if (part.above >= 0 && is_spring(part.connection.connector))
      warn_of_spacing(part, bays, warnings);
}

}  // namespace

std::optional<std::string> why_no_hand_method(const model::Strip& strip) {
  if (strip.supports.empty()) return "the floor has no supports";
  if (!is_held(strip)) return "the supports do not hold the floor as a beam";
  if (count(strip.supports) > most_hand_supports)
    return fmt::format("the floor has more than {} supports", most_hand_supports);
  if (carrying_parts(strip.parts, strip.x).empty()) return "no layer carries along the span";
  for (const model::StripPart& part : strip.parts)
    if (length(part.x) < (1 - largest_missing_share) * length(strip.x))
      return fmt::format("{} run along part of the floor only", part.name);
  return std::nullopt;
}

std::vector<StripBay> bays_between(model::Range x, std::vector<double> supports) {
  std::sort(supports.begin(), supports.end());
  std::vector<StripBay> bays;
  double reached = x.from;
  const auto extend = [&](double to, bool overhang) {
    to = to >= x.to - model::same_place ? x.to : to;
    if (to - reached <= model::same_place) return;
    bays.push_back({{reached, to}, (overhang ? 2 : 1) * (to - reached), overhang});
    reached = to;
  };
  extend(supports.front(), true);
  for (const double support : supports) extend(support, false);
  extend(x.to, true);
  return bays;
}

std::vector<StripBay> bays_of(const model::Strip& strip) {
  std::vector<double> places;
  places.reserve(strip.supports.size());
  for (const model::StripSupport& support : strip.supports) places.push_back(support.x);
  return bays_between(strip.x, places);
}

double effective_length(const model::Strip& strip, const std::vector<StripBay>& bays, int bay) {
  return (is_continuous(strip, bays, bay) ? 0.8 : 1) * bays[bay].span;
}

bool whole_width_works(const model::Strip& strip) {
  std::vector<model::Range> ribs;
  for (const model::StripPart& part : strip.parts)
    if (!part.ribs.empty()) ribs.insert(ribs.end(), part.y.begin(), part.y.end());
  if (ribs.empty()) return true;
  std::sort(ribs.begin(), ribs.end(), [](auto a, auto b) { return a.from < b.from; });
  double flange = std::max(ribs.front().from - strip.y.from, strip.y.to - ribs.back().to);
  for (int i = 1; i < count(ribs); ++i)
    flange = std::max(flange, (ribs[i].from - ribs[i - 1].to) / 2);

  const std::vector<StripBay> bays = bays_of(strip);
  double l_0 = 0;
  for (int i = 0; i < count(bays); ++i) l_0 = std::max(l_0, effective_length(strip, bays, i));
  return flange <= 0.2 * flange + 0.1 * l_0;  // (5.7a)
}

Notices hand_warnings(const model::Strip& strip) {
  Notices warnings;
  const std::vector<CarryingPart> parts = carrying_parts(strip.parts, strip.x);
  if (any(parts, [](const CarryingPart& part) {
        const double slip = part.connector_slip + part.rolling_slip;
        return part.above >= 0 && slip > 0 && std::isfinite(slip);
      }))
    warn_of_slip(strip, warnings);

  for (const model::StripPart& part : strip.parts)
    if (length(part.x) < length(strip.x) - model::same_place)
      warnings.push_back(
          {"hand.short_ribs",
           fmt::format("{} are shorter than the floor, but are taken to stiffen all of its length",
                       part.name)});
  if (!whole_width_works(strip))
    warnings.push_back(
        {"hand.shear_lag",
         "the whole slab is taken to work with the ribs, though it reaches further from them than "
         "an eighth of the span; only the plate has this shear lag"});
  const auto holds_length = [](const model::StripSupport& support) {
    const bool held =
        support.type == model::SupportType::pinned || support.type == model::SupportType::clamped;
    return support.horizontal_stiffness.value_or(held ? materials::rigid : 0) > 0;
  };
  const bool strained = any(strip.cases, [](const model::StripCase& load_case) {
    return any(load_case.strains, [](double strain) { return strain != 0; });
  });
  if (std::count_if(strip.supports.begin(), strip.supports.end(), holds_length) > 1 &&
      (strained || parts.size() > 1 ||
       any(strip.supports, [](const auto& support) { return support.bearing > 0; })))
    warnings.push_back(
        {"hand.axial_restraint",
         "several supports hold the floor along the span; the axial force from this is left out"});
  return warnings;
}

}  // namespace floorfem::design
