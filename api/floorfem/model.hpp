// A model file in memory: load it, change it, solve or check it. Every function may throw
// floorfem::Error.
#pragma once

#include <memory>
#include <string>

#include <floorfem/error.hpp>
#include <floorfem/results.hpp>

namespace floorfem {

/// Copies are cheap and independent. Any number of threads may solve one model, or copies of it.
class Model {
 public:
  static Model load(const std::string& path);
  static Model parse(const std::string& toml);

  /// As `--set KEY=VALUE`: set("connectors.screw.k_ser", "20 kN/mm"). solve() judges the value.
  void set(const std::string& key, const std::string& value);
  /// In SI units, whether the file states it or a class gives it.
  double value(const std::string& key) const;

  Results solve() const;
  /// The design checks of `floorfem check`.
  Verdict check() const;

 private:
  struct Contents;
  explicit Model(std::shared_ptr<const Contents> contents);

  std::shared_ptr<const Contents> contents_;
};

}  // namespace floorfem
