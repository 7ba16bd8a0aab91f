// What every command does before and after its own work.
#pragma once

#include "analysis/solution.hpp"
#include "base/parallel.hpp"
#include "commands/commands.hpp"

namespace floorfem::commands {

/// One call of a command. Its context is in force while it lives.
class Run {
 public:
  /// Refuses a directory that cannot be written before the work is done, and creates nothing.
  Run(std::string command, OutputOptions options, const Context& context);

  /// Reads the floor, and passes on the reader's warnings. The document must outlive the run.
  const model::Floor& read(const model::Document& document);

  /// For a command without a floor: it gets a report all the same, under this file's name.
  void report_on(std::string file) { subject_ = std::move(file); }

  /// The report then draws this floor in place of the one that was read.
  void show(model::Floor floor) { floor_ = std::move(floor); }

  /// Whether a report will be written or drawn.
  bool draws() const { return options_.out || options_.drawing; }

  void warn(const Notices& warnings);
  const Notices& warnings() const { return warnings_; }

  /// The path of a file in the output directory, which now exists; nothing without one.
  std::optional<std::string> out_path(const std::string& name) const;

  /// Heads the JSON, and writes result.json and, if a floor was read, report.html. `solution` lets
  /// the report show modes and results along the span. `figures` is what else it draws but
  /// result.json should not hold, such as a value at every node.
  Outcome finish(Outcome outcome, const analysis::Solution* solution = nullptr,
                 const output::Json& figures = nullptr) const;

 private:
  ContextScope scope_;
  KeptWorkers workers_;
  std::string command_;
  OutputOptions options_;
  const model::Document* document_ = nullptr;
  model::Floor floor_;
  std::optional<std::string> subject_;
  Notices warnings_;
};

}  // namespace floorfem::commands
