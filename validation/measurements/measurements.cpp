// Reads measurement files of either format, and joins what they hold into one test.
#include "validation/measurements/measurements.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"
#include "validation/measurements/formats.hpp"

namespace floorfem::validation {
namespace {

Measurements read_either_format(std::string_view bytes, const std::string& source) {
  if (is_universal_file(bytes)) return read_universal_file(bytes, source);
  const std::string text = decode_text(bytes, source);
  return is_universal_file(text) ? read_universal_file(text, source)
                                 : read_measurement_csv(text, source);
}

void join_points(const std::vector<MeasuredPoint>& more, const std::string& source,
                 std::vector<MeasuredPoint>& points) {
  constexpr double rounding = 1e-3;
  std::map<std::string, model::Point> known;
  for (const MeasuredPoint& point : points) known[point.name] = point.at;
  for (const MeasuredPoint& point : more) {
    const auto [place, is_new] = known.emplace(point.name, point.at);
    if (is_new) points.push_back(point);
    if (distance(place->second, point.at) > rounding)
      throw InputError(fmt::format("{}: point {} is given two places; give each its own name",
                                   source, in_quotes(point.name)));
  }
}

void join_mode(MeasuredMode more, const std::string& source, MeasuredMode& mode,
               std::vector<std::string>& notes) {
  constexpr double rounding = 0.01;
  if (mode.frequency && more.frequency &&
      std::abs(*more.frequency / *mode.frequency - 1) > rounding)
    throw InputError(fmt::format(
        "{}: mode {} is given as both {:g} Hz and {:g} Hz; give one test at a time, and each mode "
        "its own number",
        source, in_quotes(mode.name), *mode.frequency, *more.frequency));
  if (mode.frequency && more.frequency && *mode.frequency != *more.frequency) {
    const std::string note =
        fmt::format("Mode {} has several frequencies; the first, {:g} Hz, is used.", mode.name,
                    *mode.frequency);
    if (std::ranges::find(notes, note) == notes.end()) notes.push_back(note);
  }
  if (!mode.frequency) mode.frequency = more.frequency;
  if (!mode.damping) mode.damping = more.damping;
  if (!mode.uncertainty) mode.uncertainty = more.uncertainty;
  if (!mode.model_mode) mode.model_mode = more.model_mode;
  for (ShapeValue& value : more.shape) mode.shape.push_back(std::move(value));
}

/// A mode without a name is a new one.
void join_modes(std::vector<MeasuredMode> more, const std::string& source, Measurements& all) {
  std::vector<MeasuredMode>& modes = all.modes;
  for (MeasuredMode& mode : more) {
    const auto same = std::find_if(modes.begin(), modes.end(), [&](const MeasuredMode& other) {
      return !mode.name.empty() && other.name == mode.name;
    });
    if (same == modes.end())
      modes.push_back(std::move(mode));
    else
      join_mode(std::move(mode), source, *same, all.notes);
    if (count(modes) > model::limits::modes)
      throw InputError(
          fmt::format("{}: more than {} modes. A frequency response needs the columns \"real\" and "
                      "\"imaginary\", or \"magnitude\"",
                      source, model::limits::modes));
  }
  for (const MeasuredMode& mode : modes) {
    std::set<std::string_view> points;
    for (const ShapeValue& value : mode.shape)
      if (!points.insert(value.point).second)
        throw InputError(fmt::format("{}: mode {} has two values at point {}", source,
                                     in_quotes(mode.name), in_quotes(value.point)));
  }
}

void join_file(Measurements file, const std::string& source, Measurements& all) {
  all.files.push_back(source);
  join_points(file.points, source, all.points);
  join_modes(std::move(file.modes), source, all);
  for (auto& deflection : file.deflections) all.deflections.push_back(std::move(deflection));
  for (auto& response : file.responses) all.responses.push_back(std::move(response));
  for (auto& note : file.notes) all.notes.push_back(std::move(note));
}

/// Sorts the modes and numbers the nameless, which shapes of those numbers then join.
void settle_modes(Measurements& all) {
  std::vector<MeasuredMode> modes = std::move(all.modes);
  all.modes.clear();
  std::stable_sort(modes.begin(), modes.end(), [](const MeasuredMode& a, const MeasuredMode& b) {
    return a.frequency.value_or(HUGE_VAL) < b.frequency.value_or(HUGE_VAL);
  });
  std::set<std::string> taken;
  for (const MeasuredMode& mode : modes)
    if (mode.frequency) taken.insert(mode.name);
  for (int i = 0; i < count(modes); ++i) {
    if (!modes[i].name.empty()) continue;
    modes[i].name = std::to_string(i + 1);
    while (!taken.insert(modes[i].name).second) modes[i].name += '\'';
  }
  join_modes(std::move(modes), word_list(all.files, "and"), all);
}

}  // namespace

Measurements parse_measurements(std::string_view bytes, const std::string& source) {
  Measurements all;
  join_file(read_either_format(bytes, source), source, all);
  settle_modes(all);
  return all;
}

Measurements read_measurements(const std::vector<std::string>& paths) {
  constexpr size_t largest_file = 256 << 20;
  Measurements all;
  for (const std::string& path : paths)
    join_file(read_either_format(read_bytes(path, largest_file), path), path, all);
  settle_modes(all);
  return all;
}

std::string contents(const Measurements& measurements) {
  std::vector<std::string> parts;
  const auto add = [&](int number, const char* thing) {
    if (number > 0) parts.push_back(fmt::format("{} {}{}", number, thing, number == 1 ? "" : "s"));
  };
  add(count(measurements.points), "point");
  const auto& modes = measurements.modes;
  add(count(modes), "mode");
  const auto shaped =
      std::count_if(modes.begin(), modes.end(), [](const auto& m) { return !m.shape.empty(); });
  if (!modes.empty()) parts.back() += fmt::format(" ({} with shapes)", shaped);
  add(count(measurements.deflections), "deflection");
  add(count(measurements.responses), "frequency response");
  return parts.empty() ? "nothing" : word_list(parts, "and");
}

}  // namespace floorfem::validation
