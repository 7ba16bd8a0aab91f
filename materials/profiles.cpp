// The tables of shapes.
#include "materials/profiles.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "materials/classes.hpp"

namespace floorfem::materials {

namespace {

constexpr double mm = 1e-3;

/// In mm, kNm2, kNm and kN; the lists are for the series H, HM, HI and HB.
struct JoistRow {
  int depth;
  std::array<double, 4> EI, M_k;
  double GA, V_k;
};

// clang-format off
constexpr std::array<RolledProfile, 66> rolled_rows{{
    {"IPE 80", 80, 46, 3.8, 5.2, 5, 0.6727},
    {"IPE 100", 100, 55, 4.1, 5.7, 7, 1.153},
    {"IPE 120", 120, 64, 4.4, 6.3, 7, 1.689},
    {"IPE 140", 140, 73, 4.7, 6.9, 7, 2.401},
    {"IPE 160", 160, 82, 5, 7.4, 9, 3.53},
    {"IPE 180", 180, 91, 5.3, 8, 9, 4.723},
    {"IPE 200", 200, 100, 5.6, 8.5, 12, 6.846},
    {"IPE 220", 220, 110, 5.9, 9.2, 12, 8.982},
    {"IPE 240", 240, 120, 6.2, 9.8, 15, 12.74},
    {"IPE 270", 270, 135, 6.6, 10.2, 15, 15.71},
    {"IPE 300", 300, 150, 7.1, 10.7, 15, 19.75},
    {"IPE 330", 330, 160, 7.5, 11.5, 18, 27.59},
    {"IPE 360", 360, 170, 8, 12.7, 18, 37.08},
    {"IPE 400", 400, 180, 8.6, 13.5, 21, 50.41},
    {"IPE 450", 450, 190, 9.4, 14.6, 21, 66.05},
    {"IPE 500", 500, 200, 10.2, 16, 21, 88.62},
    {"IPE 550", 550, 210, 11.1, 17.2, 24, 121.7},
    {"IPE 600", 600, 220, 12, 19, 24, 164.6},
    {"HEA 100", 96, 100, 5, 8, 12, 5.199},
    {"HEA 120", 114, 120, 5, 8, 12, 5.957},
    {"HEA 140", 133, 140, 5.5, 8.5, 12, 8.032},
    {"HEA 160", 152, 160, 6, 9, 15, 11.84},
    {"HEA 180", 171, 180, 6, 9.5, 15, 14.66},
    {"HEA 200", 190, 200, 6.5, 10, 18, 20.43},
    {"HEA 220", 210, 220, 7, 11, 18, 28.09},
    {"HEA 240", 230, 240, 7.5, 12, 21, 41.03},
    {"HEA 260", 250, 260, 7.5, 12.5, 24, 52},
    {"HEA 280", 270, 280, 8, 13, 24, 61.39},
    {"HEA 300", 290, 300, 8.5, 14, 27, 84.24},
    {"HEA 320", 310, 300, 9, 15.5, 27, 108.8},
    {"HEA 340", 330, 300, 9.5, 16.5, 27, 128.7},
    {"HEA 360", 350, 300, 10, 17.5, 27, 151},
    {"HEA 400", 390, 300, 11, 19, 27, 191.4},
    {"HEA 450", 440, 300, 11.5, 21, 27, 249.1},
    {"HEA 500", 490, 300, 12, 23, 27, 317.7},
    {"HEA 550", 540, 300, 12.5, 24, 27, 360.6},
    {"HEA 600", 590, 300, 13, 25, 27, 407.5},
    {"HEA 650", 640, 300, 13.5, 26, 27, 458.6},
    {"HEA 700", 690, 300, 14.5, 27, 27, 522.8},
    {"HEA 800", 790, 300, 15, 28, 30, 609.6},
    {"HEA 900", 890, 300, 16, 30, 30, 751},
    {"HEA 1000", 990, 300, 16.5, 31, 30, 837.3},
    {"HEB 100", 100, 100, 6, 10, 12, 9.309},
    {"HEB 120", 120, 120, 6.5, 11, 12, 13.94},
    {"HEB 140", 140, 140, 7, 12, 12, 20.2},
    {"HEB 160", 160, 160, 8, 13, 15, 31.24},
    {"HEB 180", 180, 180, 8.5, 14, 15, 42.24},
    {"HEB 200", 200, 200, 9, 15, 18, 59.59},
    {"HEB 220", 220, 220, 9.5, 16, 18, 77.02},
    {"HEB 240", 240, 240, 10, 17, 21, 103.6},
    {"HEB 260", 260, 260, 10, 17.5, 24, 125.7},
    {"HEB 280", 280, 280, 10.5, 18, 24, 145.3},
    {"HEB 300", 300, 300, 11, 19, 27, 187.4},
    {"HEB 320", 320, 300, 11.5, 20.5, 27, 229.2},
    {"HEB 340", 340, 300, 12, 21.5, 27, 262},
    {"HEB 360", 360, 300, 12.5, 22.5, 27, 297.9},
    {"HEB 400", 400, 300, 13.5, 24, 27, 361.1},
    {"HEB 450", 450, 300, 14, 26, 27, 448.9},
    {"HEB 500", 500, 300, 14.5, 28, 27, 549.9},
    {"HEB 550", 550, 300, 15, 29, 27, 612.3},
    {"HEB 600", 600, 300, 15.5, 30, 27, 679.6},
    {"HEB 650", 650, 300, 16, 31, 27, 752},
    {"HEB 700", 700, 300, 17, 32, 27, 841.7},
    {"HEB 800", 800, 300, 17.5, 33, 30, 962.1},
    {"HEB 900", 900, 300, 18.5, 35, 30, 1154},
    {"HEB 1000", 1000, 300, 19, 36, 30, 1272}}};

constexpr std::array<JoistRow, 9> joist_rows{{
    {200, {342, 438, 512, 711}, {7.8, 10, 11.8, 16.3}, 1419, 13.8},
    {220, {435, 557, 651, 904}, {8.8, 11.3, 13.3, 18.4}, 1635, 15.1},
    {240, {540, 691, 807, 1121}, {9.8, 12.6, 14.8, 20.5}, 1851, 16.5},
    {250, {597, 764, 892, 1238}, {10.3, 13.2, 15.5, 21.5}, 1959, 17.2},
    {300, {929, 1186, 1384, 1918}, {12.7, 16.3, 19.2, 26.6}, 2499, 20.5},
    {350, {1339, 1707, 1990, 2753}, {15.1, 19.3, 22.7, 31.4}, 3039, 23.9},
    {400, {1831, 2329, 2711, 3745}, {17.7, 22.3, 26.2, 36.2}, 3579, 27.3},
    {450, {2405, 3053, 3552, 4898}, {20.1, 25.3, 29.6, 40.9}, 4119, 30.6},
    {500, {3037, 3884, 4513, 6212}, {22.2, 28.2, 33, 45.4}, 4659, 34}}};

constexpr auto layup_rows = std::to_array<NamedLayup>({
    {"L-60/3s", "20-20-20"},
    {"L-80/3s", "30-20-30"},
    {"L-90/3s", "30-30-30"},
    {"L-100/3s", "40-20-40"},
    {"L-100/5s", "20-20-20-20-20"},
    {"L-110/3s", "40-30-40"},
    {"L-110/5s", "20-20-30-20-20"},
    {"L-120/3s", "40-40-40"},
    {"L-120/5s", "20-30-20-30-20"},
    {"L-130/5s", "30-20-30-20-30"},
    {"L-140/5s", "40-20-20-20-40"},
    {"L-140/7s", "20-20-20-20-20-20-20"},
    {"L-150/5s", "30-30-30-30-30"},
    {"L-160/5s", "40-20-40-20-40"},
    {"L-160/7s", "30-20-20-20-20-20-30"},
    {"L-170/5s", "40-30-30-30-40"},
    {"L-180/5s", "40-30-40-30-40"},
    {"L-180/7s", "30-20-30-20-30-20-30"},
    {"L-200/5s", "40-40-40-40-40"},
    {"L-200/7s", "30-30-30-20-30-30-30"},
    {"L-220/7s", "40-20-40-20-40-20-40"},
    {"L-230/9s", "30-20-30-20-30-20-30-20-30"},
    {"L-240/7s", "40-20-40-40-40-20-40"},
    {"L-250/9s", "40-20-30-20-30-20-30-20-40"},
    {"L-260/7s", "40-30-40-40-40-30-40"},
    {"L-270/9s", "30-30-30-30-30-30-30-30-30"},
    {"L-280/7s", "40-40-40-40-40-40-40"},
    {"L-280/9s", "40-20-40-20-40-20-40-20-40"},
    {"L-290/9s", "40-30-30-30-30-30-30-30-40"},
    {"L-310/9s", "40-30-40-30-30-30-40-30-40"},
    {"L-320/9s", "40-30-40-30-40-30-40-30-40"},
    {"L-360/9s", "40-40-40-40-40-40-40-40-40"},
    {"L-370/11s", "40-20-40-30-40-30-40-30-40-20-40"},
    {"L-390/11s", "40-30-40-30-40-30-40-30-40-30-40"},
    {"LL-190/7s", "30L-30L-20T-30L-20T-30L-30L"},
    {"LL-210/7s", "30L-30L-30T-30L-30T-30L-30L"},
    {"LL-230/7s", "30L-30L-40T-30L-40T-30L-30L"},
    {"LL-240/7s", "40L-40L-20T-40L-20T-40L-40L"},
    {"LL-240/9s", "30L-30L-20T-30L-20T-30L-20T-30L-30L"},
    {"LL-260/7s", "40L-40L-30T-40L-30T-40L-40L"},
    {"LL-270/9s", "30L-30L-30T-30L-30T-30L-30T-30L-30L"},
    {"LL-280/7s", "40L-40L-40T-40L-40T-40L-40L"},
    {"LL-290/11s", "30L-30L-20T-30L-20T-30L-20T-30L-20T-30L-30L"},
    {"LL-300/9s", "40L-40L-20T-40L-20T-40L-20T-40L-40L"},
    {"LL-310/11s", "30L-30L-20T-30L-30T-30L-30T-30L-20T-30L-30L"},
    {"LL-330/9s", "40L-40L-30T-40L-30T-40L-30T-40L-40L"},
    {"LL-360/9s", "40L-40L-40T-40L-40T-40L-40T-40L-40L"},
    {"LL-360/11s", "40L-40L-20T-40L-20T-40L-20T-40L-20T-40L-40L"},
    {"LL-400/11s", "40L-40L-30T-40L-30T-40L-30T-40L-30T-40L-40L"}});
// clang-format on

CrossSection i_joist(const JoistRow& row, int series) {
  constexpr std::array names{"H", "HM", "HI", "HB"};
  constexpr std::array widths{47, 60, 70, 97};
  Material timber = find_class("C30").value_or(Material{});
  timber.name = "I-joist flange";
  timber.E = 13e9;
  timber.caveat =
      "the joist's mass is computed from assumed densities, and it creeps as solid timber";
  const SectionPiece flange{timber, widths[series] * mm, 47 * mm};
  return {.pieces = {flange,
                     {find_class("OSB/3").value_or(Material{}), 10 * mm, (row.depth - 94) * mm},
                     flange},
          .EI = 1e3 * row.EI[series],
          .GA = 1e3 * row.GA,
          .M_k = 1e3 * row.M_k[series],
          .V_k = 1e3 * row.V_k,
          .name = fmt::format("Masonite {}{}", names[series], row.depth)};
}

}  // namespace

std::span<const RolledProfile> rolled_profiles() { return rolled_rows; }

const RolledProfile* find_rolled_profile(std::string_view name) {
  std::string wanted = plain_spelling(name);
  if (wanted.starts_with("he") && (wanted.back() == 'a' || wanted.back() == 'b'))
    std::rotate(wanted.begin() + 2, wanted.end() - 1, wanted.end());
  for (const RolledProfile& profile : rolled_rows)
    if (plain_spelling(profile.name) == wanted) return &profile;
  return nullptr;
}

CrossSection rolled_section(const RolledProfile& profile, const Material& steel) {
  const double r = profile.r * mm, fillets = 2 * (1 - pi / 4) * square(r);
  const double root_height = 2 * r * (10 - 3 * pi) / (12 - 3 * pi);
  const SectionPiece flange{steel, profile.b * mm, profile.t_f * mm};
  const SectionPiece root{steel, profile.t_w * mm + fillets / root_height, root_height};
  const SectionPiece web{steel, profile.t_w * mm,
                         profile.h * mm - 2 * (flange.height + root_height)};
  return {.pieces = {flange, root, web, root, flange},
          .GJ = steel.G * profile.I_t * 1e-8,
          .name = profile.name};
}

const std::vector<CrossSection>& i_joists() {
  static const std::vector<CrossSection> all = [] {
    std::vector<CrossSection> joists;
    for (int series = 0; series < 4; ++series)
      for (const JoistRow& row : joist_rows) joists.push_back(i_joist(row, series));
    return joists;
  }();
  return all;
}

std::optional<CrossSection> equivalent_section(const Material& material, double width,
                                               double height, double EI, double GA) {
  // The web has to leave the flanges something to carry.
  const double inertia = EI / axial_modulus(material), solid = width * cube(height) / 12;
  if (inertia > solid) return std::nullopt;
  const double web = std::min(GA / (material.G * height), width * inertia / solid / 2);
  const double clear = std::cbrt(12 * (solid - inertia) / (width - web));
  const SectionPiece flange{material, width, (height - clear) / 2};
  CrossSection section{.pieces = {flange, {material, web, clear}, flange},
                       .EI = EI,
                       .GA = GA,
                       .is_equivalent = true};
  if (clear == 0) section.pieces = {{material, width, height}};
  return section;
}

std::span<const NamedLayup> named_layups() { return layup_rows; }

}  // namespace floorfem::materials
