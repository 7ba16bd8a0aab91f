// Reads [analysis] and [[probe]], and calls the readers of the other tables in order.
#include "model/reader/read_floor.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/plate_size.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model {
namespace {

void read_mesh_size(const Table& table, reader::Draft& draft) {
  Analysis& analysis = draft.floor.analysis;
  analysis.mesh_size = table.optional_quantity("mesh_size", dim::length, Sign::positive);
  if (!analysis.mesh_size || !draft.plan_known) return;
  reader::expect_usual(table, "mesh_size", *analysis.mesh_size, dim::length, {0, 20});

  const bool plate =
      analysis.models.empty() || std::ranges::count(analysis.models, Theory::plate) > 0;
  const long modes = analysis.modes_below ? 1 : std::max(analysis.modes, 1);
  const long most = std::min(limits::freedoms, limits::freedoms_times_modes / modes);
  const auto has_few_freedoms = [&](double size) {
    return plate_size(draft.floor, size).freedoms <= static_cast<double>(most);
  };
  const auto has_few_entries = [&](double size) {
    return plate_size(draft.floor, size).factor_entries <= limits::matrix_entries;
  };
  const auto fits = [&](double size) {
    return size >= limits::least_mesh_size &&
           (!plate || (has_few_freedoms(size) && has_few_entries(size)));
  };
  if (fits(*analysis.mesh_size)) return;
  constexpr double step = 1.02, room_for_refinement = 1.1;
  double least = limits::least_mesh_size;
  while (!fits(least) && least < limits::distance) least *= step;
  const std::string limit =
      !plate ? ""
      : !has_few_entries(least / step)
          ? ", since these layers would pass the limit on the entries of a matrix"
      : most < limits::freedoms
          ? fmt::format(", since the limit for {} modes is {} freedoms", modes, most)
          : fmt::format(", since the limit is {} freedoms", most);
  table.fault(
      "mesh_size",
      fmt::format(
          "{} is too fine; give at least {}{}", format_quantity(*analysis.mesh_size, dim::size),
          format_quantity(plate ? room_for_refinement * least : least, dim::size, 2), limit));
}

void read_analysis(const Table& table, reader::Draft& draft) {
  Analysis& analysis = draft.floor.analysis;
  for (const int chosen : table.choices("models", {"hand", "beam", "plate"}))
    if (std::ranges::count(analysis.models, static_cast<Theory>(chosen)) == 0)
      analysis.models.push_back(static_cast<Theory>(chosen));
  if (table.has("models") && analysis.models.empty() && table.sound())
    table.fault("models", "the list is empty; take the key out to run all models that apply");
  analysis.modes = table.integer("modes", 0, limits::modes).value_or(analysis.modes);
  analysis.modes_below = table.optional_quantity("modes_below", dim::frequency, Sign::positive);
  if (analysis.modes_below && table.has("modes"))
    table.warn("modes", "modes_below decides how many modes there are, so this has no effect");
  if (const auto theory = table.choice("beam_theory", {"timoshenko", "euler"}))
    analysis.beam_theory = static_cast<BeamTheory>(*theory);
  if (const auto connectors = table.choice("connectors", {"discrete", "smeared"}))
    analysis.connectors = static_cast<ConnectorModel>(*connectors);
  analysis.gravity =
      table.quantity_or("gravity", dim::acceleration, analysis.gravity, Sign::positive);
  analysis.nonlinear = table.flag("nonlinear", false);
  analysis.steps = table.integer("steps", 1, 2000).value_or(analysis.steps);
  analysis.concrete_tension = table.flag("concrete_tension", true);
  reader::expect_usual(table, "gravity", analysis.gravity, dim::acceleration, {9.7, 10});
  read_mesh_size(table, draft);
}

void read_probes(const Table& root, reader::Draft& draft) {
  const std::vector<Table> tables = root.tables("probe");
  const std::vector<std::string> names = reader::read_names(tables, "probe");
  for (size_t i = 0; i < tables.size(); ++i) {
    const std::optional<Point> at = reader::read_place(tables[i], draft);
    const bool under_rib = tables[i].choice("on", {"slab", "rib"}).value_or(0) == 1;
    if (at && under_rib && draft.plan_known &&
        std::ranges::none_of(draft.floor.panels,
                             [&](const Panel& panel) { return rib_at(panel, *at) >= 0; }))
      tables[i].fault("on", "there is no rib at this place; move the probe, or leave this out");
    draft.floor.probes.push_back({names[i], at.value_or(Point{}), under_rib});
  }
}

Project read_project(const Table& table) {
  const auto stated = [&](const char* key) { return table.optional_text(key).value_or(""); };
  return {stated("name"),    stated("number"), stated("author"),
          stated("checker"), stated("date"),   stated("revision")};
}

/// The reading has applied it already; this finds its faults.
void read_survey(const Table& plan) {
  if (!plan.exists()) return;
  reader::read_length_unit(plan);
  const Node* origin = plan.node("origin");
  const auto is_bare = [](const Node::Child& child) {
    return child.node->type == Node::Type::number;
  };
  if (origin != nullptr &&
      (origin->children.size() != 2 || !std::ranges::all_of(origin->children, is_bare)))
    plan.fault("origin", "write two bare numbers in the plan's unit, as in [674032.5, 6580822.0]");
}

/// Particleboard has no grain to give an angle for. Its moduli in shear are not those of an
/// isotropic sheet, though, so it must not keep the axes of the drawing.
void align_plain_boards(Panel& panel) {
  const Point axis = main_direction(panel);
  for (auto* layers : {&panel.layers, &panel.flange})
    for (Layer& layer : *layers)
      if (!layer.material.isotropic && !has_grain(layer.material) && layer.angle == 0)
        layer.angle = std::atan2(axis.y, axis.x);
}

Floor read_tables(const Document& document, const Table& root) {
  if (const Node* format = root.node("format"); format != nullptr && format->text != "1")
    root.fault("format", "this version of floorfem reads format = 1 only");
  reader::Draft draft{document, reader::Library(root, document)};
  draft.floor.title = root.optional_text("title").value_or("");
  draft.floor.project = read_project(root.table("project"));
  read_survey(root.table("plan"));
  reader::read_panels(root, draft);
  read_analysis(root.table("analysis"), draft);
  reader::read_supports(root, draft);
  reader::read_columns(root, draft);
  reader::read_beams(root, draft);
  reader::read_joints(root, draft);
  reader::read_masses(root, draft);
  reader::read_loads(root, draft);
  read_probes(root, draft);
  reader::lay_decks(root, draft);
  reader::read_construction(root, draft);
  if (root.sound()) std::ranges::for_each(draft.floor.panels, align_plain_boards);
  draft.library.report_idle_settings();
  for (const char* read_elsewhere : {"design", "annexes", "response", "scatter"})
    root.has(read_elsewhere);

  const Analysis& analysis = draft.floor.analysis;
  if (root.sound() && (analysis.modes > 0 || analysis.modes_below) && total_mass(draft.floor) == 0)
    root.fault("",
               "the floor has no mass and so no modes; give a density or a [[mass]], or set "
               "modes = 0 under [analysis]");
  return std::move(draft.floor);
}

}  // namespace

FloorInput read_floor(const Document& document) {
  Reading reading(document);
  Floor floor = read_tables(document, reading.root());
  return {std::move(floor), reading.finish()};
}

Quantity read_quantity(const Document& document, std::string_view key) {
  Reading reading(document);
  reading.watch(document.expand(key).front());
  read_tables(document, reading.root());
  reading.finish();
  if (const std::optional<Quantity> used = reading.watched()) return *used;

  const Node* stated = document.find(key);
  if (stated == nullptr)
    throw InputError(fmt::format(
        "{}: the model has no value under this key; check its spelling, or state it in the file",
        key));
  if (!stated->children.empty())
    throw InputError(
        fmt::format("{0}: this holds several values; name one, as in {0}.{1}", key,
                    stated->type == Node::Type::array ? "1" : stated->children[0].key));
  try {
    return parse_quantity(stated->text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", key, error.what()));
  }
}

}  // namespace floorfem::model
