// What was measured on a floor, in SI units, and the readers that bring it in.
#pragma once

#include <complex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/geometry/geometry.hpp"

namespace floorfem::validation {

struct MeasuredPoint {
  std::string name;  ///< a Universal File's node goes by its number
  model::Point at;
};

/// Vertical motion at a point, to any scale. The point is a MeasuredPoint or a probe of the model.
struct ShapeValue {
  std::string point;
  std::complex<double> value;
};

struct MeasuredMode {
  std::string name;                   ///< its number in the file, unless it has a name there
  std::optional<double> frequency;    ///< absent where a file of shapes stands alone
  std::optional<double> damping;      ///< ratio to critical
  std::optional<double> uncertainty;  ///< one standard deviation of the frequency
  std::optional<int> model_mode;      ///< the user's own pairing, counted from 1
  std::vector<ShapeValue> shape;
};

/// 0 for a mode without one.
inline double frequency_of(const MeasuredMode& mode) { return mode.frequency.value_or(0); }

/// The last two belong to a curve, and have no place.
enum class Reading { at_gauge, largest_deflection, largest_slip };

struct MeasuredDeflection {
  std::string load_case;  ///< empty where the file names none
  std::string gauge;      ///< a MeasuredPoint or a probe of the model
  double value = 0;       ///< downward
  std::optional<double> uncertainty;
  Reading kind = Reading::at_gauge;
  std::optional<double> load;  ///< in all, at this step of a curve
  std::string raised;  ///< once placed: the model's case, of which `load_case` is a multiple
};

/// Motion per force: m/N, (m/s)/N or (m/s2)/N.
enum class ResponseKind { receptance, mobility, accelerance };

struct MeasuredResponse {
  std::string name;
  std::string response_point, force_point;  ///< empty where the file names none
  ResponseKind kind = ResponseKind::accelerance;
  bool has_phase = true;          ///< if not, the values are real magnitudes
  std::vector<double> frequency;  ///< ascending
  /// Motion and force count as positive in the same direction.
  std::vector<std::complex<double>> value;
};

struct Measurements {
  std::vector<std::string> files;
  std::vector<MeasuredPoint> points;
  std::vector<MeasuredMode> modes;  ///< ascending in frequency
  std::vector<MeasuredDeflection> deflections;
  std::vector<MeasuredResponse> responses;
  std::vector<std::string> notes;  ///< what was skipped or taken for granted, each with its file
};

/// One file's bytes, CSV or Universal File by what they hold. `source` names it in messages.
Measurements parse_measurements(std::string_view bytes, const std::string& source);

/// Several files as one test: points in one may carry the shapes in another, and shapes the
/// frequencies of the modes with the same names. Throws InputError.
Measurements read_measurements(const std::vector<std::string>& paths);

/// "3 points, 2 modes (0 with shapes), 1 frequency response"; "nothing" if so.
std::string contents(const Measurements& measurements);

}  // namespace floorfem::validation
