// Model files of random floors, drawn at any angle with their coordinates rounded.
#pragma once

#include <random>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/geometry/geometry.hpp"

namespace test {

/// One seed gives one floor, wherever it is drawn. Its own dimensions are whole centimetres.
class RandomPlan {
 public:
  using Point = floorfem::model::Point;

  /// Turned by `degrees` and moved, with so many decimals of a metre.
  RandomPlan(int seed, double degrees, Point origin, int decimals)
      : random_(seed), degrees_(degrees), origin_(origin), decimals_(decimals) {
    span_ = between(3, 7);
    width_ = between(3, 6);
    deck_ = static_cast<Deck>(pick(4));
    skew_ = pick(4) == 0 ? between(0.1, 0.4) : 0;
    add_panels();
    add_supports();
    add_loads();
    text_ += "[analysis]\nmodels = ['plate']\nmodes = 4\n";
    text_ += "[connectors.screw]\nk_ser = '8 kN/mm'\n";
  }

  const std::string& toml() const { return text_; }

 private:
  enum class Deck { slab, clt, joists, composite };

  int pick(int n) { return static_cast<int>(random_() % n); }
  double between(double low, double high) {
    return low + 0.01 * pick(static_cast<int>(100 * (high - low)) + 1);
  }
  /// The far edge, which may be skew to the rest.
  double end_at(double y) const { return span_ + skew_ * y; }
  bool has_ribs() const { return deck_ == Deck::joists || deck_ == Deck::composite; }

  std::string at(Point p) const {
    const double angle = degrees_ * floorfem::pi / 180;
    p = origin_ + std::cos(angle) * p + std::sin(angle) * left_of(p);
    return fmt::format("['{0:.{2}f} m', '{1:.{2}f} m']", p.x, p.y, decimals_);
  }
  std::string through(const std::vector<Point>& points) const {
    std::string list;
    for (const Point p : points) list += at(p) + ", ";
    return '[' + list + ']';
  }

  std::string layers() const {
    if (deck_ == Deck::slab) return "{ material = 'C30/37', thickness = '180 mm' }";
    if (deck_ == Deck::composite) return "{ material = 'C30/37', thickness = '70 mm' }";
    std::string list;
    for (int i = 0; i < (deck_ == Deck::clt ? 5 : 3); ++i)
      list += fmt::format("{{ material = 'C24', thickness = '{} mm', angle = '{} deg' }}, ",
                          deck_ == Deck::clt ? 35 : 20, degrees_ + 90 * (i % 2));
    return list;
  }

  void add_rib(Point from, Point to) {
    text_ += fmt::format(
        "[[panel.ribs]]\nmaterial = 'GL30c'\nwidth = '90 mm'\nheight = '270 mm'\nline = "
        "{}\nconnector = '{}'\nspacing = '200 mm'\n",
        through({from, to}), deck_ == Deck::composite ? "screw" : "rigid");
  }

  void add_panel(const std::string& name, floorfem::model::Range y) {
    std::vector<Point> outline{
        {0, y.from}, {end_at(y.from), y.from}, {end_at(y.to), y.to}, {0, y.to}};
    const int ribs = std::max(2, static_cast<int>(length(y) / 0.7));
    const auto rib_y = [&](int i) { return y.from + (i + 0.5) * length(y) / ribs; };
    const int shape = pick(4);
    const double from = between(0.8, 1.2), to = from + between(0.5, 1);
    if (shape == 0 && y.to == width_) {  // a notch, up to the last rib
      outline.insert(outline.end() - 1,
                     {{to, y.to}, {to, rib_y(ribs - 1)}, {from, rib_y(ribs - 1)}, {from, y.to}});
      notched_ = true;
    }
    text_ += fmt::format("[[panel]]\nname = '{}'\noutline = {}\nlayers = [{}]\n", name,
                         through(outline), layers());
    if (shape == 1)  // an opening between two ribs, with a trimmer
      text_ += fmt::format(
          "openings = [{{ outline = {} }}]\n",
          through({{from, rib_y(0)}, {to, rib_y(0)}, {to, rib_y(1)}, {from, rib_y(1)}}));
    if (!has_ribs()) return;
    for (int i = 0; i < ribs; ++i) add_rib({0, rib_y(i)}, {end_at(rib_y(i)), rib_y(i)});
    if (shape == 1) add_rib({to, rib_y(0)}, {to, rib_y(1)});
    if (shape == 2) add_rib({to, rib_y(0)}, {to, rib_y(ribs - 1)});  // blocking
  }

