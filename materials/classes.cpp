// The tables of strength classes.
#include "materials/classes.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"

namespace floorfem::materials {
namespace {

/// MPa and kg/m3.
struct TimberClass {
  const char* name;
  double f_m, f_t0, f_c0, f_c90, f_v, E, E_05, E90, G, density_k, density;
};

// clang-format off
// EN 338:2016, table 1.
constexpr std::array<TimberClass, 12> softwood_classes{{
    //       f_m  f_t0  f_c0 f_c90 f_v      E   E_05  E90     G rho_k  rho
    {"C14",   14,  7.2, 16,   2.0, 3.0,  7000,  4700, 230,  440,  290, 350},
    {"C16",   16,  8.5, 17,   2.2, 3.2,  8000,  5400, 270,  500,  310, 370},
    {"C18",   18, 10,   18,   2.2, 3.4,  9000,  6000, 300,  560,  320, 380},
    {"C20",   20, 11.5, 19,   2.3, 3.6,  9500,  6400, 320,  590,  330, 400},
    {"C22",   22, 13,   20,   2.4, 3.8, 10000,  6700, 330,  630,  340, 410},
    {"C24",   24, 14.5, 21,   2.5, 4.0, 11000,  7400, 370,  690,  350, 420},
    {"C27",   27, 16.5, 22,   2.5, 4.0, 11500,  7700, 380,  720,  360, 430},
    {"C30",   30, 19,   24,   2.7, 4.0, 12000,  8000, 400,  750,  380, 460},
    {"C35",   35, 22.5, 25,   2.7, 4.0, 13000,  8700, 430,  810,  390, 470},
    {"C40",   40, 26,   27,   2.8, 4.0, 14000,  9400, 470,  880,  400, 480},
    {"C45",   45, 30,   29,   2.9, 4.0, 15000, 10100, 500,  940,  410, 490},
    {"C50",   50, 33.5, 30,   3.0, 4.0, 16000, 10700, 530, 1000,  430, 520}}};

// EN 338:2016, table 3.
constexpr std::array<TimberClass, 14> hardwood_classes{{
    {"D18", 18, 11, 18, 4.8, 3.5, 9500, 8000, 630, 590, 475, 570},
    {"D24", 24, 14, 21, 4.9, 3.7, 10000, 8400, 670, 630, 485, 580},
    {"D27", 27, 16, 22, 5.1, 3.8, 10500, 8800, 700, 660, 510, 610},
    {"D30", 30, 18, 24, 5.3, 3.9, 11000, 9200, 730, 690, 530, 640},
    {"D35", 35, 21, 25, 5.4, 4.1, 12000, 10100, 800, 750, 540, 650},
    {"D40", 40, 24, 27, 5.5, 4.2, 13000, 10900, 870, 810, 550, 660},
    {"D45", 45, 27, 29, 5.8, 4.4, 13500, 11300, 900, 840, 580, 700},
    {"D50", 50, 30, 30, 6.2, 4.5, 14000, 11800, 930, 880, 620, 740},
    {"D55", 55, 33, 32, 6.6, 4.7, 15500, 13000, 1030, 970, 660, 790},
    {"D60", 60, 36, 33, 10.5, 4.8, 17000, 14300, 1130, 1060, 700, 840},
    {"D65", 65, 39, 35, 11.3, 5, 18500, 15500, 1230, 1160, 750, 900},
    {"D70", 70, 42, 36, 12, 5, 20000, 16800, 1330, 1250, 800, 960},
    {"D75", 75, 45, 37, 12.8, 5, 22000, 18500, 1470, 1380, 850, 1020},
    {"D80", 80, 48, 38, 13.5, 5, 24000, 20200, 1600, 1500, 900, 1080}}};

// EN 14080:2013, tables 4 (combined) and 5 (homogeneous).
constexpr std::array<TimberClass, 14> glulam_classes{{
    {"GL20c", 20, 15,   18.5, 2.5, 3.5, 10400,  8600, 300,  650,  355, 390},
    {"GL22c", 22, 16,   20,   2.5, 3.5, 10400,  8600, 300,  650,  355, 390},
    {"GL24c", 24, 17,   21.5, 2.5, 3.5, 11000,  9100, 300,  650,  365, 400},
    {"GL26c", 26, 19,   23.5, 2.5, 3.5, 12000, 10000, 300,  650,  385, 420},
    {"GL28c", 28, 19.5, 24,   2.5, 3.5, 12500, 10400, 300,  650,  390, 420},
    {"GL30c", 30, 19.5, 24.5, 2.5, 3.5, 13000, 10800, 300,  650,  390, 430},
    {"GL32c", 32, 19.5, 24.5, 2.5, 3.5, 13500, 11200, 300,  650,  400, 440},
    {"GL20h", 20, 16,   20,   2.5, 3.5,  8400,  7000, 300,  650,  340, 370},
    {"GL22h", 22, 17.6, 22,   2.5, 3.5, 10500,  8800, 300,  650,  370, 410},
    {"GL24h", 24, 19.2, 24,   2.5, 3.5, 11500,  9600, 300,  650,  385, 420},
    {"GL26h", 26, 20.8, 26,   2.5, 3.5, 12100, 10100, 300,  650,  405, 445},
    {"GL28h", 28, 22.3, 28,   2.5, 3.5, 12600, 10500, 300,  650,  425, 460},
    {"GL30h", 30, 24,   30,   2.5, 3.5, 13600, 11300, 300,  650,  430, 480},
    {"GL32h", 32, 25.6, 32,   2.5, 3.5, 14200, 11800, 300,  650,  440, 490}}};
// clang-format on

/// MPa.
struct ConcreteClass {
  const char* name;
  double f_ck, f_ctm, E_cm;
};

// EN 1992-1-1:2004, table 3.1.
constexpr std::array<ConcreteClass, 14> concrete_classes{{{"C12/15", 12, 1.6, 27000},
                                                          {"C16/20", 16, 1.9, 29000},
                                                          {"C20/25", 20, 2.2, 30000},
                                                          {"C25/30", 25, 2.6, 31000},
                                                          {"C30/37", 30, 2.9, 33000},
                                                          {"C35/45", 35, 3.2, 34000},
                                                          {"C40/50", 40, 3.5, 35000},
                                                          {"C45/55", 45, 3.8, 36000},
                                                          {"C50/60", 50, 4.1, 37000},
                                                          {"C55/67", 55, 4.2, 38000},
                                                          {"C60/75", 60, 4.4, 39000},
                                                          {"C70/85", 70, 4.6, 41000},
                                                          {"C80/95", 80, 4.8, 42000},
                                                          {"C90/105", 90, 5.0, 44000}}};

constexpr double megapascal = 1e6;

// EN 338 has no rolling shear. Sawn timber gets the cautious values for CLT whose boards are not
// glued at the edges; glulam gets those of EN 14080.
Material timber_of_class(const TimberClass& row, Kind kind) {
  const bool glulam = kind == Kind::glulam;
  return {.name = row.name,
          .kind = kind,
          .isotropic = false,
          .E = row.E * megapascal,
          .E90 = row.E90 * megapascal,
          .G = row.G * megapascal,
          .G_rolling = (glulam ? 65 : 50) * megapascal,
          .density = row.density,
          .strengths = {.f_m = row.f_m * megapascal,
                        .f_t0 = row.f_t0 * megapascal,
                        .f_t90 = (glulam                   ? 0.5
                                  : kind == Kind::hardwood ? 0.6
                                                           : 0.4) *
                                 megapascal,
                        .f_c0 = row.f_c0 * megapascal,
                        .f_c90 = row.f_c90 * megapascal,
                        .f_v = row.f_v * megapascal,
                        .f_rolling = (glulam ? 1.2 : 0.7) * megapascal,
                        .E_05 = row.E_05 * megapascal,
                        .density_k = row.density_k}};
}

// Uncracked (EN 1992-1-1, 3.1.3) and reinforced (25 kN/m3, EN 1991-1-1 table A.1).
Material concrete_of_class(const ConcreteClass& row) {
  Material concrete = isotropic_material(row.E_cm * megapascal, 0.2, 2500);
  concrete.name = row.name;
  concrete.kind = Kind::concrete;
  concrete.strengths = {.f_ck = row.f_ck * megapascal, .f_ctm = row.f_ctm * megapascal};
  return concrete;
}

// EN 1993-1-1, 3.2.6 and table 3.1 (up to 40 mm thick).
Material steel_of_class(const std::string& name, std::optional<double> f_y) {
  Material steel = isotropic_material(210e9, 0.3, 7850);
  steel.name = name;
  steel.kind = Kind::steel;
  steel.strengths.f_y = f_y;
  return steel;
}

// EN 1992-1-1, 11.3: the modulus and the tensile strength follow the oven-dry density, which is
// taken at the upper end of the density class. Bars and water add 150 kg/m3 to that.
Material lightweight_concrete(const ConcreteClass& row, const char* name, double dry_density) {
  const double lightness = dry_density / 2200;
  Material concrete =
      isotropic_material(square(lightness) * row.E_cm * megapascal, 0.2, dry_density + 150);
  concrete.name = fmt::format("{} D{:.1f}", name, dry_density / 1000);
  concrete.kind = Kind::concrete;
  concrete.strengths = {.f_ck = row.f_ck * megapascal,
                        .f_ctm = (0.4 + 0.6 * lightness) * row.f_ctm * megapascal};
  concrete.caveat =
      "its density is assumed, and it creeps, shrinks and resists shear here as normal concrete "
      "does";
  return concrete;
}

std::vector<KnownClass> all_classes() {
  std::vector<KnownClass> all;
  all.reserve(std::size(softwood_classes));
  for (const TimberClass& row : softwood_classes)
    all.push_back({timber_of_class(row, Kind::softwood), "EN 338:2016, table 1"});
  for (const TimberClass& row : hardwood_classes) {
    all.push_back({timber_of_class(row, Kind::hardwood), "EN 338:2016, table 3"});
    all.back().since_first_format = false;
  }
  for (const TimberClass& row : glulam_classes)
    all.push_back({timber_of_class(row, Kind::glulam), "EN 14080:2013, tables 4 and 5"});
  for (const ConcreteClass& row : concrete_classes)
    all.push_back({concrete_of_class(row), "EN 1992-1-1:2004, table 3.1"});
  constexpr std::array light{"LC12/13", "LC16/18", "LC20/22", "LC25/28",
                             "LC30/33", "LC35/38", "LC40/44"};
  for (int i = 0; i < count(light); ++i)
    for (const double density : {1400, 1600, 1800, 2000})
      all.push_back({lightweight_concrete(concrete_classes[i], light[i], density),
                     "EN 1992-1-1:2004, 11.3", false});
  for (const int f_y : {235, 275, 355})
    all.push_back(
        {steel_of_class(fmt::format("S{}", f_y), f_y * megapascal), "EN 1993-1-1:2005, table 3.1"});
  all.push_back({steel_of_class("steel", std::nullopt), "EN 1993-1-1:2005, 3.2.6"});
  for (KnownClass& product : wood_products()) all.push_back(std::move(product));
  for (KnownClass& known : all) known.material.strength_class = known.material.name;
  return all;
}

}  // namespace

const std::vector<KnownClass>& known_classes() {
  static const std::vector<KnownClass> all = all_classes();
  return all;
}

const KnownClass* find_known_class(std::string_view name, double thickness) {
  static const std::vector<std::string> spellings = [] {
    std::vector<std::string> all;
    for (const KnownClass& known : known_classes())
      all.push_back(plain_spelling(known.material.name));
    return all;
  }();
  const std::string wanted = plain_spelling(name);
  const KnownClass* found = nullptr;
  constexpr double rounding = 1e-9;
  for (int i = 0; i < count(spellings); ++i)
    if (spellings[i] == wanted && (found == nullptr || thickness > found->thickest + rounding))
      found = &known_classes()[i];
  return found;
}

std::optional<Material> find_class(std::string_view name, double thickness) {
  const KnownClass* known = find_known_class(name, thickness);
  return known != nullptr ? std::optional(known->material) : std::nullopt;
}

std::vector<std::string> class_names() {
  std::vector<std::string> names;
  for (const KnownClass& known : known_classes())
    if (names.empty() || names.back() != known.material.name) names.push_back(known.material.name);
  return names;
}

std::vector<std::string> similar_classes(std::string_view name) {
  const std::string typed = plain_spelling(name);
  const std::string stem = plain_spelling(name.substr(0, name.find_first_of("/-")));
  const bool two_numbers = stem != typed;
  std::vector<std::string> similar;
  for (const std::string& known : class_names())
    if (const std::string spelling = plain_spelling(known);
        spelling.starts_with(typed + 'd') ||
        (!typed.starts_with("lc") && spelling.starts_with(stem + '/')) ||
        (!two_numbers && stem.size() >= 3 && spelling.starts_with(stem)))
      similar.push_back(known);
  if (similar.empty())
    if (const auto nearest = nearest_word(typed, class_names())) similar.push_back(*nearest);
  return similar;
}

}  // namespace floorfem::materials
