// Makers' and standard shapes: rolled steel, I-joists and layups of CLT.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "materials/cross_section.hpp"

namespace floorfem::materials {

/// In mm and cm4, as the tables have them.
struct RolledProfile {
  const char* name;
  double h, b, t_w, t_f, r, I_t;
};

std::span<const RolledProfile> rolled_profiles();
/// "IPE 300", "hea200" or "HE 200 A". Null if there is none.
const RolledProfile* find_rolled_profile(std::string_view name);
/// Each pair of root fillets is a rectangle with their area and centroid.
CrossSection rolled_section(const RolledProfile& profile, const Material& steel);

/// Each with its declared stiffnesses and resistances.
const std::vector<CrossSection>& i_joists();

/// Two flanges and a web, all of this material, that have the declared EI and GA. Nothing if even a
/// solid section is too soft.
std::optional<CrossSection> equivalent_section(const Material& material, double width,
                                               double height, double EI, double GA);

struct NamedLayup {
  const char *name, *plies;  ///< as the key `layup` takes them
};

std::span<const NamedLayup> named_layups();

inline constexpr const char* rolled_source =
    "fib-international/structuralcodes, Blueprints-org/blueprints and pcachim/eurocodepy";
inline constexpr const char* i_joist_source = "Masonite Beams, ETA 12/0018, as in H-S-W/MAB-CALC";
inline constexpr const char* layup_source = "Derix, as in wensley-rushing/floor_vibrations";

}  // namespace floorfem::materials
