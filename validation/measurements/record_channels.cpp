// Picks the vertical axis of each sensor, and leaves out what is not a motion or a force.
#include "validation/measurements/record_channels.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

struct SensorAxis {
  std::string sensor;
  int axis = -1;
};

/// "A1 z", "az", "gFz", "z": a letter that ends the name, or stands alone in it.
SensorAxis sensor_axis(const std::string& name) {
  const std::string lower = lowercase(name);
  const auto is_letter = [&](size_t i) {
    return i < lower.size() && lower[i] >= 'a' && lower[i] <= 'z';
  };
  for (size_t at = lower.size(); at-- > 0;) {
    if (lower[at] < 'x' || lower[at] > 'z' || is_letter(at + 1) ||
        (is_letter(at - 1) && at + 1 < lower.size()))
      continue;
    std::string sensor = name.substr(0, at) + name.substr(at + 1);
    sensor.erase(sensor.find_last_not_of(" _-.:") + 1);
    return {sensor, lower[at] - 'x'};
  }
  return {name};
}

ChosenColumn as_channel(const RecordColumn& column) {
  const std::optional<SignalUnit> unit = parse_signal_unit(column.unit);
  ChosenColumn chosen{column.cell, unit ? unit->factor : 1, {column.name, column.name}};
  chosen.channel.in_si = unit.has_value();
  if (unit)
    chosen.channel.signal = unit->signal;
  else if (has_word(title_words(column.name), "force hammer kraft"))
    chosen.channel.signal = Signal::force;
  if (chosen.channel.signal == Signal::force) chosen.channel.point.clear();
  return chosen;
}

/// A sensor that feels gravity shows which of its axes is upright; a phone lies on its back.
int vertical_column(const std::vector<RecordColumn>& columns, const std::vector<int>& axes,
                    const TestSetup& setup) {
  const auto weight = [&](int c) {
    return std::abs(columns[c].mean) * as_channel(columns[c]).factor;
  };
  const int heaviest = std::ranges::max(axes, {}, weight);
  const double least = as_channel(columns[heaviest]).channel.in_si ? 0.7 * standard_gravity : 0.7;
  if (!setup.vertical && weight(heaviest) > least) return heaviest;
  for (const int c : axes)
    if (sensor_axis(columns[c].name).axis == setup.vertical.value_or(2)) return c;
  return -1;
}

}  // namespace

std::vector<ChosenColumn> choose_columns(const std::vector<RecordColumn>& columns,
                                         const TestSetup& setup, std::vector<std::string>& notes) {
  std::map<std::string, std::vector<int>> sensors;
  bool has_motion = false, has_triad = false;
  for (int c = 0; c < count(columns); ++c) {
    has_motion |= as_channel(columns[c]).channel.signal < Signal::force;
    if (const SensorAxis named = sensor_axis(columns[c].name); named.axis >= 0) {
      sensors[named.sensor].push_back(c);
      has_triad |= sensors[named.sensor].size() > 1;
    }
  }
  std::vector<ChosenColumn> chosen;
  std::vector<std::string> unused;
  for (int c = 0; c < count(columns); ++c) {
    ChosenColumn column = as_channel(columns[c]);
    const std::string name = lowercase(columns[c].name);
    const bool is_other = column.channel.signal == Signal::unknown &&
                          ((has_motion && !columns[c].unit.empty()) || name.starts_with("gyr") ||
                           name.starts_with("temp") || name.starts_with("batt"));
    const bool is_sum =
        has_triad &&
        has_word(title_words(name), "absolute abs total tgf atotal at magnitude resultant norm");
    bool is_level = false;
    if (const SensorAxis named = sensor_axis(columns[c].name);
        named.axis >= 0 && sensors[named.sensor].size() > 1) {
      const int upright = vertical_column(columns, sensors[named.sensor], setup);
      is_level = upright >= 0 && upright != c;
      if (upright == c && !named.sensor.empty()) column.channel.point = named.sensor;
    }
    if (column.channel.signal == Signal::acceleration &&
        std::abs(columns[c].mean * column.factor / standard_gravity + 1) < 0.1)
      column.factor = -column.factor;  // it is upside down
    if (is_other || is_sum || is_level)
      unused.push_back(in_quotes(columns[c].name));
    else
      chosen.push_back(std::move(column));
  }
  if (chosen.empty()) return {as_channel(columns[0])};
  if (!unused.empty())
    notes.push_back(
        fmt::format("not used, as no vertical motion: {}{}", word_list(unused, "and"),
                    has_triad && !setup.vertical ? "; --vertical picks another axis" : ""));
  return chosen;
}

}  // namespace floorfem::validation
