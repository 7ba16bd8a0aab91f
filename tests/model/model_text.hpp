// Small model files for the reader's tests.
#pragma once

#include <string>
#include <vector>

#include "check.hpp"
#include "model/reader/read_floor.hpp"

namespace test {

/// An example file with KEY=VALUE settings.
inline floorfem::model::Document example_with(const std::string& name,
                                              const std::vector<std::string>& settings = {}) {
  auto document = floorfem::model::Document::load(source_file("examples/" + name + ".toml"));
  for (const std::string& setting : settings) document.assign(setting);
  return document;
}

/// Five lines that make a 6 x 4 m slab "a", and then `more`.
inline floorfem::model::Document slab_and(const std::string& more) {
  return floorfem::model::Document::parse(R"([[panel]]
name = "a"
x = ["0 m", "6 m"]
y = ["0 m", "4 m"]
layers = [{ material = "C30/37", thickness = "80 mm" }]
)" + more,
                                          "slab.toml");
}

}  // namespace test
