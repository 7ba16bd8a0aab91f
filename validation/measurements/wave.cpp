// Reads a WAV file of integer or floating-point samples.
#include <bit>
#include <cmath>
#include <cstdint>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/sampling.hpp"

namespace floorfem::validation {
namespace {

std::uint64_t little_endian(std::string_view bytes, size_t at, size_t size) {
  std::uint64_t value = 0;
  for (size_t i = 0; i < size; ++i)
    value |= std::uint64_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
  return value;
}

/// The body of the first chunk of that name. A recorder that was stopped leaves a wrong size.
std::string_view wave_chunk(std::string_view bytes, std::string_view name) {
  for (size_t at = 12; at + 8 <= bytes.size();) {
    const size_t size = little_endian(bytes, at + 4, 4);
    if (bytes.substr(at, 4) == name) return bytes.substr(at + 8, size > 0 ? size : bytes.size());
    at += 8 + size + size % 2;
  }
  return {};
}

double wave_sample(std::uint64_t bits, size_t width, bool floating) {
  if (floating)
    return width == 8 ? std::bit_cast<double>(bits)
                      : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
  const double half = std::ldexp(1, static_cast<int>(8 * width - 1)),
               value = static_cast<double>(bits);
  if (width == 1) return value / half - 1;  // the only width without a sign
  return value / half - (value < half ? 0 : 2);
}

}  // namespace

bool is_wave_file(std::string_view bytes) {
  return bytes.size() >= 12 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WAVE";
}

Measurements read_wave_file(std::string_view bytes, const std::string& source,
                            const TestSetup& setup) {
  const auto refuse = [&](const char* why) {
    throw InputError(fmt::format("{}: {}; export it again as uncompressed WAV", source, why));
  };
  const std::string_view format = wave_chunk(bytes, "fmt "), data = wave_chunk(bytes, "data");
  if (format.size() < 16) refuse("it does not say how its samples are stored");
  constexpr std::uint64_t integers = 1, floats = 3, extensible = 0xFFFE;
  std::uint64_t coding = little_endian(format, 0, 2);
  if (coding == extensible && format.size() >= 26) coding = little_endian(format, 24, 2);
  const size_t number = little_endian(format, 2, 2), frame = little_endian(format, 12, 2),
               width = number > 0 ? frame / number : 0;
  const double rate = setup.rate.value_or(little_endian(format, 4, 4));
  if (coding != integers && coding != floats) refuse("its samples are compressed");
  if (width == 0 || rate == 0 || (coding == floats ? width != 4 && width != 8 : width > 4))
    throw InputError(source + ": its header is damaged; export it again");
  const size_t size = data.size() / frame;
  if (size * number > most_samples) refuse_long_record(source);

  std::vector<Channel> channels(number);
  for (size_t c = 0; c < number; ++c) {
    channels[c].point = channels[c].name = fmt::format("channel {}", c + 1);
    channels[c].samples.resize(size);
    for (size_t i = 0; i < size; ++i) {
      const double value =
          wave_sample(little_endian(data, i * frame + c * width, width), width, coding == floats);
      if (!(std::abs(value) < largest_sample)) refuse("a sample is not a number");
      channels[c].samples[i] = value;
    }
  }
  Measurements measured;
  add_records(even_stamps(size, rate), std::move(channels), source, measured);
  return measured;
}

}  // namespace floorfem::validation
