// A label decides a function's unit. Dataset 164 stands in only where there is none.
#include "validation/measurements/function_units.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/text.hpp"
#include "validation/measurements/sampling.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

Signal signal_of_type(int type) {
  switch (type) {
    case 8:
      return Signal::displacement;
    case 11:
      return Signal::velocity;
    case 12:
      return Signal::acceleration;
    case 9:   // reaction
    case 13:  // excitation
      return Signal::force;
    default:
      return Signal::unknown;
  }
}

std::optional<SignalUnit> axis_unit(const std::string& label, Signal signal, UniversalFile& file) {
  if (!label.empty()) return parse_signal_unit(label);
  if (signal == Signal::unknown) return std::nullopt;
  if (!file.length_factor) file.remarks[si_assumed] = 1;
  return SignalUnit{
      signal, 1 / (signal == Signal::force ? file.force_factor : file.length_factor.value_or(1))};
}

std::optional<ResponseUnit> response_unit(const Function& function, UniversalFile& file) {
  const auto& [type, label] = function.numerator;
  if (const auto whole = parse_response_unit(label)) return whole;
  const FunctionAxis& per = function.denominator;
  constexpr int general = 1;
  const auto motion = axis_unit(label, signal_of_type(type), file),
             force = axis_unit(
                 per.unit, per.type <= general ? Signal::force : signal_of_type(per.type), file);
  if (motion && force && motion->signal < Signal::force && force->signal == Signal::force)
    return ResponseUnit{static_cast<ResponseKind>(motion->signal), motion->factor / force->factor};
  ++file.remarks[fmt::format(
      "a response in {} is not a known motion per force, so it gives modes but no level",
      in_quotes(label + (per.unit.empty() ? "" : "/" + per.unit)))];
  return std::nullopt;
}

void add_curve(Function function, UniversalFile& file, Measurements& measured) {
  using Kind = Function::Kind;
  if (function.kind != Kind::response && signal_of_type(function.numerator.type) == Signal::force) {
    ++file.remarks["skipped dataset 58 (the spectrum of a force)"];
    return;
  }
  const auto unit = function.kind == Kind::response ? response_unit(function, file) : std::nullopt;
  MeasuredResponse curve{.name = function.name.empty() ? file.source : function.name,
                         .response_point = function.response.point,
                         .force_point = function.force.point,
                         .kind = unit.value_or(ResponseUnit{}).kind,
                         .has_phase = function.complex && function.kind == Kind::response,
                         .frequency = std::move(function.abscissa)};
  const bool in_decibels =
      !function.complex && lowercase(function.numerator.unit).starts_with("db");
  for (size_t at = 0; at < function.values.size();) {
    std::complex<double> value = function.values[at++];
    if (function.complex) value.imag(function.values[at++]);
    if (in_decibels)
      value = from_decibels(value.real());
    else if (!curve.has_phase)
      value = function.kind == Kind::power ? std::sqrt(std::abs(value)) : std::abs(value);
    curve.value.push_back(unit.value_or(ResponseUnit{}).factor * value);
  }
  (unit ? measured.responses : measured.spectra).push_back(std::move(curve));
}

Channel channel_of(Function& function, UniversalFile& file) {
  const Signal signal = signal_of_type(function.numerator.type);
  const std::optional<SignalUnit> unit = axis_unit(function.numerator.unit, signal, file);
  const std::string& point = function.response.point;
  Channel channel{point.empty() ? function.name : point, point, unit ? unit->signal : signal,
                  unit.has_value(), std::move(function.values)};
  if (channel.signal == Signal::force) channel.name = "force " + channel.name;
  for (double& value : channel.samples) value *= unit ? unit->factor : 1;
  return channel;
}

}  // namespace

void add_functions(UniversalFile& file, const TestSetup& setup, Measurements& measured) {
  // Histories that follow each other on the same times are one record, until a channel comes again.
  std::vector<Channel> channels;
  std::vector<double> times;
  size_t samples = 0;
  const auto close_record = [&] {
    if (channels.empty()) return;
    const size_t size = channels[0].samples.size();
    if ((samples += size * channels.size()) > most_samples) refuse_long_record(file.source);
    const bool counted = setup.rate || times.size() != size;
    add_records(counted ? even_stamps(size, setup.rate.value_or(1 / (times[1] - times[0]))) : times,
                std::exchange(channels, {}), file.source, measured);
  };
  for (Function& function : file.functions) {
    if (function.kind != Function::Kind::in_time) {
      add_curve(std::move(function), file, measured);
    } else if (function.complex || function.values.size() < fewest_samples) {
      ++file.remarks["skipped dataset 58 (a time history that is complex or too short)"];
    } else {
      Channel channel = channel_of(function, file);
      if (channel.name.empty()) channel.name = fmt::format("channel {}", channels.size() + 1);
      const auto clashes = [&](const Channel& other) {
        return other.name == channel.name || other.samples.size() != channel.samples.size();
      };
      if (function.abscissa != times || std::ranges::any_of(channels, clashes)) close_record();
      times = std::move(function.abscissa);
      channels.push_back(std::move(channel));
    }
  }
  close_record();
  file.functions.clear();
}

}  // namespace floorfem::validation
