// Reads measurement files of any format, and joins what they hold into one test.
#include "validation/measurements/measurements.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sstream>
#include <variant>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/test_frame.hpp"

namespace floorfem::validation {
namespace {

/// A Universal File waits for the others, which may hold its geometry.
using ReadFile = std::variant<Measurements, UniversalFile>;

/// Whole lines, and enough of them to show a record's layout.
std::string_view head_of(std::string_view text) {
  constexpr size_t head_size = 1 << 18;
  return text.size() <= head_size ? text : text.substr(0, text.rfind('\n', head_size) + 1);
}

ReadFile read_any_format(std::string_view bytes, const std::string& source,
                         const TestSetup& setup) {
  refuse_foreign_format(bytes, source);
  if (is_wave_file(bytes)) return read_wave_file(bytes, source, setup);
  if (is_universal_file(bytes)) return read_universal_file(bytes, source, setup);
  std::string text = decode_text(bytes, source);
  if (is_universal_file(text)) return read_universal_file(text, source, setup);
  const std::optional<RecordLayout> layout = find_record_layout(head_of(text), setup);
  if (!layout) return read_measurement_csv(text, source, setup);
  std::istringstream lines(std::move(text));
  return read_text_record(lines, *layout, source, setup);
}

/// A long record in text is read line by line. Other files are held whole.
ReadFile read_file(const std::string& path, const TestSetup& setup) {
  constexpr size_t long_file = 1 << 22, largest_whole = 512 << 20;
  std::error_code error;
  if (std::filesystem::file_size(path, error) > long_file && !error) {
    std::ifstream file(path, std::ios::binary);
    std::string start(long_file / 8, '\0');
    file.read(start.data(), count(start));
    const std::string_view head = head_of(start);
    if (file && !head.empty() && head.find('\0') == std::string_view::npos &&
        !is_universal_file(head))
      if (const auto layout = find_record_layout(decode_text(head, path), setup))
        return read_text_record(file, *layout, path, setup);
  }
  return read_any_format(read_bytes(path, largest_whole), path, setup);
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
  for (auto& spectrum : file.spectra) all.spectra.push_back(std::move(spectrum));
  for (auto& record : file.records) all.records.push_back(std::move(record));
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

model::Point on_plan(model::Point at, const TestSetup& setup) {
  const double c = std::cos(setup.turn), s = std::sin(setup.turn), y = setup.mirror ? -at.y : at.y;
  return {setup.origin.x + c * at.x - s * y, setup.origin.y + s * at.x + c * y};
}

Measurements one_test(std::vector<ReadFile> files, const std::vector<std::string>& sources,
                      const TestSetup& setup) {
  std::vector<UniversalFile> universal;
  for (ReadFile& file : files)
    if (auto* waiting = std::get_if<UniversalFile>(&file)) universal.push_back(std::move(*waiting));
  const TestFrame frame = settle_frame(universal, setup);
  Measurements all;
  for (int i = 0, next = 0; i < count(files); ++i) {
    auto* ready = std::get_if<Measurements>(&files[i]);
    join_file(ready != nullptr ? std::move(*ready)
                               : vertical_measurements(std::move(universal[next++]), frame, setup),
              sources[i], all);
  }
  for (MeasuredPoint& point : all.points) point.at = on_plan(point.at, setup);
  settle_modes(all);
  return all;
}

}  // namespace

Measurements parse_measurements(std::string_view bytes, const std::string& source,
                                const TestSetup& setup) {
  return one_test({read_any_format(bytes, source, setup)}, {source}, setup);
}

Measurements read_measurements(const std::vector<std::string>& paths, const TestSetup& setup) {
  std::vector<ReadFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back(read_file(path, setup));
  return one_test(std::move(files), paths, setup);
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
  add(count(measurements.spectra), "curve");
  if (!measurements.spectra.empty()) parts.back() += " against frequency";
  add(count(measurements.records), "time record");
  return parts.empty() ? "nothing" : word_list(parts, "and");
}

}  // namespace floorfem::validation
