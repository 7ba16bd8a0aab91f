// Carries the nodes and shapes of Universal Files into one frame, and takes their vertical part.
#include "validation/measurements/test_frame.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "validation/measurements/function_units.hpp"

namespace floorfem::validation {
namespace {

/// Files that share a test may have their systems in one of them alone.
CoordinateSystem system_numbered(int number, UniversalFile& file,
                                 const std::vector<UniversalFile>& files) {
  if (number == 0) return {};
  if (file.systems.contains(number)) return file.systems.at(number);
  for (const UniversalFile& other : files)
    if (other.systems.contains(number)) return other.systems.at(number);
  // Programs that know one system alone give it any number.
  if (number != file.nodes[0].motion_system && number != file.nodes[0].position_system)
    file.remarks
        ["its nodes name coordinate systems that no dataset 18 or 2420 defines; these are taken as "
         "the test's own frame"] = 1;
  return {};
}

/// A floor is flat. So if the nodes spread in z and in one other axis alone, the third is vertical.
std::optional<int> flat_axis(const std::vector<UniversalFile>& files) {
  Vector3 low{HUGE_VAL, HUGE_VAL, HUGE_VAL}, high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  for (const UniversalFile& file : files)
    for (const UniversalNode& node : file.nodes)
      for (int i = 0; i < 3; ++i) {
        low[i] = std::min(low[i], node.coordinates[i]);
        high[i] = std::max(high[i], node.coordinates[i]);
      }
  constexpr double deepest_floor = 0.5, flat = 0.1;
  for (const int axis : {0, 1}) {
    const double narrowest = std::min(high[2] - low[2], high[1 - axis] - low[1 - axis]);
    if (narrowest > deepest_floor && high[axis] - low[axis] < flat * narrowest) return axis;
  }
  return std::nullopt;
}

/// Some programs number every mode 0 or 1.
void name_modes_apart(std::vector<MeasuredMode>& modes) {
  std::set<std::string> names;
  for (const MeasuredMode& mode : modes) names.insert(mode.name);
  if (names.size() < modes.size() || names.contains("0"))
    for (MeasuredMode& mode : modes) mode.name.clear();
}

void add_vertical_modes(UniversalFile& file, const TestFrame& frame, Measurements& measured) {
  double vertical = 0, all = 0;
  for (auto& [mode, scalar, motions] : file.modes) {
    for (const auto& [node, motion] : motions) {
      std::complex<double> value = 0;
      for (int axis = 0; axis < 3; ++axis) {
        value += scalar ? motion[axis] : vertical_part(frame, node, axis) * motion[axis];
        all += std::norm(motion[axis]);
      }
      vertical += std::norm(value);
      mode.shape.push_back({node, value});
    }
    measured.modes.push_back(std::move(mode));
  }
  if (vertical < all / 10)
    file.remarks[fmt::format(
        "its shapes hardly move along {}; if another axis is vertical, give --vertical",
        "xyz"[frame.vertical])] = 1;
  name_modes_apart(measured.modes);
}

}  // namespace

TestFrame settle_frame(std::vector<UniversalFile>& files, const TestSetup& setup) {
  TestFrame frame;
  for (UniversalFile& file : files) {
    if (!file.nodes.empty() && !file.length_factor && !setup.length_unit)
      file.remarks[si_assumed] = 1;
    const double metres = setup.length_unit.value_or(1 / file.length_factor.value_or(1));
    for (UniversalNode& node : file.nodes) {
      node.coordinates =
          position_in(system_numbered(node.position_system, file, files), node.coordinates);
      frame.directions[node.name] =
          directions_at(system_numbered(node.motion_system, file, files), node.coordinates);
      for (double& coordinate : node.coordinates) coordinate *= metres;
    }
  }
  const std::optional<int> flat = setup.vertical ? std::nullopt : flat_axis(files);
  frame.vertical = setup.vertical.value_or(flat.value_or(2));
  for (UniversalFile& file : files)
    if (flat && !file.nodes.empty())
      file
          .remarks[fmt::format("its nodes lie level in {0}, so {0} is taken as vertical, and {1} "
                               "and z as the plan's x and y",
                               "xy"[*flat], "yx"[*flat])] = 1;
  return frame;
}

double vertical_part(const TestFrame& frame, const std::string& node, int axis) {
  const auto found = frame.directions.find(node);
  return (found != frame.directions.end() ? found->second : test_axes)[axis][frame.vertical];
}

Measurements vertical_measurements(UniversalFile file, const TestFrame& frame,
                                   const TestSetup& setup) {
  Measurements measured;
  for (const UniversalNode& node : file.nodes)
    measured.points.push_back({node.name,
                               {node.coordinates[frame.vertical == 0 ? 1 : 0],
                                node.coordinates[frame.vertical == 2 ? 1 : 2]}});
  add_vertical_modes(file, frame, measured);

  // Within 18 degrees of the vertical, a sensor reads 95 % of it and little else.
  const auto upward = [&](const FunctionEnd& end) {
    if (end.direction == 0) return 1.0;
    if (end.direction < -3 || end.direction > 3) return 0.0;
    const double part = vertical_part(frame, end.point, std::abs(end.direction) - 1);
    return std::abs(part) < 0.95 ? 0 : std::copysign(1.0, end.direction) / part;
  };
  const auto sign_of = [&](const Function& function) {
    return upward(function.response) *
           (function.kind == Function::Kind::response ? upward(function.force) : 1);
  };
  const bool any_direction =
      setup.modes_alone &&
      std::ranges::all_of(file.functions, [&](const Function& f) { return sign_of(f) == 0; });
  std::vector<Function> vertical;
  for (Function& function : file.functions) {
    const double sign = sign_of(function);
    if (any_direction) {
      file.remarks["none of its functions is vertical, so all are used as they are"] = 1;
      function.response.point += fmt::format(":{}", function.response.direction);
    } else if (sign == 0) {
      ++file
            .remarks[fmt::format("skipped dataset 58 (a function that is not vertical; if {} is "
                                 "not the test's vertical axis, give --vertical)",
                                 "xyz"[frame.vertical])];
      continue;
    }
    for (double& value : function.values) value *= any_direction ? 1 : sign;
    vertical.push_back(std::move(function));
  }
  file.functions = std::move(vertical);
  add_functions(file, setup, measured);
  for (const auto& [what, times] : file.remarks)
    measured.notes.push_back(fmt::format("{}: {}{}", file.source, what,
                                         times > 1 ? fmt::format(", {} times", times) : ""));
  return measured;
}

}  // namespace floorfem::validation
