// Reads the arguments that a case gives its computation.
#include "validation/suite/computation.hpp"

#include "base/errors.hpp"

namespace floorfem::validation {

const model::Document& document_of(const Request& request) {
  if (!request.document) throw InputError("the case names no model");
  return *request.document;
}

const std::string& text_argument(const Request& request, const std::string& name) {
  const auto found = request.arguments.find(name);
  if (found == request.arguments.end()) throw InputError("the case lacks the argument " + name);
  return found->second;
}

double quantity_argument(const Request& request, const std::string& name,
                         const model::Dimension& dimension) {
  return model::parse_quantity(text_argument(request, name), dimension, model::DecimalMark::point);
}

}  // namespace floorfem::validation
