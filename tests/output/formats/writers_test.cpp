// Text, tables, JSON and CSV.
#include <limits>
#include <random>

#include "check.hpp"
#include "output/formats/csv.hpp"
#include "output/formats/json.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

BOOST_AUTO_TEST_SUITE(writers)

using namespace floorfem::output;

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr double unbounded = std::numeric_limits<double>::infinity();

BOOST_AUTO_TEST_CASE(numbers_are_rounded_for_reading) {
  BOOST_TEST(fixed(4.418, 2) == "4.42");
  BOOST_TEST(fixed(-0.001, 2) == "0.00");
  BOOST_TEST(significant(0.0123456) == "0.01235");
  BOOST_TEST(significant(9.99996) == "10.00");
  BOOST_TEST(significant(123456.7) == "123457");
  BOOST_TEST(compact(2.16) == "2.16");
  BOOST_TEST(compact(8000) == "8000");
  BOOST_TEST(compact(1.5e-10) == "1.5e-10");
  BOOST_TEST(difference(102.1, 100) == "+2.1 %");
  BOOST_TEST(difference(95, 100) == "-5.0 %");
  BOOST_TEST(difference(1, 0).empty());
  CHECK_REFUSED(fixed(not_a_number, 2), "not a number");
}

BOOST_AUTO_TEST_CASE(users_text_cannot_steer_a_terminal) {
  BOOST_TEST(printable("bjälklag\x1b[2J\r\nx") == "bjälklag\\x1b[2J\\x0d x");
  BOOST_TEST(printable("\xc2\x9b|\xe2\x80\xae|\xe2\x80\xac|\xff") == "\\x9b|\\u202e|\\u202c|\\xff");
  BOOST_TEST(printable(std::string("a\0b", 3)) == "a\\x00b");
  BOOST_TEST(printable_lines("a\nb") == "a\nb");
}

BOOST_AUTO_TEST_CASE(columns_line_up_by_what_is_seen) {
  const TextTable table{.columns = {{"Case", Align::left}, {"Unused"}, {"mm"}},
                        .rows = {{"snö", "", "1.5"}, {"床", "", "12.0"}, {"e\u0301"}}};
  BOOST_TEST(to_text(table) == "  Case    mm\n  snö    1.5\n  床    12.0\n  e\u0301\n");
}

BOOST_AUTO_TEST_CASE(a_paragraph_hangs_from_its_lead) {
  const std::string word(60, 'x');
  BOOST_TEST(paragraph(word + " a " + word, "note: ") ==
             "note: " + word + " a\n      " + word + '\n');
}

BOOST_AUTO_TEST_CASE(json_keeps_order_and_kinds) {
  const Json json = Json::object({{"z", 1},
                                  {"a", std::vector{0.5, -0.0}},
                                  {"t", "\"\n"},
                                  {"b", true},
                                  {"n", std::optional<int>()},
                                  {"e", Json::object()}});
  const std::string line = R"({"z":1,"a":[0.5,0.0],"t":"\"\n","b":true,"n":null,"e":{}})";
  BOOST_TEST(to_text(json, JsonLayout::one_line) == line + '\n');
  BOOST_TEST(to_text(parse_json(to_text(json)), JsonLayout::one_line) == line + '\n');

  CHECK_REFUSED(parse_json("{"), "not valid JSON");
}

BOOST_AUTO_TEST_CASE(json_names_a_value_that_is_not_finite) {
  for (const double value : {not_a_number, unbounded}) {
    const Json json = Json::object({{"plate", Json::object({{"mass", Json::array({value})}})}});
    CHECK_REFUSED(to_text(json), "\"plate.mass\" is not a finite number");
    CHECK_REFUSED(csv_row({value}), "not a finite number");
  }
}

BOOST_AUTO_TEST_CASE(any_number_and_any_bytes_survive_json) {
  std::mt19937 random(1);
  for (int i = 0; i < 500; ++i) {
    const double value = std::ldexp(std::uniform_real_distribution(-1.0, 1.0)(random), i - 250);
    std::string bytes(12, ' ');
    for (char& byte : bytes) byte = static_cast<char>(random());
    const Json back = parse_json(to_text(Json::array({value, printable(bytes), bytes})));
    BOOST_TEST(back[0].get<double>() == value);
    BOOST_TEST(back[1].get<std::string>() == printable(bytes));
  }
}

BOOST_AUTO_TEST_CASE(csv_formulas_stay_text_and_numbers_stay_numbers) {
  BOOST_TEST(csv_row({"=1+1", "+a", "-a", "@a", "\t=a", "a=b"}) == "'=1+1,'+a,'-a,'@a,' =a,a=b\n");
  BOOST_TEST(csv_row({-1.5, 3, true, Json(), "a,\"b\""}) == "-1.5,3,true,,\"a,\"\"b\"\"\"\n");
  // A spreadsheet that splits at semicolons pays no heed to quotes in the middle of its cell.
  BOOST_TEST(csv_row({"a;=1+1"}) == "\"a;'=1+1\"\n");
}

BOOST_AUTO_TEST_SUITE_END()
