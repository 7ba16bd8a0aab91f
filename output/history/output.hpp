// What `push` and `creep` print and write.
#pragma once

#include <string>
#include <vector>

#include "analysis/creep.hpp"
#include "analysis/push.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

/// What a test read, at each load or each time since loading. Either reading may be empty.
struct Readings {
  std::vector<double> at, deflection, slip;
};

Json push_json(const model::Floor& floor, const analysis::PushHistory& history,
               const Readings& measured);
std::string push_text(const model::Floor& floor, const analysis::PushHistory& history,
                      const Readings& measured);
void write_push_files(const std::string& directory, const model::Floor& floor,
                      const analysis::PushHistory& history);

Json creep_json(const model::Floor& floor, const analysis::CreepHistory& history,
                const Readings& measured);
std::string creep_text(const model::Floor& floor, const analysis::CreepHistory& history,
                       const Readings& measured);
void write_creep_files(const std::string& directory, const model::Floor& floor,
                       const analysis::CreepHistory& history);

}  // namespace floorfem::output
