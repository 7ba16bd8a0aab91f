// What a validation case computes: a function from a model and arguments to named numbers.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/document/document.hpp"

namespace floorfem::validation {

/// SI values under the names that a row's `quantity` uses.
using Values = std::map<std::string, double>;

struct Request {
  std::optional<model::Document> document;       ///< the `model`, with `remove` and `set` applied
  std::map<std::string, std::string> arguments;  ///< as the case file words them
  std::vector<std::string> wanted;               ///< the quantities that rows will look up
  std::string data_folder;                       ///< holds examples/ and validation/
};

/// Runs beside others on several threads. Whatever it throws fails the rows that asked for it.
using Computation = Values (*)(const Request&);

/// Each throws InputError if the case file left it out.
const model::Document& document_of(const Request& request);
const std::string& text_argument(const Request& request, const std::string& name);
double quantity_argument(const Request& request, const std::string& name,
                         const model::Dimension& dimension);

/// The functions that a case file can name under `compute`.
const std::map<std::string, Computation>& computations();

}  // namespace floorfem::validation
