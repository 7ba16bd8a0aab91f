// A validation case as a plot of computed against reference, on logarithmic axes.
#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/validate/table.hpp"

namespace floorfem::output {

namespace {

struct PlotPoint {
  double reference = 0, computed = 0;
  int group = 0;
};

/// Computed numbers stand between spaces, so that the kept plot can be compared word by word. A
/// transform allows that, and the attributes x and y do not.
std::string svg_text(double x, double y, const std::string& words, const std::string& style) {
  std::string safe;
  for (const char c : words) safe += c == '<' ? "&lt;" : c == '&' ? "&amp;" : std::string(1, c);
  return fmt::format("<g transform=\"translate( {:.0f} {:.0f} )\"><text {}>{}</text></g>\n", x, y,
                     style, safe);
}

}  // namespace

std::string agreement_plot(const validation::CaseRun& run) {
  std::vector<PlotPoint> points;
  std::string unit;
  double least = 0, most = 0;
  for (int g = 0; g < count(run.stated.groups); ++g)
    for (int r = 0; r < count(run.outcomes[g]); ++r) {
      const validation::Figure& reference = run.stated.groups[g].rows[r].reference;
      const PlotPoint point{reference.value / reference.factor,
                            run.outcomes[g][r].computed.value_or(0) / reference.factor, g};
      if (point.reference <= 0 || point.computed <= 0) continue;
      least = points.empty() ? point.reference : std::min(least, point.reference);
      most = std::max(most, point.reference);
      points.push_back(point);
      unit = reference.unit;
    }
  if (points.empty()) least = most = 1;
  constexpr double margin = 1.5, left = 60, top = 15, side = 400, band = 1.1;
  least /= margin;
  most *= margin;
  const auto x = [&](double value) {
    return left + side * std::log(value / least) / std::log(most / least);
  };
  const auto y = [&](double value) { return top + side + left - x(value); };
  const auto line = [](double x1, double y1, double x2, double y2, const char* style) {
    return fmt::format("<path d=\"M {:.1f} {:.1f} L {:.1f} {:.1f} \" {}/>\n", x1, y1, x2, y2,
                       style);
  };

  std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="480" height="465" font-family="sans-serif" font-size="13">)"
      "\n<rect width=\"480\" height=\"465\" fill=\"white\"/>\n";
  for (auto power = static_cast<int>(std::floor(std::log10(least))); power <= std::log10(most);
       ++power)
    for (const double step : {1, 2, 5}) {
      const double tick = step * std::pow(10.0, power);
      if (tick < least || tick > most) continue;
      svg +=
          line(x(tick), top, x(tick), top + side, "stroke=\"#ddd\"") +
          line(left, y(tick), left + side, y(tick), "stroke=\"#ddd\"") +
          svg_text(x(tick), top + side + 17, fmt::format("{:g}", tick), "text-anchor=\"middle\"") +
          svg_text(left - 6, y(tick) + 4, fmt::format("{:g}", tick), "text-anchor=\"end\"");
    }
  const char* dashed = R"(stroke="#888" stroke-dasharray="4 4")";
  svg += line(x(least), y(least), x(most), y(most), "stroke=\"#333\"") +
         line(x(least), y(least * band), x(most / band), y(most), dashed) +
         line(x(least / (2 - band)), y(least), x(most), y(most * (2 - band)), dashed);
  constexpr std::array colours{"#0072b2", "#d55e00", "#009e73"};
  for (const PlotPoint& point : points)
    svg += fmt::format(
        "<circle transform=\"translate( {:.1f} {:.1f} )\" r=\"4\" fill=\"{}\" opacity=\"0.8\"/>\n",
        x(point.reference), y(point.computed), colours.at(point.group % colours.size()));
  for (int g = 0; const validation::Group& group : run.stated.groups) {
    svg += svg_text(left + 10, top + 20 + 18 * g, group.name,
                    fmt::format("fill=\"{}\"", colours.at(g % colours.size())));
    ++g;
  }
  return svg +
         svg_text(left + side - 6, top + side - 10, "dashed: 10 % either way",
                  R"(text-anchor="end" fill="#666")") +
         svg_text(left + side / 2, top + side + 40,
                  fmt::format("{}, {}", heading_of(run.stated.kind).reference, unit),
                  "text-anchor=\"middle\"") +
         svg_text(18, top + side / 2, "Computed, " + unit,
                  "text-anchor=\"middle\" transform=\"rotate(-90)\"") +
         "</svg>\n";
}

}  // namespace floorfem::output