  void add_panels() {
    if (pick(2) == 0) return add_panel("a", {0, width_});
    const double joint = between(1.4, width_ - 1.4);
    add_panel("a", {0, joint});
    add_panel("b", {joint, width_});
    const std::vector<std::string> kinds{
        "vertical_stiffness = 'rigid'",
        "vertical_stiffness = '5 MN/m2'\nshear_stiffness = '5 MN/m2'\naxial_stiffness = '5 MN/m2'",
        "vertical_stiffness = 'rigid'\nrotational_stiffness = 'rigid'\nshear_stiffness = "
        "'rigid'\naxial_stiffness = 'rigid'"};
    text_ += "[[joint]]\nbetween = ['a', 'b']\n" + kinds[pick(3)] + '\n';
  }

  void add_wall(Point from, Point to) {
    const std::vector<std::string> kinds{"",
                                         "",
                                         "type = 'vertical'",
                                         "type = 'pinned'",
                                         "type = 'clamped'",
                                         "vertical_stiffness = '50 MN/m2'"};
    text_ += fmt::format("[[support]]\nline = {}\n{}\n", through({from, to}), kinds[pick(6)]);
  }

  void add_supports() {
    const Point near{end_at(0), 0}, far{end_at(width_), width_};
    if (pick(2) == 0) {
      add_wall({0, 0}, {0, width_});
    } else {  // in two pieces, one of which runs past the floor
      const double split = between(1, 2);
      text_ += fmt::format("[[support]]\nline = {}\n[[support]]\nline = {}\n",
                           through({{0, -0.5}, {0, split}}), through({{0, split}, {0, width_}}));
    }
    if (pick(3) == 0)
      text_ += fmt::format(
          "[[beam]]\nline = {}\nposts = {}\nmaterial = 'GL30c'\nwidth = '190 mm'\nheight = '540 "
          "mm'\n",
          through({near, far}), through({near, 0.5 * (near + far), far}));
    else
      add_wall(near, far);
    const int more = pick(5);
    if (more == 0) add_wall({0, 0}, near);
    if (more == 1) add_wall({2.6, 0}, {2.6, width_});
    if (more == 2) text_ += fmt::format("[[support]]\nat = {}\n", at({2.5, 0}));
  }

  void add_loads() {
    text_ += "[[load]]\ncase = 'imposed'\npressure = '2 kN/m2'\n";
    const int more = pick(4);
    const Point edge_end{notched_ ? 0.7 : end_at(width_), width_};
    if (more == 0)
      text_ += fmt::format("[[load]]\ncase = 'imposed'\nline_load = '1 kN/m'\nline = {}\n",
                           through({{0, width_}, edge_end}));
    if (more == 1)
      text_ +=
          fmt::format("[[load]]\ncase = 'imposed'\nforce = '1 kN'\nat = {}\n", at({2.35, 0.9}));
    if (more == 2)
      text_ += fmt::format("[[mass]]\nper_length = '80 kg/m'\nline = {}\n",
                           through({{2.3, 0}, {2.3, width_}}));
    text_ += fmt::format("[[probe]]\nat = {}\n", at({1.5, 0}));
  }

  std::mt19937 random_;
  double degrees_;
  Point origin_;
  int decimals_;
  double span_ = 0, width_ = 0, skew_ = 0;
  Deck deck_ = Deck::slab;
  bool notched_ = false;
  std::string text_;
};

}  // namespace test
