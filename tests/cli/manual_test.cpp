// Runs the examples of README.md and docs/, each page in a folder of its own that holds examples/,
// a floor.toml and a made-up hammer.uff. The rules:
//  - In an `sh` block, each command that starts with `floorfem` or `scripts/run` is run. The others
//    install, build, benchmark, or need Slurm or a screen.
//  - The pages on installing and on performance are not run, nor `serve`, nor `validate` of every
//  case.
//  - A plain or `text` block right after it is its output. Lines may be left out or end in "...".
//  - A `toml` block that states `format` is a whole model and is solved. Any other has to parse.
#include <algorithm>
#include <sstream>

#include "base/text.hpp"
#include "model/document/document.hpp"
#include "program.hpp"

BOOST_AUTO_TEST_SUITE(manual)

namespace fs = std::filesystem;
using floorfem::split;
using floorfem::trim;

struct Block {
  std::string language, text;
  bool follows_block = false;  ///< with no prose between
};

std::vector<Block> blocks_of(const std::string& page) {
  std::vector<Block> blocks;
  bool inside = false, prose = true;
  for (const std::string_view line : split(page, '\n')) {
    if (trim(line).starts_with("```")) {
      if (!inside) blocks.push_back({std::string(trim(line).substr(3)), "", !prose});
      inside = !inside;
      prose = false;
    } else if (inside) {
      blocks.back().text.append(line).append(line.ends_with('\\') ? "" : "\n");
      if (line.ends_with('\\')) blocks.back().text.pop_back();
    } else if (!trim(line).empty()) {
      prose = true;
    }
  }
  return blocks;
}

std::string single_spaced(std::string_view text) {
  std::istringstream words{std::string(text)};
  std::string result;
  for (std::string word; words >> word;) result.append(word).append(" ");
  return result;
}

struct Tally {
  int commands = 0, outputs = 0, models = 0;
};

/// Returns all that the commands print.
std::string run_commands(const std::string& script, const test::Scratch& folder, Tally& tally) {
  std::string printed;
  for (const std::string_view line : split(script, '\n')) {
    const std::string words = single_spaced(line.substr(0, line.find(" #")));
    if (!words.starts_with("floorfem ") && !words.starts_with("scripts/run ")) continue;
    const std::string arguments = words.substr(words.find(' ') + 1);
    if (arguments.starts_with("serve ") || arguments == "validate " ||
        arguments.starts_with("validate --"))
      continue;
    const test::Run run =
        test::run({"sh", "-c", "\"$0\" " + arguments, FLOORFEM_PROGRAM}, folder.path());
    BOOST_CHECK_MESSAGE(run.status == 0 || (run.status == 1 && arguments.starts_with("check ")),
                        words << "ended with " << run.status << ": " << run.err);
    printed += run.err + run.out;
    ++tally.commands;
  }
  return printed;
}

void expect_output(const std::string& shown, const std::string& printed) {
  const std::string words = ' ' + single_spaced(printed);
  std::string missing;
  for (std::string_view line : split(shown, '\n')) {
    if (line.ends_with("...")) line.remove_suffix(3);
    if (words.find(' ' + single_spaced(line)) == std::string::npos)
      missing.append(line).append("\n");
  }
  BOOST_CHECK_MESSAGE(missing.empty(), "the page shows\n"
                                           << missing << "but the program prints\n"
                                           << printed);
}

void run_page(const fs::path& page, Tally& tally) {
  const test::Scratch folder;
  fs::copy(test::source_file("examples"), folder.path("examples"), fs::copy_options::recursive);
  fs::copy(test::source_file("examples/start/composite.toml"), folder.path("floor.toml"));
  fs::copy(test::source_file("tests/cli/hammer.uff"), folder.path("hammer.uff"));
  std::string printed;
  for (const auto& [language, text, follows_block] : blocks_of(test::read_file(page))) {
    if ((language.empty() || language == "text") && follows_block && !printed.empty()) {
      expect_output(text, printed);
      ++tally.outputs;
    }
    printed = language == "sh" ? run_commands(text, folder, tally) : "";
    if (language != "toml") continue;
    if (floorfem::model::Document::parse(text, page).find("format") == nullptr) continue;
    const test::Run run = test::floorfem({"solve", folder.write("shown.toml", text)});
    BOOST_CHECK_MESSAGE(run.status == 0, run.err);
    ++tally.models;
  }
}

BOOST_AUTO_TEST_CASE(its_examples_run_and_print_what_it_shows) {
  std::vector<fs::path> pages;
  for (const auto& entry : fs::directory_iterator(FLOORFEM_SOURCE_DIR)) pages.push_back(entry);
  for (const auto& entry : fs::recursive_directory_iterator(test::source_file("docs")))
    pages.push_back(entry);
  std::erase_if(pages, [](const fs::path& page) {
    const bool in_manual =
        page.filename() == "README.md" || page.parent_path() != fs::path(FLOORFEM_SOURCE_DIR);
    return !in_manual || page.extension() != ".md" || page.stem() == "install" ||
           page.stem() == "performance";
  });
  Tally tally;
  for (const fs::path& page : pages) {
    BOOST_TEST_CONTEXT(page) { run_page(page, tally); }
  }
  BOOST_TEST(tally.commands >= 20);
  BOOST_TEST(tally.outputs >= 5);
  BOOST_TEST(tally.models >= 1);
}

BOOST_AUTO_TEST_SUITE_END()
