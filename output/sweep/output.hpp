// The result of `floorfem sweep`: for the terminal, as JSON and as CSV. Rows ascend by variant.
#pragma once

#include <string>
#include <vector>

#include "analysis/sweep.hpp"
#include "base/notice.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

/// "pass", "fail", "done" or "error".
std::string name_of(analysis::RowStatus status);

Json sweep_row_json(const analysis::Sweep& sweep, const analysis::SweepRow& row);
/// The reverse. Throws InputError for anything else.
analysis::SweepRow sweep_row_from(const Json& json);

Json sweep_json(const analysis::Sweep& sweep, const std::vector<analysis::SweepRow>& rows);

/// One line for each variant.
std::string sweep_csv(const analysis::Sweep& sweep, const std::vector<analysis::SweepRow>& rows);
/// One line for each interval of passing spans.
std::string spans_csv(const analysis::Sweep& sweep, const std::vector<analysis::SpanLine>& table);

std::string sweep_text(const analysis::Sweep& sweep, const std::vector<analysis::SweepRow>& rows);

/// The commonest errors and warnings of the rows, but for those that were `shown` already.
Notices sweep_warnings(const std::vector<analysis::SweepRow>& rows, const Notices& shown);

}  // namespace floorfem::output
