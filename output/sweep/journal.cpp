// Names, reads and appends to the journal's files.
#include "output/sweep/journal.hpp"

#include <filesystem>
#include <fstream>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "model/reader/read_floor.hpp"
#include "output/formats/files.hpp"
#include "output/formats/version.hpp"
#include "output/sweep/output.hpp"

namespace floorfem::output {

namespace {

size_t sweep_fingerprint(const analysis::Sweep& sweep) {
  std::string all =
      fmt::format("{} {}\n{}", version(), static_cast<int>(sweep.work), sweep.document.to_toml());
  for (const analysis::SweepAxis& axis : sweep.axes) {
    all += '\n' + axis.name;
    for (const std::string& label : axis.labels) all += '\t' + label;
  }
  // The document holds only the name of a mesh file.
  for (const model::Panel& panel : model::read_floor(sweep.document).floor.panels) {
    if (!panel.mesh) continue;
    std::ifstream file(panel.mesh->file, std::ios::binary);
    all.append(std::istreambuf_iterator<char>(file), {});
  }
  return std::hash<std::string>()(all);
}

bool ends_in_mid_line(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  return file.seekg(-1, std::ios::end) && file.get() != '\n';
}

}  // namespace

SweepJournal::SweepJournal(const analysis::Sweep& sweep, std::string directory,
                           const std::string& writer)
    : sweep_(sweep),
      directory_(std::move(directory)),
      prefix_(fmt::format("rows-{:016x}-", sweep_fingerprint(sweep))),
      own_file_(std::filesystem::path(directory_) / (prefix_ + writer + ".jsonl")) {
  make_directory(directory_);
  if (ends_in_mid_line(own_file_)) append_to_file(own_file_, "\n");  // after a power cut
}

std::vector<std::string> SweepJournal::files() const {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::directory_iterator(directory_))
    if (entry.path().filename().string().starts_with(prefix_) && entry.is_regular_file())
      paths.push_back(entry.path());
  return paths;
}

std::map<int, analysis::SweepRow> SweepJournal::read() const {
  std::map<int, analysis::SweepRow> rows;
  for (const std::string& path : files()) {
    std::ifstream file(path, std::ios::binary);
    for (std::string line; std::getline(file, line);) {
      try {
        analysis::SweepRow row = sweep_row_from(parse_json(line));
        const int variant = row.variant;
        rows.try_emplace(variant, std::move(row));
      } catch (const InputError&) {
        continue;  // its variant is run again
      }
    }
  }
  return rows;
}

void SweepJournal::add(const analysis::SweepRow& row) const {
  append_to_file(own_file_, to_text(sweep_row_json(sweep_, row), JsonLayout::one_line));
}

void SweepJournal::clear() const {
  for (const std::string& path : files()) remove_file(path);
}

}  // namespace floorfem::output
