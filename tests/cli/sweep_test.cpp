// floorfem sweep, as a user runs it.
#include <algorithm>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(sweep_command)

using floorfem::output::Json;
using Words = std::vector<std::string>;

Words sweep_with(const Words& more) {
  Words words = {"sweep",  "examples/clt-design.toml",
                 "--set",  "analysis.models=[hand, beam]",
                 "--set",  "analysis.modes=2",
                 "--vary", "span=5.2:5.8:0.2 m",
                 "--vary", "materials.board.class=C24,C30,=C99"};
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

std::vector<std::filesystem::path> journals_in(const std::string& directory) {
  std::vector<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::directory_iterator(directory))
    if (entry.path().extension() == ".jsonl") paths.push_back(entry.path());
  return paths;
}

BOOST_AUTO_TEST_CASE(the_span_table_is_printed_and_written) {
  const test::Scratch out;
  const test::Run run = test::floorfem(sweep_with({"--out", out.path()}));
  BOOST_TEST(run.status == 0);
  CHECK_CONTAINS(run.out, "4 could not be computed");
  CHECK_CONTAINS(run.out, "Not checked");
  CHECK_CONTAINS(run.err, "C99");
  BOOST_TEST(out.read("spans.csv") ==
             "materials.board.class,from,to,limited_by\n"
             "C24,5.2,5.2,vibration.acceleration\n"
             "C30,5.2,5.6,deflection.instantaneous\n"
             "'=C99,,,error\n");
  BOOST_TEST(std::ranges::count(out.read("sweep.csv"), '\n') == 13);
  BOOST_TEST(out.read("sweep.csv") == test::floorfem(sweep_with({"--csv", "--threads", "1"})).out);
  BOOST_TEST(journals_in(out.path()).empty());
}

BOOST_AUTO_TEST_CASE(a_row_is_what_check_and_solve_give) {
  const Json row = test::floorfem_json(sweep_with({})).at("rows").at(4);
  const auto alone = [](const std::string& command) {
    return test::floorfem_json({command, "examples/clt-design.toml", "--set",
                                "analysis.models=[hand, beam]", "--set", "analysis.modes=2",
                                "--set", "panel.x.2=5.4 m", "--set", "support.2.x=5.4 m", "--set",
                                "materials.board.class=C30"});
  };
  BOOST_TEST(row.at("values").at("span").get<double>() == 5.4);
  const double frequency =
      alone("solve").at("beam").at("modes").at(0).at("frequency").get<double>();
  CHECK_RELATIVE(row.at("results").at("beam.frequency").get<double>(), frequency, 1e-9);
  const Json checks = alone("check").at("checks");
  BOOST_TEST(checks.size() == row.at("checks").size());
  for (const Json& check : checks)
    CHECK_RELATIVE(row.at("checks")[check.at("id").get<std::string>()].get<double>(),
                   check.at("utilisation").get<double>(), 1e-9);
}

BOOST_AUTO_TEST_CASE(the_shards_add_up_to_the_whole) {
  const Json whole = test::floorfem_json(sweep_with({}));
  const test::Scratch out;
  std::vector<int> seen(12);
  for (const char* shard : {"1/5", "2/5", "3/5", "4/5", "5/5"}) {
    const Json part = test::floorfem_json(sweep_with({"--shard", shard, "--out", out.path()}));
    BOOST_TEST(part.at("spans").size() == 0);
    for (const Json& row : part.at("rows")) {
      const int variant = static_cast<int>(row.at("variant").get<double>()) - 1;
      ++seen.at(variant);
      BOOST_TEST(floorfem::output::to_text(row) ==
                 floorfem::output::to_text(whole.at("rows").at(variant)));
    }
  }
  BOOST_TEST(std::ranges::count(seen, 1) == 12);
  const test::Run joined = test::floorfem(sweep_with({"--out", out.path(), "--json"}));
  CHECK_CONTAINS(joined.err, "12 rows were finished before, 0 remain");
  BOOST_TEST(joined.out == floorfem::output::to_text(whole));
}

BOOST_AUTO_TEST_CASE(a_sweep_that_was_cut_off_resumes_but_another_does_not_take_its_rows) {
  const test::Scratch out;
  const Words shard = sweep_with({"--shard", "1/2", "--out", out.path(), "--json"});
  const std::string uncut = test::floorfem(shard).out;
  const auto journal = journals_in(out.path()).at(0);
  std::filesystem::resize_file(journal, std::filesystem::file_size(journal) - 9);

  const test::Run other =
      test::floorfem(sweep_with({"--out", out.path(), "--set", "design.imposed=3 kPa"}));
  BOOST_TEST(other.err.find("resuming") == std::string::npos);
  const test::Run resumed = test::floorfem(shard);
  CHECK_CONTAINS(resumed.err, "5 rows were finished before, 1 remain");
  BOOST_TEST(resumed.out == uncut);
  CHECK_CONTAINS(test::floorfem(shard).err, "6 rows were finished before, 0 remain");
}

BOOST_AUTO_TEST_CASE(bad_usage_writes_nothing) {
  const test::Scratch scratch;
  for (Words more : std::vector<Words>{{"--shard", "0/4"},
                                       {"--shard", "5/4"},
                                       {"--shard", "2"},
                                       {"--only", "all"},
                                       {"--csv", "--json"},
                                       {"--vary", "spam=1,2"}}) {
    more.insert(more.end(), {"--out", scratch.path("out")});
    const test::Run run = test::floorfem(sweep_with(more));
    BOOST_TEST(run.status == 2, more[1]);
    BOOST_TEST(run.out.empty());
  }
  BOOST_TEST(!std::filesystem::exists(scratch.path("out")));
}

BOOST_AUTO_TEST_SUITE_END()
