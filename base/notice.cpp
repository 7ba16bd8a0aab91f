// Writes and gathers notices.
#include "base/notice.hpp"

#include <algorithm>

namespace floorfem {

std::string to_text(const Notice& notice) {
  std::string text = notice.source;
  if (notice.line > 0) text += ':' + std::to_string(notice.line);
  if (notice.line == Notice::set_from_outside) text += " (--set)";
  if (!text.empty()) text += ": ";
  if (!notice.key.empty()) text += notice.key + ": ";
  return text + notice.message;
}

void add_notices(Notices& notices, const Notices& more, const std::string& source) {
  for (Notice notice : more) {
    if (notice.source.empty()) notice.source = source;
    if (std::ranges::find(notices, notice) == notices.end()) notices.push_back(std::move(notice));
  }
}

}  // namespace floorfem
