// Writes and gathers notices.
#include "base/notice.hpp"

#include <algorithm>
#include <map>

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

Notices grouped(const Notices& notices) {
  constexpr size_t most_told_apart = 3;
  const auto kind_of = [](const Notice& notice) {
    std::string kind = notice.code;
    bool quoted = false;
    for (const char c : notice.message) {
      if (c == '"') quoted = !quoted;
      if (!quoted && c >= 'a' && c <= 'z') kind += c;
    }
    return kind;
  };
  std::map<std::string, std::vector<const Notice*>> kinds;
  for (const Notice& notice : notices) kinds[kind_of(notice)].push_back(&notice);
  Notices shown;
  for (const Notice& notice : notices) {
    const std::vector<const Notice*>& alike = kinds[kind_of(notice)];
    if (alike.size() > most_told_apart && alike.front() != &notice) continue;
    shown.push_back(notice);
    if (alike.size() <= most_told_apart) continue;
    const int last = alike.back()->line;
    shown.back().message += " (and " + std::to_string(alike.size() - 1) + " more like it" +
                            (last > notice.line ? ", up to line " + std::to_string(last) : "") +
                            ")";
  }
  return shown;
}

}  // namespace floorfem
