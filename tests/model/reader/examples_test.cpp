// The examples read without a remark.
#include "model/model_text.hpp"

BOOST_AUTO_TEST_SUITE(example_models)

BOOST_AUTO_TEST_CASE(none_draws_a_warning) {
  int read = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(test::source_file("examples"))) {
    if (entry.path().extension() != ".toml") continue;
    for (const auto& warning :
         floorfem::model::read_floor(floorfem::model::Document::load(entry.path())).warnings)
      BOOST_ERROR(to_text(warning));
    ++read;
  }
  BOOST_TEST(read >= 10);
}

BOOST_AUTO_TEST_SUITE_END()
