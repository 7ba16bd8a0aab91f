// Limits on input, well above real use. Input past them is refused before memory is taken.
#pragma once

#include <cstddef>

namespace floorfem::model::limits {

inline constexpr long freedoms = 4'000'000;
/// In a sparse matrix or its factor, whose indices have 32 bits.
inline constexpr size_t matrix_entries = 2'100'000'000;
inline constexpr int modes = 500;
inline constexpr int modes_found = 4000;  ///< below a frequency, as footfall on a building needs
inline constexpr long freedoms_times_modes = 250'000'000;  ///< 2 GB of mode shapes
inline constexpr long connectors = 1'000'000;

inline constexpr size_t model_bytes = 2'000'000;
inline constexpr int nesting = 16;       ///< brackets within brackets, and parts of a dotted key
inline constexpr size_t keys = 1000;     ///< in one table
inline constexpr size_t entries = 5000;  ///< in one list

inline constexpr size_t panels = 200;
inline constexpr size_t layers = 50;     ///< of one panel
inline constexpr size_t corners = 2000;  ///< of all outlines and openings
inline constexpr size_t ribs = 2000;     ///< of the whole floor
inline constexpr size_t beams = 1000;    ///< and as many columns
inline constexpr size_t cases = 200;

inline constexpr double distance = 10'000;  ///< any length or coordinate, in metres
inline constexpr double least_size = 1e-5;  ///< any thickness, width or spacing
inline constexpr double least_mesh_size = 1e-3;
/// No value in SI units is larger, and none but zero is smaller than its reciprocal.
inline constexpr double magnitude = 1e24;

}  // namespace floorfem::model::limits
