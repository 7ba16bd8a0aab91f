// A mesh file as the model file uses it: groups by tag, parametric nodes, and rounded lines.
#include "model/model_text.hpp"
#include "model/plan.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(mesh_files_in_models)

using namespace floorfem::model;

/// Two cells of 3 x 4 m, whose common side is drawn 0.4 mm off x = 3 m.
const std::string parametric = R"($MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
1 7 "walls"
$EndPhysicalNames
$ParametricNodes
6
1 0 0 0 0 1
2 6 0 0 0 2
3 6 4 0 0 3
4 0 4 0 0 4
5 3.0004 0 0 1 1 0.5
6 3.0004 4 0 2 1 0.5 1
$EndParametricNodes
$Elements
3
1 1 2 7 4 4 1
2 3 2 1 1 1 5 6 4
3 3 2 1 1 5 2 3 6
$EndElements
)";

Floor meshed_floor(const std::string& more) {
  const test::Scratch folder;
  folder.write("plan.msh", parametric);
  return read_floor(Document::load(folder.write("floor.toml",
                                                "[[panel]]\nmesh = 'plan.msh'\nlayers = [{ "
                                                "material = 'C30/37', thickness = '200 mm' }]\n" +
                                                    more)))
      .floor;
}

BOOST_AUTO_TEST_CASE(a_named_group_is_found_by_its_tag_among_parametric_nodes) {
  const Floor floor = meshed_floor("[[support]]\ngroup = 7");
  BOOST_TEST(floor.supports[0].group == "walls");
  CHECK_RELATIVE(area(floor.panels[0]), 24.0, 1e-12);
  CHECK_REFUSED(meshed_floor("[[support]]\ngroup = 8"), "no physical group");
}

BOOST_AUTO_TEST_CASE(nodes_come_to_a_wall_that_all_but_runs_through_them) {
  const Floor floor = meshed_floor("[[support]]\nx = '3 m'");
  const ImportedMesh mesh = floor.panels[0].mesh.value_or(ImportedMesh{});
  BOOST_TEST(std::ranges::count(mesh.nodes, 3.0, &Point::x) == 2);
}

BOOST_AUTO_TEST_SUITE_END()
