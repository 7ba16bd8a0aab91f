// What is written for ParaView reads back through VTK.
#include "output/paraview.hpp"

#include <vtkCellType.h>
#include <vtkDataArray.h>
#include <vtkFieldData.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkSmartPointer.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

#include "base/quad9.hpp"
#include "check.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(paraview)

using namespace floorfem;

constexpr const char* awkward_name = "snö <b> & \"is\" 'x'";

vtkSmartPointer<vtkUnstructuredGrid> read_vtu(const std::string& path) {
  vtkNew<vtkXMLUnstructuredGridReader> reader;
  reader->SetFileName(path.c_str());
  reader->Update();
  return reader->GetOutput();
}

vtkDataArray& array_of(vtkFieldData* data, const std::string& name) {
  vtkDataArray* array = data->GetArray(name.c_str());
  BOOST_REQUIRE_MESSAGE(array != nullptr, "no array " << name);
  return *array;
}

/// One 2 x 2 m cell, with a mode that is largest at the centre, and one load case.
solver::Result one_cell() {
  solver::Result result;
  result.body.cells = {{.points = {0, 1, 2, 3, 4, 5, 6, 7, 8}}};
  result.body.parts = {awkward_name};
  solver::Mode mode{.frequency = 9.25};
  solver::CaseResult loaded{.name = awkward_name, .fields = {{"slip", "m"}}};
  for (int i = 0; i < 9; ++i) {
    result.body.points.push_back({1.0 * quad9::node_r[i], 1.0 * quad9::node_s[i], 0});
    mode.shape.push_back({0, 0, 0.005 * i});
    loaded.displacement.push_back({1e-4 * i, 0, -1e-3 * i});
    loaded.fields[0].values.push_back(1e-5 * i);
  }
  result.modes = {mode};
  result.cases = {loaded};
  return result;
}

BOOST_AUTO_TEST_CASE(shapes_and_names_come_back_intact) {
  const test::Scratch directory;
  const solver::Result result = one_cell();
  output::write_result_vtu(directory.path("plate.vtu"), result);
  const auto grid = read_vtu(directory.path("plate.vtu"));
  BOOST_REQUIRE(grid->GetNumberOfPoints() == 9);
  BOOST_TEST(grid->GetCellType(0) == VTK_BIQUADRATIC_QUAD);
  BOOST_TEST(array_of(grid->GetFieldData(), "frequencies").GetTuple1(0) == 9.25);

  const double scale = array_of(grid->GetFieldData(), "mode_scales").GetTuple1(0);
  vtkDataArray& mode = array_of(grid->GetPointData(), "mode_01");
  vtkDataArray& moved = array_of(grid->GetPointData(), std::string("displacement_") + awkward_name);
  vtkDataArray& slip = array_of(grid->GetPointData(), std::string("slip_") + awkward_name);
  CHECK_ABSOLUTE(mode.GetComponent(8, 2), 1.0, 1e-15);
  for (int i = 0; i < 9; ++i) {
    BOOST_TEST(slip.GetTuple1(i) == result.cases[0].fields[0].values[i]);
    for (int axis = 0; axis < 3; ++axis) {
      BOOST_TEST(grid->GetPoint(i)[axis] == result.body.points[i][axis]);
      BOOST_TEST(moved.GetComponent(i, axis) == result.cases[0].displacement[i][axis]);
      CHECK_ABSOLUTE(scale * mode.GetComponent(i, axis), result.modes[0].shape[i][axis], 1e-16);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_cycle_swings_to_both_sides_already_warped) {
  const test::Scratch directory;
  output::write_animations(directory.path(), one_cell(), 0);
  BOOST_TEST(directory.read("modes.pvd").find("frames/mode_01.vtu") != std::string::npos);
  BOOST_TEST(directory.read("cycle.pvd").find("frames/cycle_24.vtu") != std::string::npos);
  const auto centre = [&](const std::string& frame) {
    return read_vtu(directory.path("frames/" + frame + ".vtu"))->GetPoint(8)[2];
  };
  const double amplitude = 0.06 * 2;
  CHECK_ABSOLUTE(centre("mode_01"), amplitude, 1e-7);
  CHECK_ABSOLUTE(centre("cycle_07"), 0.0, 1e-7);
  CHECK_ABSOLUTE(centre("cycle_13"), -amplitude, 1e-7);

  directory.write("frames/mine.vtu", "kept");
  output::remove_animations(directory.path());
  BOOST_TEST(std::distance(std::filesystem::directory_iterator(directory.path("frames")), {}) == 1);
}

BOOST_AUTO_TEST_CASE(a_value_that_is_no_number_is_never_written) {
  const test::Scratch directory;
  solver::Result result = one_cell();
  result.cases[0].fields[0].values[3] = std::nan("");
  CHECK_REFUSED(output::write_result_vtu(directory.path("plate.vtu"), result), "not a finite");
  BOOST_TEST(std::filesystem::is_empty(directory.path()));
}

BOOST_AUTO_TEST_SUITE_END()
