// Every command as a function: a document, options and a context in, an outcome out. The program
// and the library both go through these, and have no mechanics of their own.
//
// Each may run on several threads at once, and may throw what base/errors.hpp declares. With
// `out`, each writes result.json, report.html and its own files.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/context.hpp"
#include "model/document/document.hpp"
#include "output/formats/json.hpp"

namespace floorfem::solver {
struct Result;
}

namespace floorfem::commands {

struct OutputOptions {
  std::optional<std::string> out;  ///< a directory
  bool text = true;                ///< Outcome::text is wanted
  bool json = true;                ///< with its costly parts, such as stresses; `out` implies it
  bool drawing = false;            ///< Outcome::drawing is wanted
  bool arrays = false;             ///< Outcome::models is wanted, with their bodies
  bool part_names = true;          ///< in VTU files; meshio cannot read them
};

struct Outcome {
  enum class Status {
    done,
    failed,    ///< a design check or a validation case
    no_result  ///< no variant of a sweep could be computed
  };
  Status status = Status::done;
  output::Json json;  ///< starts with "format", "command", "version", "title" and the warnings
  std::string text;   ///< for a terminal
  Notices warnings;
  std::optional<std::string> report;  ///< its path, if one was written
  output::Json drawing;               ///< all that the report is drawn from
  /// "plate" and "beam" of `solve`, and "plate" of `response`.
  std::map<std::string, std::shared_ptr<const solver::Result>> models;
};

/// Reads all of a model and solves nothing: gives its warnings, and a drawing of the floor.
Outcome describe(const model::Document& document, const Context& context);

/// The JSON Schema of the model file.
output::Json schema();

struct StartingModel {
  std::string kind, file, summary;
};
const std::vector<StartingModel>& starting_models();
/// The text of a commented model to start from.
std::string new_model(const std::optional<std::string>& kind);

struct CatalogueOptions {
  OutputOptions output;
  std::vector<std::string> filters;
};
Outcome catalogue(const CatalogueOptions& options, const Context& context);

struct SolveOptions {
  OutputOptions output;
  bool stresses = false, converge = false, explain = false;
  std::vector<std::string> scatter;  ///< each "KEY=COV"
  std::optional<long> samples, seed;
  std::optional<long> animate;  ///< a mode, from 1
  bool matrices = false;
};
Outcome solve(const model::Document& document, const SolveOptions& options, const Context& context);

struct CheckOptions {
  OutputOptions output;
  bool steps = false;   ///< in the text
  bool strict = false;  ///< an incomplete floor counts as failed
};
Outcome check(const model::Document& document, const CheckOptions& options, const Context& context);

/// What a test's files do not say, each as the command line gives it.
struct TestOptions {
  std::optional<std::string> vertical, origin, turn, unit, rate, poles, specimen;
  bool mirror = false;
};

struct IdentifyOptions {
  OutputOptions output;
  std::vector<std::string> files;  ///< one or more
  TestOptions test;
};
Outcome identify(const IdentifyOptions& options, const Context& context);

struct ResponseOptions {
  OutputOptions output;
  bool footfall_alone = false;
  std::vector<std::string> measured;      ///< files
  std::vector<std::string> damping_from;  ///< files
  TestOptions test;
};
Outcome response(const model::Document& document, const ResponseOptions& options,
                 const Context& context);

struct PushOptions {
  OutputOptions output;
  std::optional<std::string> load_case;
  std::optional<double> up_to;          ///< a factor on it
  std::optional<std::string> measured;  ///< a file
};
Outcome push(const model::Document& document, const PushOptions& options, const Context& context);

struct CreepOptions {
  OutputOptions output;
  std::optional<std::string> load_case;
  std::optional<long> steps_per_decade;
  std::optional<std::string> measured;  ///< a file
};
Outcome creep(const model::Document& document, const CreepOptions& options, const Context& context);

struct SweepOptions {
  OutputOptions output;
  std::vector<std::string> vary;     ///< each "KEY=VALUES"
  std::optional<std::string> only;   ///< "checks" or "results"
  std::optional<std::string> shard;  ///< "I/N"
  bool csv = false;                  ///< as the text
};
Outcome sweep(const model::Document& document, const SweepOptions& options, const Context& context);

struct CompareOptions {
  OutputOptions output;
  std::vector<std::string> measured;  ///< the files of one test
  TestOptions test;
};
Outcome compare(const model::Document& document, const CompareOptions& options,
                const Context& context);

struct CalibrateOptions {
  OutputOptions output;
  std::vector<std::string> measured;
  std::vector<std::string> fit;  ///< each "KEY" or "KEY=LOW:HIGH"
  TestOptions test;
};
Outcome calibrate(const model::Document& document, const CalibrateOptions& options,
                  const Context& context);

struct ValidateOptions {
  OutputOptions output;
  std::vector<std::string> filters;
  std::optional<std::string> markdown;  ///< a directory for the manual's pages
  std::optional<std::string> data;      ///< the folder that holds validation/cases
};
Outcome validate(const ValidateOptions& options, const Context& context);

}  // namespace floorfem::commands
