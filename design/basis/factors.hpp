// Partial, combination and modification factors.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/annexes.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

/// The load-duration classes of EN 1995-1-1, table 2.1.
enum class Duration { permanent, long_term, medium_term, short_term, instantaneous };

/// A category of use of EN 1991-1-1, table 6.1.
struct Category {
  std::string name, use;  ///< "B", "offices"
  double q_k = 0, Q_k = 0;
  double psi_0 = 0, psi_1 = 0, psi_2 = 0;
  Duration duration = Duration::medium_term;
};

/// With the recommended loads. Category A is the first.
const std::vector<Category>& categories();

Category in_annex(Category category, const Annex& annex);

/// A variable action besides the imposed load, such as snow on a terrace.
struct VariableAction {
  std::string load_case;
  double psi_0 = 0, psi_1 = 0, psi_2 = 0;
  Duration duration = Duration::short_term;
};

/// Those that are optional follow the material and the load unless the user gives them.
struct Factors {
  int service_class = 1;
  bool split_combination = false;  ///< 6.10a and 6.10b in place of 6.10
  double gamma_G = 1.35, gamma_Q = 1.5, xi = 0.85;
  double gamma_G_inf = 1;                       ///< on permanent loads where they help
  double gamma_G_dst = 1.1, gamma_G_stb = 0.9;  ///< on them against tipping and lifting
  double gamma_d = 1;                           ///< of the safety class, on every ultimate load
  double psi_0 = 0.7, psi_1 = 0.5, psi_2 = 0.3;
  Duration imposed_duration = Duration::medium_term;
  std::vector<VariableAction> other_actions;
  double gamma_c = 1.5, gamma_s = 1.15, alpha_cc = 1, alpha_ct = 1;
  double gamma_connection = 1.3;  ///< gamma_M of timber connections
  double gamma_M0 = 1;            ///< steel, to yield and to buckle
  double gamma_M2 = 1.25;         ///< steel in tension, to fracture
  double gamma_shrinkage = 1;     ///< EN 1992-1-1, 2.4.2.1
  std::optional<double> gamma_M, k_mod, k_mod_permanent, k_def, k_h, k_cr;
  std::optional<double> cracked_shear_strength;  ///< as in Annex
};

/// Without a safety class, the highest that the annex has.
Factors factors_for(const Annex& annex, const Category& category,
                    std::optional<int> safety_class = {});

/// For the layers of a panel. EN 1995-1-1:2004 has none for CLT, which takes the Swedish CLT
/// handbook's.
Factors factors_of_panel(const model::Panel& panel, Factors factors);

/// EN 1995-1-1, table 3.1; without a material, for solid timber and glulam.
double k_mod(const Factors& factors, Duration duration, const materials::Material& wood = {});
/// Table 3.2, likewise.
double k_def(const Factors& factors, const materials::Material& wood = {});
/// Table 2.3.
double gamma_M(const Factors& factors, const materials::Material& timber);
/// 3.2(3) and 3.3(3), for the depth in bending or the largest side in tension.
double k_h(const Factors& factors, const materials::Material& timber, double depth);
/// 6.1.7(2).
double k_cr(const Factors& factors, const materials::Material& timber);
/// k_mod f_k / gamma_M.
double design_strength(const Factors& factors, const materials::Material& timber, double f_k,
                       Duration duration);

/// alpha_cc f_ck / gamma_c.
double f_cd(const Factors& factors, double f_ck);
/// alpha_ct f_ctk,0.05 / gamma_c, with f_ctk,0.05 = 0.7 f_ctm.
double f_ctd(const Factors& factors, double f_ctm);

}  // namespace floorfem::design
