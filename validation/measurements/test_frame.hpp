// The frame that the Universal Files of one test share: where its nodes are, and which way is up.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "validation/measurements/universal_file.hpp"

namespace floorfem::validation {

struct TestFrame {
  int vertical = 2;
  std::map<std::string, Triad> directions;  ///< of each node's components
};

/// Leaves each file's nodes in the test's frame and in metres, and adds to its remarks.
TestFrame settle_frame(std::vector<UniversalFile>& files, const TestSetup& setup);

/// The vertical part of a unit motion along one of a node's own axes, 0 to 2.
double vertical_part(const TestFrame& frame, const std::string& node, int axis);

/// The file's points and modes, its motions in the vertical direction, and its notes.
Measurements vertical_measurements(UniversalFile file, const TestFrame& frame,
                                   const TestSetup& setup);

}  // namespace floorfem::validation
