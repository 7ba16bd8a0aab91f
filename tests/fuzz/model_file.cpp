// Any bytes are a floor of finite mass that reads back once written, or are refused as input.
// Sources: base/text.cpp base/errors.cpp base/notice.cpp materials/*.cpp
// Sources: model/*.cpp model/*/*.cpp
// toml++ is linked as in the program: built from its headers, it asserts on "[=a]".
// Libraries: -DTOML_HEADER_ONLY=0 -ltomlplusplus
// Sources: base/context.cpp base/parallel.cpp
// Seeds: examples/*.toml examples/start/*.toml
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "base/errors.hpp"
#include "model/plan.hpp"
#include "model/reader/read_floor.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace floorfem::model;
  double mass = 0;
  std::string written;
  try {
    const Document document = Document::parse({reinterpret_cast<const char*>(data), size});
    if (document.root().find("panel") != nullptr)
      for (const std::string& key : document.expand("panel.*.mesh"))
        if (document.find(key) != nullptr) return 0;  // it would open whatever file was named
    mass = total_mass(read_floor(document).floor);
    written = document.to_toml();
  } catch (const floorfem::InputError&) {
    return 0;
  }
  if (!std::isfinite(mass) || mass != total_mass(read_floor(Document::parse(written)).floor))
    std::abort();
  return 0;
}
