// The version that results are marked with.
#pragma once

#include <string>

namespace floorfem::output {

/// "1.2.3".
std::string version();

}  // namespace floorfem::output
