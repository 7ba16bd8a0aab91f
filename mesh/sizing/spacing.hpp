// Dividing a line into cells whose size varies along it.
#pragma once

#include <functional>
#include <vector>

namespace floorfem::mesh {

/// The size that is wanted at this distance from where it is `size`. Each cell is then about
/// twice its neighbour.
inline double grown(double size, double distance) { return size + 0.7 * distance; }

/// The distances, between 0 and `length`, at which to cut so that no piece is longer than
/// `size_at` asks, on average over that piece. `smallest` is a lower bound of `size_at`. A constant
/// size gives ceil(length / size) equal pieces, and a mirrored line mirrored pieces.
std::vector<double> cuts_along(double length, double smallest,
                               const std::function<double(double)>& size_at);

}  // namespace floorfem::mesh
