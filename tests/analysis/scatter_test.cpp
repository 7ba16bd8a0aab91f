// Scatter against lognormal closed forms.
#include "analysis/scatter.hpp"

#include "base/context.hpp"
#include "base/parallel.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(scattering)

using namespace floorfem;

/// A solid strip: f goes with sqrt(E / density), and deflection with 1 / E.
analysis::Scatter scatter_of(const std::string& table, const std::string& models = "['hand']") {
  const auto document = model::Document::parse(R"(format = 1
    materials.m = { E = "30 GPa", nu = 0.2, density = "2400 kg/m3" }
    panel = [{ x = ["0 m", "5 m"], y = ["0 m", "1 m"], layers = [{ material = "m", thickness = "0.2 m" }] }]
    support = [{ x = "0 m" }, { x = "5 m" }]
    load = [{ case = "q", pressure = "2 kPa" }]
    analysis.models = )" + models + "\n[scatter]\n" +
                                               table);
  return analysis::scatter(document, analysis::solve(model::read_floor(document).floor),
                           analysis::read_scatter(document));
}

BOOST_AUTO_TEST_CASE(one_input_gives_its_own_quantiles) {
  const auto result = scatter_of("inputs = [{ key = 'materials.m.E', cov = '20 %' }]");
  const double s = std::sqrt(std::log(1.04)), low = std::exp(-1.64485 * s - s * s / 2),
               high = std::exp(1.64485 * s - s * s / 2);
  const auto &frequency = result.theories[0].bands.front(),
             &deflection = result.theories[0].bands.back();
  CHECK_RELATIVE(frequency.low, frequency.nominal * std::sqrt(low), 1e-3);
  CHECK_RELATIVE(frequency.high, frequency.nominal * std::sqrt(high), 1e-3);
  BOOST_CHECK_EQUAL(deflection.load_case, "q");
  CHECK_RELATIVE(deflection.high, deflection.nominal / low, 1e-3);
  CHECK_RELATIVE(deflection.influences.at(0).elasticity, -1.0, 0.01);
}

BOOST_AUTO_TEST_CASE(inputs_are_ranked_by_their_share_of_the_variance) {
  const auto result = scatter_of(
      "inputs = [{ key = 'load.q.pressure', cov = 0.3 }, { key = 'materials.m.density', cov = 0.05 "
      "},"
      "{ key = 'materials.m.E', cov = 0.1 }]");
  const auto& ranked = result.theories[0].bands.front().influences;
  BOOST_CHECK_EQUAL(ranked.at(0).key, "materials.m.E");
  CHECK_ABSOLUTE(ranked[0].share, 0.8, 0.01);
  CHECK_ABSOLUTE(ranked[1].elasticity, -0.5, 0.02);
  CHECK_ABSOLUTE(ranked[2].share, 0.0, 0.001);
}

BOOST_AUTO_TEST_CASE(the_seed_decides_and_the_threads_do_not) {
  const auto band = [](int seed, int threads) {
    const Context context{.threads = threads};
    const ContextScope scope(context);
    const auto result = scatter_of("samples = 20\nseed = " + std::to_string(seed) +
                                       "\ninputs = [{ key = 'materials.m.E', cov = 0.1 }, { key = "
                                       "'panel.layers.thickness', cov = 0.03 }]",
                                   "['beam']");

    return result.theories[0].bands.front().low;
  };
  BOOST_CHECK_EQUAL(band(5, 1), band(5, 2));
  BOOST_CHECK_NE(band(5, 1), band(6, 1));
}

BOOST_AUTO_TEST_CASE(bad_inputs_are_refused) {
  CHECK_REFUSED(scatter_of("inputs = [{ key = 'materials.m.E', cov = 10 }]"), "10 %");
  CHECK_REFUSED(scatter_of("inputs = [{ key = 'support.1.x', cov = 0.1 }]"), "zero");
  CHECK_REFUSED(scatter_of("inputs = [{ key = 'materials.m.nu', cov = 1 }]"), "no valid floor");
  CHECK_REFUSED(scatter_of("samples = 3"), "samples");
}

BOOST_AUTO_TEST_SUITE_END()
