// Creep and shrinkage of concrete by EN 1992-1-1:2004, 3.1.4 and Annex B, at 20 degrees C.
#pragma once

#include <vector>

namespace floorfem::materials {

inline constexpr double day = 86400;

/// The classes S, N and R.
enum class Cement { slow, normal, rapid };

struct Drying {
  double f_ck = 0;
  double notional_size = 0;  ///< h_0 = 2 A / u, with u the perimeter that dries
  double humidity = 0.5;     ///< relative, of the air, as a fraction
  Cement cement = Cement::normal;
};

struct Creep {
  double phi_RH = 0, phi_0 = 0, beta_H = 0, beta_c = 0;
  double phi = 0;
};

/// Ages are since casting, in seconds.
Creep creep(const Drying& concrete, double age_at_loading, double age);

/// E_cm(t) / E_cm, by (3.2) and (3.5).
double modulus_share(Cement cement, double age);

/// One of a chain: its creep coefficient is `coefficient` (1 - exp(-t / `time`)).
struct KelvinUnit {
  double coefficient = 0, time = 0;
};

double creep_of_chain(const std::vector<KelvinUnit>& chain, double loaded_for);

/// Assumed: timber and connectors creep as a power of the time, and reach k_def in 50 years.
double creep_by_power(double k_def, double loaded_for);

/// Shortening is positive.
struct Shrinkage {
  double basic_drying = 0, k_h = 0, beta_ds = 0;
  double drying = 0, autogenous = 0;
  double total = 0;
};

/// All that has taken place from casting up to `age`.
Shrinkage shrinkage(const Drying& concrete, double end_of_curing, double age);

}  // namespace floorfem::materials
