// Where floorfem's own files are.
#pragma once

#include <string>

namespace floorfem {

/// The path of `relative` under the prefix that holds the running code, be that bin/floorfem or a
/// library in lib/ that another program has loaded. Failing that, under the prefix that floorfem
/// was built for, if it is there.
std::string installed_path(const std::string& relative);

}  // namespace floorfem
