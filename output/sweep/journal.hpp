// The rows of an unfinished sweep, one line of JSON each, kept so that no variant is run twice.
// A file's name holds a hash of all that the rows depend on, so another sweep never takes them up.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "analysis/sweep.hpp"

namespace floorfem::output {

class SweepJournal {
 public:
  /// `writer` tells apart the processes that share the directory.
  SweepJournal(const analysis::Sweep& sweep, std::string directory, const std::string& writer);

  /// What any writer has finished, by variant. A damaged line is passed over.
  std::map<int, analysis::SweepRow> read() const;
  /// Safe from any thread.
  void add(const analysis::SweepRow& row) const;
  /// Removes the files of every writer.
  void clear() const;

 private:
  std::vector<std::string> files() const;

  const analysis::Sweep& sweep_;
  std::string directory_, prefix_, own_file_;
};

}  // namespace floorfem::output
