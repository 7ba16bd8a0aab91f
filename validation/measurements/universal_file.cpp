// Nodes, units and mode shapes from a Universal File. The record layouts are those of I-DEAS.
#include "validation/measurements/universal_file.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/records.hpp"

namespace floorfem::validation {
namespace {

void read_node_dataset(Records& records, bool two_lines, UniversalFile& file) {
  while (!records.at_dataset_end()) {
    const std::vector<double> head = records.record(two_lines ? 4 : 7);
    const std::vector<double> at =
        two_lines ? records.numbers(3) : std::vector(head.begin() + 4, head.end());
    // Dataset 2411 names a system too, but gives its positions in the test's own frame.
    file.nodes.push_back({std::to_string(records.integer(head[0])),
                          {at[0], at[1], at[2]},
                          two_lines ? 0 : records.integer(head[1]),
                          records.integer(head[2])});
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
  size_t components = 0;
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
          .components = static_cast<size_t>(components)};
}

/// The format's eigenvalue is -zeta omega + i omega sqrt(1 - zeta^2), in rad/s. Some programs write
/// zeta f + i f. Their modal A, which is 2 i omega at unit modal mass, gives that away.
/// `pole` holds the eigenvalue and then modal A, as far as the file has it.
void set_from_eigenvalue(const Records& records, std::vector<double> pole, const TestSetup& setup,
                         MeasuredMode& mode, UniversalFile& file) {
  pole.resize(4);
  const double real = pole[0], imaginary = pole[1], size = std::hypot(real, imaginary);
  mode.frequency = 0;
  if (imaginary <= 0) return;
  const auto modal_a_is = [&](double times) {
    return std::abs(std::hypot(pole[2], pole[3]) / (times * imaginary) - 1) < 1e-3;
  };
  constexpr double round_off = 1e-4;
  const bool grows = real > round_off * size,
             in_hertz = setup.poles_in_hertz.value_or(modal_a_is(4 * pi));
  if (grows && !setup.poles_in_hertz && !in_hertz && !modal_a_is(2))
    records.refuse(
        "a pole has a positive real part, so it does not follow the format and its unit "
        "is not known; give --poles Hz or --poles rad/s");
  if (in_hertz && !setup.poles_in_hertz)
    file.remarks["its poles are read in Hz, as modal A shows"] = 1;
  // In Hz, the imaginary part that such programs write is the natural frequency itself.
  mode.frequency = in_hertz ? (grows ? imaginary : size) : size / (2 * pi);
  if (real < 0 || grows) mode.damping = std::abs(real) / (in_hertz ? frequency_of(mode) : size);
}

/// Empty, or why the mode is skipped.
std::string read_nodal_shape(Records& records, const NodalData& data, MeasuredMode mode,
                             UniversalFile& file) {
  constexpr double rigid_body_limit = 0.01;  // Hz; a solver's round-off leaves them above zero
  if (mode.frequency < rigid_body_limit) return "a mode without a frequency, or of a rigid body";
  const size_t parts = data.complex ? 2 : 1;
  UniversalMode read{std::move(mode), data.components == 1};
  while (!records.at_dataset_end()) {
    const int node = records.integer(records.numbers(1)[0]);
    const std::vector<double> values = records.numbers(parts * data.components);
    std::array<std::complex<double>, 3> motion{};
    for (size_t i = 0; i < std::min(motion.size(), data.components); ++i)
      motion[i] = {values[parts * i], data.complex ? values[parts * i + 1] : 0};
    read.motions.emplace_back(std::to_string(node), motion);
  }
  file.modes.push_back(std::move(read));
  return "";
}

std::string read_dataset_55(Records& records, const TestSetup& setup, UniversalFile& file) {
  const NodalData data = read_nodal_data_kind(records);
  if (!data.other.empty()) return data.other;
  const std::vector<double> integers = records.record(4);
  const std::vector<double> reals = records.record(data.normal_mode ? 1 : 2);
  MeasuredMode mode{.name = std::to_string(records.integer(integers[3]))};
  if (data.normal_mode) {
    mode.frequency = reals[0];
    if (reals.size() > 2 && reals[2] > 0) mode.damping = reals[2];
  } else {
    set_from_eigenvalue(records, reals, setup, mode, file);
  }
  return read_nodal_shape(records, data, std::move(mode), file);
}

std::string read_dataset_2414(Records& records, const TestSetup& setup, UniversalFile& file) {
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
    set_from_eigenvalue(records, {reals.begin() + 6, reals.end()}, setup, mode, file);
  }
  return read_nodal_shape(records, data, std::move(mode), file);
}

/// Empty, or why the dataset is skipped.
std::string read_dataset(Records& records, const std::string& type, std::string_view heading,
                         const TestSetup& setup, UniversalFile& file) {
  if (type == "55") return read_dataset_55(records, setup, file);
  if (type == "2414") return read_dataset_2414(records, setup, file);
  if (type == "15" || type == "2411") {
    read_node_dataset(records, type == "2411", file);
  } else if (type == "18") {
    read_dataset_18(records, file.systems);
  } else if (type == "2420") {
    read_dataset_2420(records, file.systems);
  } else if (type == "164") {
    read_units_dataset(records, file);
  } else if (type == "58" || type == "58b") {
    auto function = read_function_dataset(records, heading);
    if (const auto* other = std::get_if<std::string>(&function)) return *other;
    file.functions.push_back(std::get<Function>(std::move(function)));
  } else {
    return "a kind that is not read";
  }
  return "";
}

}  // namespace

bool is_universal_file(std::string_view bytes) {
  bytes.remove_prefix(std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size()));
  return trim(bytes.substr(0, bytes.find('\n'))) == "-1";
}

UniversalFile read_universal_file(std::string_view bytes, const std::string& source,
                                  const TestSetup& setup) {
  Records records(bytes, source);
  UniversalFile file{.source = source};
  for (std::string_view heading; records.open_dataset(heading); records.close_dataset()) {
    const std::string type = lowercase(heading.substr(0, heading.find(' ')));
    const std::string why = read_dataset(records, type, heading, setup, file);
    if (!why.empty()) ++file.remarks[fmt::format("skipped dataset {} ({})", type, why)];
  }
  return file;
}

}  // namespace floorfem::validation
