// The national choices, as data.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace floorfem::design {

struct Annex {
  std::string name;                ///< as design.annex gives it
  bool split_combination = false;  ///< 6.10a and 6.10b in place of 6.10
  double xi = 0.85;
  double gamma_M2 = 1.25;
  std::vector<double> gamma_d;  ///< for each safety class, from 1; empty where it has none
  /// If given, k_cr is this stress over f_v,k, up to 1, in service classes 1 and 2.
  std::optional<double> cracked_shear_strength;
  std::map<std::string, double> imposed;  ///< q_k of the categories where it is not the recommended
  std::map<std::string, double> concentrated;  ///< Q_k likewise
};

/// The first holds the values that the Eurocodes recommend.
const std::vector<Annex>& annexes();

}  // namespace floorfem::design
