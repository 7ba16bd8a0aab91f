// Writes each part of the floor for the report.
#include "output/report/floor_json.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/plan.hpp"
#include "model/strip.hpp"

namespace floorfem::output {
namespace {

Json range_json(model::Range range) { return Json::array({range.from, range.to}); }

Json box_json(const model::Box& box) {
  return Json::object({{"x", range_json(box.x)}, {"y", range_json(box.y)}});
}

Json line_json(const model::Segment& line) {
  return Json::array({point_json(line.from), point_json(line.to)});
}

Json polygon_json(const model::Polygon& polygon) { return array_of(polygon, point_json); }

Json stiffness_json(std::optional<double> stiffness) {
  return stiffness && std::isinf(*stiffness) ? Json("rigid") : Json(stiffness);
}

/// The parts of a line that lie on the floor.
Json on_floor_json(const model::Floor& floor, const model::Segment& line) {
  Json parts = Json::array();
  for (const model::Panel& panel : floor.panels) {
    for (const model::Segment& part : model::parts_on(panel, line))
      parts.push_back(line_json(part));
  }
  return parts;
}

Json strengths_json(const materials::Strengths& f) {
  return Json::object({{"f_m,k", f.f_m},
                       {"f_t,0,k", f.f_t0},
                       {"f_c,0,k", f.f_c0},
                       {"f_c,90,k", f.f_c90},
                       {"f_v,k", f.f_v},
                       {"f_r,k", f.f_rolling},
                       {"f_ck", f.f_ck},
                       {"f_ctm", f.f_ctm},
                       {"f_y", f.f_y}});
}

Json material_json(const materials::Material& material) {
  const char* kind = is_wood(material)                            ? "timber"
                     : material.kind == materials::Kind::concrete ? "concrete"
                     : material.kind == materials::Kind::steel    ? "steel"
                                                                  : "custom";
  return Json::object({{"name", material.name},
                       {"class", material.strength_class},
                       {"kind", kind},
                       {"isotropic", material.isotropic},
                       {"E", material.E},
                       {"E90", material.E90},
                       {"G", material.G},
                       {"G_rolling", material.G_rolling},
                       {"nu", material.nu},
                       {"density", material.density},
                       {"strengths", strengths_json(material.strengths)}});
}

Json connection_json(const model::Connection& connection) {
  const auto zone_json = [](const model::SpacingZone& zone) {
    return Json::object({{"along", range_json(zone.along)}, {"spacing", zone.spacing}});
  };
  return Json::object({{"name", connection.connector.name},
                       {"k_ser", stiffness_json(connection.connector.k_ser)},
                       {"spacing", connection.spacing},
                       {"zones", array_of(connection.zones, zone_json)},
                       {"positions", connection.positions},
                       {"continuous", connection.connector.continuous},
                       {"row_spacing", connection.row_spacing},
                       {"gap", connection.gap}});
}

Json layer_json(const model::Layer& layer) {
  return Json::object(
      {{"material", material_json(layer.material)},
       {"thickness", layer.thickness},
       {"angle", layer.angle},
       {"floating", layer.floating},
       {"connection", layer.connection ? connection_json(*layer.connection) : Json()}});
}

Json section_json(const materials::CrossSection& section) {
  const auto piece_json = [](const materials::SectionPiece& piece) {
    return Json::object({{"material", material_json(piece.material)},
                         {"width", piece.width},
                         {"height", piece.height},
                         {"apart", piece.apart}});
  };
  return Json::object({{"name", section.name}, {"pieces", array_of(section.pieces, piece_json)}});
}

Json rib_json(const model::Member& rib) {
  return Json::object({{"material", material_json(main_material(rib.section))},
                       {"width", breadth(rib.section)},
                       {"height", depth(rib.section)},
                       {"section", section_json(rib.section)},
                       {"line", line_json(rib.line)},
                       {"connection", connection_json(rib.connection)}});
}

Json panel_json(const model::Panel& panel) {
  return Json::object({{"name", panel.name},
                       {"outline", polygon_json(panel.outline)},
                       {"openings", array_of(panel.openings, polygon_json)},
                       {"area", model::area(panel)},
                       {"layers", array_of(panel.layers, layer_json)},
                       {"ribs", array_of(panel.ribs, rib_json)},
                       {"flange", array_of(panel.flange, layer_json)},
                       {"ceiling", panel.ceiling},
                       {"shear_factor", panel.shear_factor},
                       {"twist_factor", panel.twist_factor},
                       {"in_plane_shear_factor", panel.in_plane_shear_factor}});
}

Json support_json(const model::Floor& floor, const model::Support& support) {
  constexpr std::array types{"vertical", "simple", "pinned", "clamped"};
  Json lines = support.line ? on_floor_json(floor, *support.line) : Json::array();
  Json points = support.at ? Json::array({point_json(*support.at)}) : Json::array();
  for (const model::Panel& panel : floor.panels) {
    if (!panel.mesh || support.group.empty()) continue;
    const auto& nodes = panel.mesh->nodes;
    for (const auto& group : panel.mesh->groups) {
      if (group.name != support.group) continue;
      for (const auto& [from, to] : group.edges)
        lines.push_back(line_json({nodes[from], nodes[to]}));
      for (const int node : group.points) points.push_back(point_json(nodes[node]));
    }
  }
  return Json::object({{"name", support.name},
                       {"type", types.at(static_cast<int>(support.type))},
                       {"group", support.group},
                       {"lines", lines},
                       {"points", points},
                       {"bearing", support.line ? support.wall : support.bearing},
                       {"vertical", stiffness_json(support.vertical_stiffness)},
                       {"rotational", stiffness_json(support.rotational_stiffness)},
                       {"horizontal", stiffness_json(support.horizontal_stiffness)}});
}

Json supporting_beam_json(const model::Floor& floor, const model::Member& beam) {
  const auto rest_json = [&](const model::Rest& rest) {
    return rest.beam >= 0 ? floor.beams[rest.beam].name : floor.supports[rest.support].name;
  };
  const materials::SectionProperties section = properties_of(beam.section);
  const auto post_json = [&](double along) { return point_json(point_at(beam.line, along)); };
  return Json::object({{"name", beam.name},
                       {"line", line_json(beam.line)},
                       {"EI", section.EI},
                       {"GA", stiffness_json(section.GA > 0 ? section.GA : materials::rigid)},
                       {"mass", section.mass},
                       {"width", breadth(beam.section)},
                       {"height", depth(beam.section)},
                       {"section", section_json(beam.section)},
                       {"connection", connection_json(beam.connection)},
                       {"ends", array_of(beam.end_fixity, stiffness_json)},
                       {"rests_on", array_of(beam.rests, rest_json)},
                       {"posts", array_of(beam.posts, post_json)}});
}

Json joint_json(const model::Floor& floor, const model::Joint& joint) {
  const model::Panel &a = floor.panels[joint.panels[0]], &b = floor.panels[joint.panels[1]];
  return Json::object({{"between", Json::array({a.name, b.name})},
                       {"lines", array_of(model::common_edges(a, b), line_json)},
                       {"vertical", stiffness_json(joint.vertical_stiffness)},
                       {"rotational", stiffness_json(joint.rotational_stiffness)},
                       {"shear", stiffness_json(joint.shear_stiffness)},
                       {"axial", stiffness_json(joint.axial_stiffness)}});
}

Json patch_json(const model::Floor& floor, const model::Patch& patch) {
  Json json = Json::object({{"intensity", patch.intensity}, {"total", model::total(floor, patch)}});
  if (patch.shape == model::Patch::Shape::point) {
    return with(std::move(json), {{"at", point_json(patch.at)}, {"footprint", patch.footprint}});
  }
  if (patch.shape == model::Patch::Shape::line) {
    return with(std::move(json), {{"lines", on_floor_json(floor, patch.line)}});
  }
  if (patch.box) json["box"] = box_json(*patch.box);
  if (patch.panel >= 0) json["panel"] = patch.panel;
  return json;
}

Json patches_json(const model::Floor& floor, const std::vector<model::Patch>& patches) {
  return array_of(patches, [&](const auto& patch) { return patch_json(floor, patch); });
}

Json load_case_json(const model::Floor& floor, const model::LoadCase& load_case) {
  const auto strain_json = [](const model::ImposedStrain& strain) {
    return Json::object({{"panel", strain.panel},
                         {"layer", strain.layer},
                         {"rib", strain.rib},
                         {"along", strain.along},
                         {"across", strain.across}});
  };
  const double weight = model::structural_mass(floor) * floor.analysis.gravity;
  return Json::object({{"name", load_case.name},
                       {"own_weight", load_case.self_weight ? Json(weight) : Json()},
                       {"forces", patches_json(floor, load_case.forces)},
                       {"strains", array_of(load_case.strains, strain_json)}});
}

/// A cut across most of the ribs, near the middle, and where it meets each panel.
Json cut_json(const model::Floor& floor) {
  double ribs_along_x = 0;
  for (const model::Panel& panel : floor.panels) {
    for (const model::Member& rib : panel.ribs) {
      const model::Point run = rib.line.to - rib.line.from;
      ribs_along_x += std::abs(run.x) - std::abs(run.y);
    }
  }
  // Off the very middle, where joints, blocking and load symbols tend to lie.
  const model::Box box = model::bounds(floor);
  const double x = box.x.from + 0.37 * length(box.x), y = box.y.from + 0.37 * length(box.y);
  const model::Segment cut = ribs_along_x >= 0 ? model::Segment{{x, box.y.from}, {x, box.y.to}}
                                               : model::Segment{{box.x.from, y}, {box.x.to, y}};
  const auto stretches = [&](const model::Panel& panel) {
    return array_of(model::parts_on(panel, cut), line_json);
  };
  return Json::object({{"line", line_json(cut)}, {"panels", array_of(floor.panels, stretches)}});
}

Json strip_parts_json(const model::Floor& floor) {
  const auto side_view = model::as_strip(floor);
  const auto* strip = std::get_if<model::Strip>(&side_view);
  if (strip == nullptr) return Json::array();
  return array_of(strip->parts, [](const model::StripPart& part) {
    return Json::object({{"name", part.name},
                         {"top", part.top},
                         {"height", depth(part.section)},
                         {"x", range_json(part.x)}});
  });
}

}  // namespace

Json floor_json(const model::Floor& floor) {
  const auto each = [&](const auto& items, auto convert) {
    return array_of(items, [&](const auto& item) { return convert(floor, item); });
  };
  const auto probe_json = [](const model::Probe& probe) {
    return Json::object({{"name", probe.name}, {"at", point_json(probe.at)}});
  };
  return Json::object({{"box", box_json(model::bounds(floor))},
                       {"mass", model::total_mass(floor)},
                       {"panels", array_of(floor.panels, panel_json)},
                       {"supports", each(floor.supports, support_json)},
                       {"beams", each(floor.beams, supporting_beam_json)},
                       {"joints", each(floor.joints, joint_json)},
                       {"cases", each(floor.cases, load_case_json)},
                       {"masses", patches_json(floor, floor.masses)},
                       {"probes", array_of(floor.probes, probe_json)},
                       {"cut", cut_json(floor)},
                       {"strip", strip_parts_json(floor)},
                       {"nonlinear", floor.analysis.nonlinear},
                       {"euler", floor.analysis.beam_theory == model::BeamTheory::euler},
                       {"smeared", floor.analysis.connectors == model::ConnectorModel::smeared},
                       {"gravity", floor.analysis.gravity}});
}

}  // namespace floorfem::output
