// Files in any usual encoding give the same text.
#include "base/text.hpp"

#include "check.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(text_decoding)

using namespace floorfem;
using namespace std::string_literals;

const std::string swedish = "trä = \"45° m²\"\nÖ\n";

std::string wide(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t c : text) {
    bytes += static_cast<char>(big_endian ? c >> 8 : c & 0xFF);
    bytes += static_cast<char>(big_endian ? c & 0xFF : c >> 8);
  }
  return bytes;
}

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_text) {
  BOOST_TEST(decode_text(swedish, "f") == swedish);
  BOOST_TEST(decode_text("\xEF\xBB\xBF" + swedish, "f") == swedish);
  BOOST_TEST(decode_text("tr\xE4 = \"45\xB0 m\xB2\"\r\n\xD6\r", "f") == swedish);
  for (const bool big_endian : {false, true}) {
    BOOST_TEST(decode_text(wide(u"\uFEFFträ = \"45° m²\"\r\nÖ\r\n", big_endian), "f") == swedish);
    BOOST_TEST(decode_text(wide(u"trä = \"45° m²\"\nÖ\n", big_endian), "f") == swedish);
  }
  BOOST_TEST(decode_text("\xFF\xFE\0\0\xE4\0\0\0"s, "f") == "ä");
  BOOST_TEST(decode_text("\x80 \x89 \x96", "f") == "€ ‰ –");  // not so in Latin-1
  BOOST_TEST(decode_text(wide(u"\uFEFF𝛾", false), "f") == "𝛾");
  BOOST_TEST(decode_text("", "f").empty());
}

BOOST_AUTO_TEST_CASE(what_is_not_text_is_refused) {
  CHECK_REFUSED(decode_text("PK\3\4\0\0 some more bytes"s, "book.xlsx"),
                "book.xlsx: this is not text");
  CHECK_REFUSED(decode_text("\xFF\xFEx", "f"), "not text");
  CHECK_REFUSED(decode_text("\xEF\xBB\xBF\xE4", "f"), "not text");
}

BOOST_AUTO_TEST_CASE(files_are_read_up_to_their_limit) {
  const test::Scratch scratch;
  const std::string path = scratch.write("bjälklag å.toml", "12345");
  BOOST_TEST(read_text_file(path, 5) == "12345");
  CHECK_REFUSED(read_text_file(path, 4), "larger than the limit");
  CHECK_REFUSED(read_text_file(scratch.path("none"), 5), "none: cannot be read: No such file");
  CHECK_REFUSED(read_text_file(scratch.path(), 5), "Is a directory");
}

BOOST_AUTO_TEST_CASE(the_nearest_word_is_offered_only_when_close) {
  const std::vector<std::string> known{"thickness", "width", "k_ser", "x", "support"};
  BOOST_TEST(nearest_word("thicknes", known).value_or("") == "thickness");
  BOOST_TEST(nearest_word("widht", known).value_or("") == "width");
  BOOST_TEST(nearest_word("Kser", known).value_or("") == "k_ser");
  BOOST_TEST(nearest_word("supports", known).value_or("") == "support");
  BOOST_TEST(!nearest_word("colour", known));
  BOOST_TEST(!nearest_word("z", known));
}

BOOST_AUTO_TEST_CASE(quoted_text_is_short_and_cannot_steer_a_terminal) {
  BOOST_TEST(in_quotes("a\x1B[2Jb") == "\"a [2Jb\"");
  std::string long_text = "x";
  for (int i = 0; i < 100; ++i) long_text += "å";
  BOOST_TEST(in_quotes(long_text).ends_with("å...\""));
}

BOOST_AUTO_TEST_SUITE_END()
