// Loops on several threads, and the context that they carry.
#include "base/parallel.hpp"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "check.hpp"

BOOST_AUTO_TEST_SUITE(threads)

using namespace floorfem;

BOOST_AUTO_TEST_CASE(every_index_runs_once_in_nested_loops) {
  std::vector<int> runs(100);
  parallel_for(10, [&](int i) { parallel_for(10, [&](int j) { ++runs[10 * i + j]; }); });
  BOOST_TEST(std::ranges::count(runs, 1) == 100);
}

BOOST_AUTO_TEST_CASE(the_failure_of_the_lowest_index_is_passed_on) {
  const auto fail_from_five = [](int i) {
    if (i >= 5) throw std::runtime_error("index " + std::to_string(i) + ".");
  };
  CHECK_REFUSED(parallel_for(50, fail_from_five), "index 5.");
}

BOOST_AUTO_TEST_SUITE_END()
