// Reads [[joint]].
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

std::optional<std::array<int, 2>> read_joined_panels(const Table& table, const Draft& draft) {
  if (!table.require("between", R"(["a", "b"])")) return std::nullopt;
  const std::vector<std::string> names = table.texts("between");
  if (names.size() != 2 || trim(names[0]) == trim(names[1])) {
    table.fault("between", R"(name two different panels, as in ["a", "b"])");
    return std::nullopt;
  }
  const auto a = find_named(table, "between", names[0], draft.panel_names, "panel");
  const auto b = find_named(table, "between", names[1], draft.panel_names, "panel");
  if (!a || !b || !draft.plan_known) return std::nullopt;
  const Panel& first = draft.floor.panels[*a];
  const Panel& second = draft.floor.panels[*b];
  if (common_edges(first, second).empty())
    table.fault("between",
                fmt::format("the panels share no edge ({} against {}); let them meet exactly",
                            written(bounds(first.outline)), written(bounds(second.outline))));
  return std::array{*a, *b};
}

}  // namespace

Joint read_joint(const Table& table) {
  Joint joint;
  const double spacing = table.has("spacing") ? read_size(table, "spacing", {0.01, 5}) : 0;
  bool any_per_screw = false;
  const auto stiffness = [&](std::string_view key, const Dimension& per_length,
                             const Dimension& per_screw) {
    if (says_rigid(table, key)) return materials::rigid;
    if (!is_stated_as(table, key, per_screw))
      return table.quantity_or(key, per_length, 0, Sign::not_negative);
    any_per_screw = true;
    if (!table.has("spacing"))
      table.fault(key, fmt::format("this is the stiffness of one screw, so add its spacing; or "
                                   "give it per length of joint, in {}",
                                   per_length.unit));
    const double one = table.quantity(key, per_screw, Sign::not_negative);
    return spacing > 0 ? one / spacing : 0;
  };
  joint.vertical_stiffness = stiffness("vertical_stiffness", dim::line_stiffness, dim::stiffness);
  joint.rotational_stiffness =
      stiffness("rotational_stiffness", dim::line_rotational_stiffness, dim::rotational_stiffness);
  joint.shear_stiffness = stiffness("shear_stiffness", dim::line_stiffness, dim::stiffness);
  joint.axial_stiffness = stiffness("axial_stiffness", dim::line_stiffness, dim::stiffness);

  const bool resists_per_screw = is_stated_as(table, "resistance", dim::force);
  if (resists_per_screw) table.require("spacing", "\"200 mm\"");
  joint.resistance = table.optional_quantity(
      "resistance", resists_per_screw ? dim::force : dim::line_load, Sign::positive);
  if (joint.resistance && resists_per_screw && spacing > 0) *joint.resistance /= spacing;
  joint.moment_resistance =
      table.optional_quantity("moment_resistance", dim::line_moment, Sign::positive);
  joint.topping_runs_on = table.choice("topping", {"cut", "continuous"}) == 1;

  if (spacing > 0 && !any_per_screw && !resists_per_screw)
    table.warn("spacing", "no stiffness of this joint is given per screw, so this has no effect");
  if (!std::isinf(joint.vertical_stiffness))
    expect_usual(table, "vertical_stiffness", joint.vertical_stiffness, dim::line_stiffness,
                 {1e5, 1e12});
  if (table.sound() && !joint.topping_runs_on &&
      joint.vertical_stiffness + joint.rotational_stiffness + joint.shear_stiffness +
              joint.axial_stiffness ==
          0)
    table.warn("", "this joint has no stiffness, so it connects nothing");
  return joint;
}

void read_joints(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("joint");
  read_names(tables, "joint");
  for (const Table& table : tables) {
    Joint joint = read_joint(table);
    const auto panels = read_joined_panels(table, draft);
    const std::optional<std::string> carrier = table.optional_text("rests_on");
    if (!panels) continue;
    joint.panels = *panels;
    if (carrier) {
      const std::vector names{draft.panel_names[joint.panels[0]],
                              draft.panel_names[joint.panels[1]]};
      joint.carrier =
          joint.panels[find_named(table, "rests_on", *carrier, names, "panel of this joint")
                           .value_or(0)];
      if (joint.vertical_stiffness == 0 || joint.rotational_stiffness > 0 || joint.topping_runs_on)
        table.fault("rests_on",
                    "a joint that opens needs a vertical_stiffness, and can have no "
                    "rotational_stiffness or continuous topping");
    }
    if (std::ranges::any_of(draft.floor.joints, [&](const Joint& other) {
          return std::ranges::is_permutation(other.panels, joint.panels);
        }))
      table.fault("between", "these panels already have a joint; put all stiffnesses in that one");
    draft.floor.joints.push_back(joint);
  }
}

}  // namespace floorfem::model::reader
