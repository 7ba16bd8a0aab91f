// The tables of LVL, boards and North American laminations, in MPa, mm and kg/m3.
#include <array>

#include <fmt/format.h>

#include "materials/classes.hpp"

namespace floorfem::materials {
namespace {

constexpr double MPa = 1e6;

struct LvlRow {
  const char* name;
  double thickest, E, E_05, E90, G, f_m, f_m_flat, f_t0, f_c0, f_c90, f_v, f_v_flat, density_k,
      density;
};

struct BoardRow {
  const char* name;
  double thickest, E, E90, E_in_plane, E90_in_plane, G, G_flat, f_m, f_m90, f_t0, f_c0, f_v,
      f_v_flat;
};

// clang-format off
constexpr std::array<LvlRow, 4> lvl_rows{{
    {"Kerto-S",  0, 13800, 11600,  430, 600, 44, 50, 35, 35, 6, 4.1, 2.3, 480, 510},
    {"Kerto-T",  0, 10000,  8800,    0, 400, 27, 32, 24, 26, 4, 2.4, 1.3, 410, 440},
    {"Kerto-Q", 24, 10000,  8300, 2000, 600, 28, 32, 19, 19, 9, 4.5, 1.3, 480, 510},
    {"Kerto-Q", 69, 10500,  8800, 2000, 600, 32, 36, 26, 26, 9, 4.5, 1.3, 480, 510}}};

// The source has no modulus in the plane for P5. It is taken as 2 G, the least that an isotropic
// sheet can have.
constexpr std::array<BoardRow, 10> board_rows{{
    {"OSB/3", 10, 4930, 1980, 3800, 3000, 1080, 50, 18.0,  9.0,  9.9, 15.9, 6.8, 1.0},
    {"OSB/3", 18, 4930, 1980, 3800, 3000, 1080, 50, 16.4,  8.2,  9.4, 15.4, 6.8, 1.0},
    {"OSB/3", 25, 4930, 1980, 3800, 3000, 1080, 50, 14.8,  7.4,  9.0, 14.8, 6.8, 1.0},
    {"OSB/4", 10, 6780, 2680, 4300, 3200, 1090, 60, 24.5, 13.0, 11.9, 18.1, 6.9, 1.1},
    {"OSB/4", 18, 6780, 2680, 4300, 3200, 1090, 60, 23.0, 12.2, 11.4, 17.6, 6.9, 1.1},
    {"OSB/4", 25, 6780, 2680, 4300, 3200, 1090, 60, 21.0, 11.4, 10.9, 17.0, 6.9, 1.1},
    {"P5",    10, 3500, 3500, 1920, 1920,  960, 50, 15.0, 15.0,  9.4, 12.7, 7.0, 1.9},
    {"P5",    18, 3300, 3300, 1860, 1860,  930, 50, 13.3, 13.3,  8.5, 11.8, 6.5, 1.7},
    {"P5",    25, 3000, 3000, 1720, 1720,  860, 50, 11.7, 11.7,  7.4, 10.3, 5.9, 1.5},
    {"P5",    32, 2600, 2600, 1500, 1500,  750, 50, 10.0, 10.0,  6.6,  9.8, 5.2, 1.3}}};
// clang-format on

KnownClass lvl_class(const LvlRow& row) {
  // A fifth of the veneers in rolling shear leave about a quarter of G.
  const bool cross_banded = row.E90 > 1000;
  Material lvl{
      .name = row.name,
      .kind = Kind::lvl,
      .isotropic = false,
      .E = row.E * MPa,
      .E90 = (row.E90 > 0 ? row.E90 : row.E / 30) * MPa,
      .G = row.G * MPa,
      .G_rolling = 50 * MPa,
      .density = row.density,
      .G_flat = cross_banded ? row.G / 4 * MPa : 0,
      .strengths = {.f_m = row.f_m * MPa,
                    .f_t0 = row.f_t0 * MPa,
                    .f_c0 = row.f_c0 * MPa,
                    .f_c90 = row.f_c90 * MPa,
                    .f_v = row.f_v * MPa,
                    .f_m_flat = row.f_m_flat * MPa,
                    .f_v_flat = row.f_v_flat * MPa,
                    .E_05 = row.E_05 * MPa,
                    .density_k = row.density_k},
      .caveat = cross_banded
                    ? "G_rolling and G_flat are assumed, and sources give E90 as 2000 or 2400 MPa"
                : row.E90 > 0 ? "G_rolling is assumed"
                              : "E90 and G_rolling are assumed"};
  return {lvl, "Metsa Wood's values, as in kuisidu/metku", false, row.thickest / 1e3};
}

KnownClass board_class(const BoardRow& row) {
  const bool osb = row.E90 < row.E;
  Material board{.name = row.name,
                 .kind = osb ? Kind::osb : Kind::particleboard,
                 .isotropic = false,
                 .E = row.E * MPa,
                 .E90 = row.E90 * MPa,
                 .G = row.G * MPa,
                 .G_rolling = row.G_flat * MPa,
                 .density = 650,
                 .E_in_plane = row.E_in_plane * MPa,
                 .E90_in_plane = row.E90_in_plane * MPa,
                 .G_flat = row.G_flat * MPa,
                 .strengths = {.f_m = row.f_m * MPa,
                               .f_t0 = row.f_t0 * MPa,
                               .f_c0 = row.f_c0 * MPa,
                               .f_v = row.f_v * MPa,
                               .f_rolling = row.f_v_flat * MPa,
                               .f_m90 = row.f_m90 * MPa,
                               .f_v_flat = row.f_v_flat * MPa,
                               .density_k = osb ? std::optional(550.0) : std::nullopt}};
  if (!osb)
    board.caveat =
        "its density, G_flat and G_rolling are assumed, E_in_plane is inferred from G, and the "
        "limits of its bands of thickness are doubtful";
  return {board, "EN 12369-1, as in H-S-W/MAB-CALC", false, row.thickest / 1e3};
}

/// Only the values along the face of 18 mm were found. Its veneers alternate, so half of those are
/// taken across it and in its plane.
KnownClass birch_plywood() {
  constexpr double E = 10048 * MPa, f_m = 40.2 * MPa;
  return {{.name = "birch plywood",
           .kind = Kind::plywood,
           .isotropic = false,
           .E = E,
           .E90 = E / 2,
           .G = 620 * MPa,
           .G_rolling = 50 * MPa,
           .density = 680,
           .E_in_plane = E / 2,
           .G_flat = 50 * MPa,
           .strengths = {.f_m = f_m, .f_m90 = f_m / 2},
           .caveat = "only E, G, f_m and the density have a source, and they are for 18 mm; the "
                     "rest is assumed"},
          "Handbook of Finnish Plywood, at second hand",
          false};
}

/// The grades' strengths belong to CSA O86, and are no characteristic values for Eurocode 5.
void add_prg_320(std::vector<KnownClass>& all) {
  struct Grade {
    const char* name;
    double major, minor, density;
  };
  constexpr std::array<Grade, 5> grades{{{"E1", 11700, 9000, 420},
                                         {"E2", 10300, 10000, 490},
                                         {"E3", 8300, 6500, 350},
                                         {"V1", 11000, 10000, 490},
                                         {"V2", 9500, 9000, 420}}};
  for (const Grade& grade : grades)
    for (const bool minor : {false, true}) {
      const double E = (minor ? grade.minor : grade.major) * MPa;
      all.push_back({{.name = fmt::format("PRG 320 {}{}", grade.name, minor ? " minor" : ""),
                      .kind = Kind::softwood,
                      .isotropic = false,
                      .E = E,
                      .E90 = E / 30,
                      .G = E / 16,
                      .G_rolling = E / 160,
                      .density = grade.density},
                     "ANSI/APA PRG 320 for Canada, as in cslotboom/limitstates",
                     false});
    }
}

}  // namespace

std::vector<KnownClass> wood_products() {
  std::vector<KnownClass> all{birch_plywood()};
  for (const LvlRow& row : lvl_rows) all.push_back(lvl_class(row));
  for (const BoardRow& row : board_rows) all.push_back(board_class(row));
  add_prg_320(all);
  return all;
}

}  // namespace floorfem::materials
