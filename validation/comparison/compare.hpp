// Predictions against measurements. Errors are (predicted - measured) / measured.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/solution.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

enum class Pairing { order, mac, given };

/// "order", "mac" or "given".
std::string name_of(Pairing pairing);

struct ModePair {
  int measured = 0;   ///< index into Measurements::modes
  int predicted = 0;  ///< index into the model's modes
  Pairing by = Pairing::order;
  double frequency = 0;  ///< predicted
  double error = 0;
  std::optional<double> mac;
  std::string description;  ///< of the predicted mode
};

struct GaugePair {
  int measured = 0;             ///< index into Measurements::deflections
  double deflection = 0;        ///< predicted
  std::optional<double> error;  ///< absent where zero was measured
};

/// The mean over the gauges of one load case.
struct CaseMean {
  std::string load_case;
  double measured = 0, predicted = 0;
  std::optional<double> error;
};

struct TheoryComparison {
  model::Theory theory = model::Theory::plate;
  std::vector<double> frequencies;  ///< every predicted one
  std::vector<ModePair> modes;      ///< a measured mode without a partner is left out
  /// [measured][predicted]. The row of a mode without a shape is empty, as is all without any.
  std::vector<std::vector<double>> mac;
  std::vector<GaugePair> gauges;
  std::vector<CaseMean> means;
};

/// The bending stiffness with which the hand method would give what was measured.
struct ImpliedStiffness {
  std::string from;  ///< "first frequency", "gravel: mean deflection"
  double EI = 0;
  std::optional<double> composite_action;  ///< (EI - EI_0) / (EI_full - EI_0)
};

struct Comparison {
  /// As read, with each deflection's load case filled in and each probe in use among the points.
  Measurements measured;
  /// As it was solved: with enough modes, and a probe for each deflection after its own.
  model::Floor floor;
  analysis::Solution solution;
  std::vector<TheoryComparison> theories;  ///< hand, beam, plate: those that ran
  std::vector<ImpliedStiffness> implied;
  std::vector<std::string> notes;  ///< how modes were paired, and what could not be compared
};

/// Solves the floor for enough modes, and pairs them with the measured ones. Throws InputError if
/// the measurements hold nothing to compare, and says what they lack.
Comparison compare(const model::Floor& floor, const Measurements& measurements,
                   solver::Detail detail = {});

/// One model of a solution of `floor`, which has its gauges. Shapes pair from `least` MAC up.
TheoryComparison compare_theory(const model::Floor& floor, const Measurements& placed,
                                const analysis::Solution& solution, model::Theory theory,
                                double least);

}  // namespace floorfem::validation
