// Prints a model's first plate frequency: first_frequency MODEL.toml [KEY VALUE]
#include <cstdio>

#include <floorfem/model.hpp>

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  try {
    floorfem::Model model = floorfem::Model::load(argv[1]);
    if (argc == 4) model.set(argv[2], argv[3]);
    const floorfem::Results results = model.solve();
    if (model.check().checks.empty()) return 1;
    if (results.plate) std::printf("%.1f Hz\n", results.plate->frequencies.at(0));
  } catch (const floorfem::Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return error.cause() == floorfem::Error::Cause::input ? 2 : 3;
  }
}
