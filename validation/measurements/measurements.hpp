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
  /// False where modes below it may have gone unseen, so that its number does not tell which it is.
  bool order_known = true;
};

/// Taken for a frequency whose file states none, as a share of it.
inline constexpr double usual_frequency_uncertainty = 0.01;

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
  std::vector<double> coherence;  ///< empty if it is not known
};

/// The first three are in the order of ResponseKind.
enum class Signal { displacement, velocity, acceleration, force, unknown };

struct Channel {
  std::string name;
  std::string point;  ///< empty for a force at a place without a name
  Signal signal = Signal::unknown;
  bool in_si = false;  ///< else in the file's own unit
  std::vector<double> samples;
  std::vector<double> clipped_at;  ///< the times at which it sat at the end of its range
};

/// Vertical motions, and perhaps a force, sampled together and evenly.
struct TimeRecord {
  std::string name;
  double rate = 0;
  std::vector<Channel> channels;  ///< one or more, of one length
};

struct Measurements {
  std::vector<std::string> files;
  std::vector<MeasuredPoint> points;
  std::vector<MeasuredMode> modes;  ///< ascending in frequency
  std::vector<MeasuredDeflection> deflections;
  std::vector<MeasuredResponse> responses;
  /// Curves against frequency that are not a motion per force in a known unit. Powers are held as
  /// their square roots.
  std::vector<MeasuredResponse> spectra;
  std::vector<TimeRecord> records;
  std::vector<std::string> notes;  ///< what was skipped or taken for granted, each with its file
};

/// What a user knows of a test, and its files do not say.
struct TestSetup {
  std::optional<int> vertical;  ///< 0 to 2 for the test's x, y and z
  /// The test's two other axes are mirrored, turned and moved onto the plan, in that order.
  bool mirror = false;
  double turn = 0;
  model::Point origin;
  std::optional<double> length_unit;  ///< in metres, of coordinates in place of the file's own
  std::optional<double> rate;         ///< of records, in place of the file's own
  std::optional<bool> poles_in_hertz;
  std::optional<std::string> specimen;
  /// No floor is at hand. So a force and a displacement in time are a record and not a static test,
  /// and a file without vertical motion is read in the directions that it has.
  bool modes_alone = false;
};

/// One file's bytes, in the format that they show. `source` names it in messages.
Measurements parse_measurements(std::string_view bytes, const std::string& source,
                                const TestSetup& setup = {});

/// Several files as one test: points in one may carry the shapes in another, and shapes the
/// frequencies of the modes with the same names. Throws InputError.
Measurements read_measurements(const std::vector<std::string>& paths, const TestSetup& setup = {});

/// "3 points, 2 modes (0 with shapes), 1 frequency response"; "nothing" if so.
std::string contents(const Measurements& measurements);

}  // namespace floorfem::validation
