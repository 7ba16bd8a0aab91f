// The version comes from the build.
#include "output/formats/version.hpp"

namespace floorfem::output {

std::string version() { return FLOORFEM_VERSION; }

}  // namespace floorfem::output
