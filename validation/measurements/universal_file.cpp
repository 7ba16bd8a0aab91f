// Nodes, units and mode shapes from a Universal File. The record layouts are those of I-DEAS.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/function_dataset.hpp"
#include "validation/measurements/records.hpp"

namespace floorfem::validation {
namespace {

struct UniversalFile {
  Measurements measured;
  std::vector<FunctionResponse> responses;
  /// From dataset 164: a value in the file is this many times its SI value.
  std::optional<double> length_factor;
  double force_factor = 1;
  std::vector<double> heights;         ///< of the nodes
  std::set<int> axes;                  ///< the coordinate systems that nodes name
  std::map<std::string, int> skipped;  ///< how often, by reason
};

void read_node_dataset(Records& records, bool two_lines, UniversalFile& file) {
  while (!records.at_dataset_end()) {
    const std::vector<double> head = records.record(two_lines ? 4 : 7);
    const std::vector<double> at =
        two_lines ? records.numbers(3) : std::vector(head.begin() + 4, head.end());
    file.measured.points.push_back({std::to_string(records.integer(head[0])), {at[0], at[1]}});
    file.heights.push_back(at[2]);
    file.axes.insert(records.integer(head[2]));
  }
}

void read_units_dataset(Records& records, UniversalFile& file) {
  records.line();
  const std::vector<double> factors = records.record(2);
  constexpr double smallest = 1e-12;
  if (factors[0] < smallest || factors[1] < smallest)
    records.refuse("the factors for length and force must be above zero");
  if (file.length_factor && (*file.length_factor != factors[0] || file.force_factor != factors[1]))
    records.refuse("the file changes its units; export it in one system");
  file.length_factor = factors[0];
  file.force_factor = factors[1];
}

/// The record that datasets 55 and 2414 share.
struct NodalData {
  bool normal_mode = false, complex = false;
  size_t components = 0, vertical = 0;
  std::string other;  ///< what it is, if not a mode shape
};

NodalData read_nodal_data_kind(Records& records) {
  for (int skipped = 0; skipped < 5; ++skipped) records.line();
  const std::vector<double> record = records.record(6);
  const int analysis = records.integer(record[1]), characteristic = records.integer(record[2]),
            result = records.integer(record[3]), type = records.integer(record[4]),
            components = records.integer(record[5]);
  constexpr int scalar = 1, six_freedoms = 3;
  const auto among = [](int value, std::initializer_list<int> codes) {
    return std::find(codes.begin(), codes.end(), value) != codes.end();
  };
  // Normal modes, and complex ones of first and second order.
  if (!among(std::abs(analysis), {2, 3, 7})) return {.other = "results that are not modes"};
  // Unknown, general, displacement, velocity, acceleration, and the unknown scalar and vectors.
  if (characteristic > six_freedoms || !among(result, {0, 1, 8, 11, 12, 93, 94, 95, 96}))
    return {.other = "modal results that are not motions"};
  if (characteristic == scalar ? components != 1 : components < 3 || components > 9)
    records.refuse(fmt::format("{} values at a node do not fit its kind of data", components));
  return {.normal_mode = analysis == 2,
          .complex = type == 5 || type == 6,
          .components = static_cast<size_t>(components),
          .vertical = characteristic == scalar ? 0U : 2U};
}

/// The eigenvalue is -zeta omega + i omega sqrt(1 - zeta^2), in rad/s.
void set_from_eigenvalue(double real, double imaginary, MeasuredMode& mode) {
  const double omega = std::hypot(real, imaginary);
  mode.frequency = imaginary > 0 ? omega / (2 * pi) : 0;
  if (real < 0) mode.damping = -real / omega;
}

/// Empty, or why the mode is skipped.
std::string read_nodal_shape(Records& records, const NodalData& data, MeasuredMode mode,
                             UniversalFile& file) {
  constexpr double rigid_body_limit = 0.01;  // Hz; a solver's round-off leaves them above zero
  if (mode.frequency < rigid_body_limit) return "a mode without a frequency, or of a rigid body";
  const size_t parts = data.complex ? 2 : 1;
  while (!records.at_dataset_end()) {
    const int node = records.integer(records.numbers(1)[0]);
    const std::vector<double> values = records.numbers(parts * data.components);
    const size_t at = parts * data.vertical;
    mode.shape.push_back({std::to_string(node), {values[at], data.complex ? values[at + 1] : 0}});
  }
  file.measured.modes.push_back(std::move(mode));
  return "";
}

std::string read_dataset_55(Records& records, UniversalFile& file) {
  const NodalData data = read_nodal_data_kind(records);
  if (!data.other.empty()) return data.other;
  const std::vector<double> integers = records.record(4);
  const std::vector<double> reals = records.record(data.normal_mode ? 1 : 2);
  MeasuredMode mode{.name = std::to_string(records.integer(integers[3]))};
  if (data.normal_mode) {
    mode.frequency = reals[0];
    if (reals.size() > 2 && reals[2] > 0) mode.damping = reals[2];
  } else {
    set_from_eigenvalue(reals[0], reals[1], mode);
  }
  return read_nodal_shape(records, data, std::move(mode), file);
}

std::string read_dataset_2414(Records& records, UniversalFile& file) {
  records.line();
  records.line();
  if (records.record(1)[0] != 1) return "results that are not at nodes";
  const NodalData data = read_nodal_data_kind(records);
  if (!data.other.empty()) return data.other;
  MeasuredMode mode{.name = std::to_string(records.integer(records.record(6)[5]))};
  records.line();
  const std::vector<double> reals = records.numbers(12);
  if (data.normal_mode || reals[7] == 0) {
    mode.frequency = reals[1];
    if (reals[4] > 0) mode.damping = reals[4];
  } else {
    set_from_eigenvalue(reals[6], reals[7], mode);
  }
  return read_nodal_shape(records, data, std::move(mode), file);
}

/// Empty, or why the dataset is skipped.
std::string read_dataset(Records& records, const std::string& type, std::string_view heading,
                         UniversalFile& file) {
  if (type == "55") return read_dataset_55(records, file);
  if (type == "2414") return read_dataset_2414(records, file);
  if (type == "15" || type == "2411") {
    read_node_dataset(records, type == "2411", file);
  } else if (type == "164") {
    read_units_dataset(records, file);
  } else if (type == "58" || type == "58b") {
    auto function = read_function_dataset(records, heading);
    if (const auto* other = std::get_if<std::string>(&function)) return *other;
    file.responses.push_back(std::get<FunctionResponse>(std::move(function)));
  } else {
    return "a kind that is not read";
  }
  return "";
}

/// Some programs number every mode 0 or 1.
void name_modes_apart(std::vector<MeasuredMode>& modes) {
  std::set<std::string> names;
  for (const MeasuredMode& mode : modes) names.insert(mode.name);
  if (names.size() < modes.size() || names.contains("0"))
    for (MeasuredMode& mode : modes) mode.name.clear();
}

Measurements in_si_units(UniversalFile file, const std::string& source) {
  Measurements& measured = file.measured;
  const auto note = [&](const std::string& words) {
    measured.notes.push_back(source + ": " + words);
  };
  for (const auto& [what, times] : file.skipped)
    note("skipped " + what + (times > 1 ? fmt::format(", {} times", times) : ""));

  const double length = file.length_factor.value_or(1);
  bool needs_units = !measured.points.empty();
  std::vector<model::Point> places;
  for (MeasuredPoint& point : measured.points) places.push_back(point.at = (1 / length) * point.at);
  for (auto& [response, in_file_units] : file.responses) {
    needs_units |= in_file_units;
    if (in_file_units)
      for (auto& value : response.value) value *= file.force_factor / length;
    if (response.name.empty()) response.name = source;
    measured.responses.push_back(std::move(response));
  }
  if (needs_units && !file.length_factor) note("it has no dataset 164, so SI units are assumed");
  if (file.axes.size() > 1)
    note(
        "its nodes name local coordinate systems, which are not applied: the third component "
        "of a shape is taken as vertical at every node");
  if (!places.empty()) {
    const auto [low, high] = std::minmax_element(file.heights.begin(), file.heights.end());
    const model::Box plan = model::bounds(places);
    if ((*high - *low) / length > std::max(model::length(plan.y), model::same_place))
      note("its nodes spread more in z than in y, but z is taken as vertical");
  }
  name_modes_apart(measured.modes);
  return std::move(measured);
}

}  // namespace

bool is_universal_file(std::string_view bytes) {
  bytes.remove_prefix(std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size()));
  return trim(bytes.substr(0, bytes.find('\n'))) == "-1";
}

Measurements read_universal_file(std::string_view bytes, const std::string& source) {
  Records records(bytes, source);
  UniversalFile file;
  for (std::string_view heading; records.open_dataset(heading); records.close_dataset()) {
    const std::string type = lowercase(heading.substr(0, heading.find(' ')));
    const std::string why = read_dataset(records, type, heading, file);
    if (!why.empty()) ++file.skipped[fmt::format("dataset {} ({})", type, why)];
  }
  return in_si_units(std::move(file), source);
}

}  // namespace floorfem::validation
