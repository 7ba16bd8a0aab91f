// A test's readings beside the prediction, and what else `push` and `creep` show alike.
#pragma once

#include "output/history/output.hpp"

namespace floorfem::output {

/// At one reading; absent where the model does not get there.
struct Predicted {
  std::optional<double> deflection, slip;
};

/// `key` names what the readings are taken at.
Json readings_json(const Readings& measured, const std::vector<Predicted>& predicted,
                   const char* key);
/// That is shown under `title`, in multiples of `unit`. Empty without readings.
std::string readings_text(const Readings& measured, const std::vector<Predicted>& predicted,
                          const char* title, double unit);

Json probe_values_json(const model::Floor& floor, const std::vector<double>& values);
std::string assumed_text(const std::vector<std::string>& assumptions);

}  // namespace floorfem::output
