// What is written for ParaView reads back through VTK.
#include "output/vtk/paraview.hpp"

#include <fmt/core.h>
#include <vtkCellType.h>
#include <vtkDataArray.h>
#include <vtkFieldData.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkSmartPointer.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

#include "analysis/solution.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"
#include "output/solve/files.hpp"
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

BOOST_AUTO_TEST_CASE(the_lund_element_comes_back_in_its_true_place_with_its_modes) {
  auto document = model::Document::load(test::source_file("examples/lund-element.toml"));
  document.assign("analysis.connectors=smeared");
  const auto solution =
      analysis::solve(model::read_floor(document).floor, {.stresses = true, .body = true});
  const test::Scratch directory;
  output::write_solution_files(directory.path(), solution, std::nullopt);

  const auto plate = read_vtu(directory.path("plate.vtu"));
  CHECK_ABSOLUTE(plate->GetBounds()[4], -0.08 - 0.36, 1e-12);  // the soffit of the ribs
  for (int m = 0; m < count(solution.plate->modes); ++m) {
    const auto& shape = solution.plate->modes[m].shape;
    const double scale = array_of(plate->GetFieldData(), "mode_scales").GetTuple1(m);
    vtkDataArray& mode = array_of(plate->GetPointData(), fmt::format("mode_{:02}", m + 1));
    BOOST_REQUIRE(mode.GetNumberOfTuples() == count(shape));
    double error = 0;
    for (int i = 0; i < 3 * count(shape); ++i) {
      error =
          std::max(error, std::abs(mode.GetComponent(i / 3, i % 3) - shape[i / 3][i % 3] / scale));
    }
    CHECK_ABSOLUTE(error, 0.0, 1e-14);
  }
  // The most loaded connector carries its stiffness times the largest slip.
  const auto largest = [&](const char* name) {
    return array_of(plate->GetPointData(), name).GetMaxNorm();
  };
  BOOST_TEST(largest("slip_gravel") > 0);
  CHECK_RELATIVE(largest("connector_force_gravel"), 35e6 * largest("slip_gravel"), 1e-9);

  // A uniform beam on simple supports swings as a sine.
  const auto beam = read_vtu(directory.path("beam.vtu"));
  vtkDataArray& first = array_of(beam->GetPointData(), "mode_01");
  for (int i = 0; i < beam->GetNumberOfPoints(); ++i) {
    CHECK_ABSOLUTE(std::abs(first.GetComponent(i, 2)), std::sin(pi * beam->GetPoint(i)[0] / 8),
                   1e-3);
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
