// What each release promised still holds: exit statuses, JSON keys, check ids, files and their
// arrays. scripts/record_release.py wrote the files in releases/ from those releases' programs.
#include <set>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(releases)

using floorfem::output::Json;

/// As the script names them, and also the path of each object and list.
void add_names(const Json& value, const std::string& path, std::set<std::string>& names) {
  names.insert(path);
  if (path.ends_with("/id")) names.insert(path + '=' + value.get<std::string>());
  for (auto item = value.begin(); value.is_structured() && item != value.end(); ++item)
    add_names(*item, value.is_array() ? path + "[]" : path + '/' + item.key(), names);
}

void check_promises(const Json& run) {
  const test::Scratch out;
  auto arguments = run.at("arguments").get<std::vector<std::string>>();
  arguments.insert(arguments.end(), {"--out", out.path()});
  std::set<std::string> names;
  add_names(test::floorfem_json(arguments, run.at("status").get<int>()), "", names);
  for (const auto& name : run.at("names").get<std::vector<std::string>>()) {
    if (name.starts_with("/governing/id=")) continue;      // a corrected result may change it
    if (name.starts_with("/not_checked[]/id=")) continue;  // a later release may make the check
    // Warnings and notes come and go with the results; their lists must stay.
    const std::string needed = name.ends_with("[]") ? name.substr(0, name.size() - 2) : name;
    BOOST_CHECK_MESSAGE(names.contains(needed), name << " is missing");
  }
  for (const auto& [file, contents] : run.at("files").get_ref<const Json::object_t&>()) {
    BOOST_REQUIRE_MESSAGE(std::filesystem::exists(out.path(file)), file << " is missing");
    const std::string text = contents.empty() ? "" : out.read(file);
    for (const auto& wanted : contents.get<std::vector<std::string>>())
      BOOST_CHECK_MESSAGE(text.find(wanted) != std::string::npos, file << " lacks " << wanted);
  }
}

BOOST_AUTO_TEST_CASE(keep_their_keys_ids_and_files) {
  int runs = 0;
  for (const auto& release :
       std::filesystem::directory_iterator(test::source_file("tests/cli/releases")))
    for (const Json& run : floorfem::output::parse_json(test::read_file(release.path()))) {
      BOOST_TEST_CONTEXT(release.path().stem() << ": " << run.at("arguments").dump()) {
        check_promises(run);
      }
      ++runs;
    }
  BOOST_TEST(runs >= 16);
}

BOOST_AUTO_TEST_SUITE_END()
