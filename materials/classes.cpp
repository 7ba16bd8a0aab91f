// The tables of strength classes.
#include "materials/classes.hpp"

#include <algorithm>
#include <array>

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

// EN 338 has no rolling shear. Softwood gets the cautious values for CLT whose boards are not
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
                        .f_t90 = (glulam ? 0.5 : 0.4) * megapascal,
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
Material steel_of_class(const char* name, std::optional<double> f_y) {
  Material steel = isotropic_material(210e9, 0.3, 7850);
  steel.name = name;
  steel.kind = Kind::steel;
  steel.strengths.f_y = f_y;
  return steel;
}

std::string class_spelling(std::string_view name) {
  std::string spelling = lowercase(name);
  std::erase(spelling, ' ');
  return spelling;
}

struct KnownClass {
  std::string spelling;
  Material material;
};

const std::vector<KnownClass>& known_classes() {
  static const std::vector<KnownClass> all = [] {
    std::vector<KnownClass> classes;
    const auto add = [&](Material material) {
      material.strength_class = material.name;
      classes.push_back({class_spelling(material.name), material});
    };
    for (const TimberClass& row : softwood_classes) add(timber_of_class(row, Kind::softwood));
    for (const TimberClass& row : glulam_classes) add(timber_of_class(row, Kind::glulam));
    for (const ConcreteClass& row : concrete_classes) add(concrete_of_class(row));
    add(steel_of_class("S235", 235 * megapascal));
    add(steel_of_class("S275", 275 * megapascal));
    add(steel_of_class("S355", 355 * megapascal));
    add(steel_of_class("steel", std::nullopt));
    return classes;
  }();
  return all;
}

}  // namespace

std::optional<Material> find_class(std::string_view name) {
  const std::vector<KnownClass>& classes = known_classes();
  const auto found = std::ranges::find(classes, class_spelling(name), &KnownClass::spelling);
  if (found == classes.end()) return std::nullopt;
  return found->material;
}

std::vector<std::string> class_names() {
  std::vector<std::string> names;
  for (const KnownClass& known : known_classes()) names.push_back(known.material.name);
  return names;
}

std::vector<std::string> similar_classes(std::string_view name) {
  const std::string typed = class_spelling(name);
  const std::string stem = typed.substr(0, typed.find_first_of("/-"));
  const bool two_numbers = stem != typed;
  std::vector<std::string> similar;
  for (const auto& [spelling, material] : known_classes())
    if (spelling.starts_with(stem + '/') ||
        (!two_numbers && stem.size() >= 3 && spelling.starts_with(stem)))
      similar.push_back(material.name);
  if (similar.empty())
    if (const auto nearest = nearest_word(typed, class_names())) similar.push_back(*nearest);
  return similar;
}

}  // namespace floorfem::materials
