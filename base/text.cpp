// Reads and decodes text, and finds the word that a slip was meant for.
#include "base/text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <numeric>
#include <system_error>

#include <fmt/core.h>
#include <iconv.h>

#include "base/context.hpp"
#include "base/errors.hpp"

namespace floorfem {
namespace {

/// Nothing where the bytes are not valid in the encoding `from`.
std::optional<std::string> convert_encoding(std::string_view bytes, const char* from,
                                            const char* to) {
  iconv_t converter = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw InputError(fmt::format("this system cannot read {}; save the file as UTF-8", from));
  std::string in(bytes);
  std::string out(3 * in.size(), '\0');
  char* source = in.data();
  char* target = out.data();
  size_t unread = in.size();
  size_t room = out.size();
  iconv(converter, &source, &unread, &target, &room);
  iconv_close(converter);
  if (unread > 0) return std::nullopt;
  out.resize(out.size() - room);
  return out;
}

/// The encoding that a byte-order mark names, or that the zero bytes of UTF-16 betray. The mark
/// is taken off.
const char* evident_encoding(std::string_view& bytes) {
  using std::string_view_literals::operator""sv;
  constexpr std::array<std::pair<std::string_view, const char*>, 5> marks{
      {{"\xEF\xBB\xBF"sv, "UTF-8"},
       {"\xFF\xFE\0\0"sv, "UTF-32LE"},
       {"\0\0\xFE\xFF"sv, "UTF-32BE"},
       {"\xFF\xFE"sv, "UTF-16LE"},
       {"\xFE\xFF"sv, "UTF-16BE"}}};
  for (const auto& [mark, encoding] : marks) {
    if (!bytes.starts_with(mark)) continue;
    bytes.remove_prefix(mark.size());
    return encoding;
  }
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[1] > bytes.size() / 4) return "UTF-16LE";
  if (zeros[0] > bytes.size() / 4) return "UTF-16BE";
  return nullptr;
}

std::string with_unix_line_ends(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r')
      result += text[i];
    else if (i + 1 == text.size() || text[i + 1] != '\n')
      result += '\n';
  }
  return result;
}

/// Edits that turn one word into the other; a swap of two neighbours counts as one.
size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<size_t> older(b.size() + 1), last(b.size() + 1), row(b.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (size_t i = 1; i <= a.size(); ++i) {
    older.swap(last);
    last.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] =
          std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string read_bytes(const std::string& path, size_t max_bytes) {
  if (const std::filesystem::path folder = current_context().readable_folder; !folder.empty()) {
    std::error_code unresolved;
    const std::filesystem::path way =
        std::filesystem::weakly_canonical(path, unresolved).lexically_relative(folder);
    if (unresolved || way.empty() || *way.begin() == "..")
      throw InputError(in_quotes(path) + " is outside the model's folder; copy it in there");
  }
  const auto unreadable = [&] {
    return InputError(
        fmt::format("{}: cannot be read: {}", path, std::generic_category().message(errno)));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             &std::fclose);
  if (!file) throw unreadable();
  std::string bytes;
  std::error_code unknown;
  if (const size_t size = std::filesystem::file_size(path, unknown); !unknown)
    bytes.reserve(std::min(size, max_bytes));
  std::array<char, 16384> block;
  while (const size_t got = std::fread(block.data(), 1, block.size(), file.get())) {
    bytes.append(block.data(), got);
    if (bytes.size() > max_bytes)
      throw InputError(fmt::format("{}: the file is larger than the limit of {:.3g} MB", path,
                                   static_cast<double>(max_bytes) / 1e6));
  }
  if (std::ferror(file.get()) != 0) throw unreadable();
  return bytes;
}

std::string decode_text(std::string_view bytes, std::string_view source) {
  std::optional<std::string> text;
  if (const char* encoding = evident_encoding(bytes)) {
    text = convert_encoding(bytes, encoding, "UTF-8");
  } else if (std::ranges::all_of(bytes, [](unsigned char c) { return c < 0x80; }) ||
             convert_encoding(bytes, "UTF-8", "UTF-16LE")) {
    text = bytes;
  } else {
    text = convert_encoding(bytes, "WINDOWS-1252", "UTF-8");
  }
  if (!text || text->find('\0') != std::string::npos)
    throw InputError(fmt::format(
        "{}: this is not text in UTF-8, UTF-16 or Windows-1252; save it as plain text in UTF-8",
        source));
  if (text->ends_with('\x1A')) text->pop_back();  // the end-of-file mark of DOS
  return with_unix_line_ends(*text);
}

std::string read_text_file(const std::string& path, size_t max_bytes) {
  return decode_text(read_bytes(path, max_bytes), path);
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view blanks = " \t\n\r\f\v";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string lowercase(std::string_view text) {
  std::string result(text);
  for (char& c : result)
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  return result;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (size_t end = text.find(separator); end != std::string_view::npos;
       end = text.find(separator)) {
    pieces.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  pieces.push_back(text);
  return pieces;
}

std::string word_list(const std::vector<std::string>& words, std::string_view last) {
  std::string list;
  for (size_t i = 0; i < words.size(); ++i) {
    if (i > 0) list += i + 1 < words.size() ? ", " : fmt::format(" {} ", last);
    list += words[i];
  }
  return list;
}

std::string in_quotes(std::string_view text) {
  constexpr size_t longest = 60;
  std::string result = "\"";
  for (const unsigned char c : text) {
    const bool starts_character = (c & 0xC0) != 0x80;
    if (result.size() > longest && starts_character) return result + "...\"";
    result += c < 0x20 || c == 0x7F ? ' ' : static_cast<char>(c);
  }
  return result + '"';
}

std::optional<std::string> nearest_word(std::string_view word,
                                        const std::vector<std::string>& known) {
  const std::string typed = lowercase(word.substr(0, 100));
  std::optional<std::string> nearest;
  size_t least = std::string::npos;
  for (const std::string& candidate : known) {
    const std::string other = lowercase(std::string_view(candidate).substr(0, 100));
    const size_t edits = edit_distance(typed, other);
    const bool part_of_it =
        std::min(typed.size(), other.size()) >= 3 &&
        (other.find(typed) != std::string::npos || typed.find(other) != std::string::npos);
    const bool close = edits <= (std::max(typed.size(), other.size()) + 1) / 3 || part_of_it;
    if (close && edits < least) {
      least = edits;
      nearest = candidate;
    }
  }
  return nearest;
}

std::string plain_spelling(std::string_view name) {
  std::string spelling = lowercase(name);
  std::erase_if(spelling, [](char c) { return c == ' ' || c == '-'; });
  return spelling;
}

}  // namespace floorfem
