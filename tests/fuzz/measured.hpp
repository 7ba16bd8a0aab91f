// What holds for any measurements that a reader accepts.
#pragma once

#include <cmath>
#include <cstdlib>
#include <string_view>

#include "base/errors.hpp"
#include "validation/measurements/measurements.hpp"

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// The bytes give finite values and positive, ascending frequencies, or an InputError.
inline void try_measurements(std::string_view bytes) {
  using namespace floorfem::validation;
  Measurements read;
  try {
    read = parse_measurements(bytes, "fuzz");
  } catch (const floorfem::InputError&) {
    return;
  }
  for (const auto& point : read.points)
    require(std::isfinite(point.at.x) && std::isfinite(point.at.y));
  double last = 0;
  for (const auto& mode : read.modes) {
    if (mode.frequency) {
      require(std::isfinite(*mode.frequency) && *mode.frequency > 0 && *mode.frequency >= last);
      last = *mode.frequency;
    }
    require(std::isfinite(mode.damping.value_or(0)));
    require(std::isnormal(mode.uncertainty.value_or(1)));
    for (const auto& motion : mode.shape) require(std::isfinite(std::abs(motion.value)));
  }
  for (const auto& gauge : read.deflections)
    require(std::isfinite(gauge.value) && std::isnormal(gauge.uncertainty.value_or(1)));
  for (const auto& record : read.records) {
    require(std::isnormal(record.rate) && record.rate > 0 && !record.channels.empty());
    for (const auto& channel : record.channels) {
      require(channel.samples.size() == record.channels[0].samples.size());
      for (const double sample : channel.samples) require(std::isfinite(sample));
    }
  }
  read.responses.insert(read.responses.end(), read.spectra.begin(), read.spectra.end());
  for (const auto& response : read.responses) {
    require(response.value.size() == response.frequency.size());
    for (const double frequency : response.frequency) require(std::isfinite(frequency));
    for (const auto& value : response.value) require(std::isfinite(std::abs(value)));
  }
}
