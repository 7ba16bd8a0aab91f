// Turns samples as a logger took them into evenly sampled records.
#pragma once

#include <string>
#include <vector>

#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

/// Of all channels of one file together. As doubles they take 400 MB.
inline constexpr size_t most_samples = 50'000'000;
/// Fewer hold no cycle that could be told from noise.
inline constexpr size_t fewest_samples = 24;

/// Squares and their sums stay finite.
inline constexpr double largest_sample = 1e30;

[[noreturn]] void refuse_long_record(const std::string& source);

std::vector<double> even_stamps(size_t size, double rate);

/// Adds a record for each stretch without a gap, and notes what was done. `stamps` are in seconds,
/// one for each sample of each channel. Throws InputError if no stretch is long enough.
void add_records(std::vector<double> stamps, std::vector<Channel> channels,
                 const std::string& source, Measurements& measured);

}  // namespace floorfem::validation
