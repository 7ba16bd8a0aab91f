// Text as people save it: reading and decoding files, and small helpers for words.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace floorfem {

/// The bytes of a file. Throws InputError if it cannot be read or is longer than `max_bytes`.
std::string read_bytes(const std::string& path, size_t max_bytes);

/// UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32 (either byte
/// order) or Windows-1252. Throws InputError, naming `source`, for what is not text.
std::string decode_text(std::string_view bytes, std::string_view source);

/// read_bytes, then decode_text.
std::string read_text_file(const std::string& path, size_t max_bytes);

/// Without ASCII white space at either end.
std::string_view trim(std::string_view text);
/// ASCII letters only; all else stays.
std::string lowercase(std::string_view text);
/// In lower case, without spaces and hyphens: how names in a catalogue are compared.
std::string plain_spelling(std::string_view name);
/// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
/// "a, b or c", with `last` = "or".
std::string word_list(const std::vector<std::string>& words, std::string_view last);
/// A user's text fit for a message: in double quotes, cut short, without control characters.
std::string in_quotes(std::string_view text);

/// The known word that `word` is most likely a slip for, if any is close.
std::optional<std::string> nearest_word(std::string_view word,
                                        const std::vector<std::string>& known);

}  // namespace floorfem
