// Writes a grid as VTK XML. A module of its own, since VTK's libraries are slow to load.
#include <vtkCellData.h>
#include <vtkCellType.h>
#include <vtkDataArray.h>
#include <vtkFieldData.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkSmartPointer.h>
#include <vtkStringArray.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridWriter.h>

#include "output/vtk/grid.hpp"

namespace floorfem::output {
namespace {

vtkSmartPointer<vtkDataArray> to_vtk(const GridArray& array, int type) {
  auto result = vtkSmartPointer<vtkDataArray>::Take(vtkDataArray::CreateDataArray(type));
  const auto tuples = static_cast<vtkIdType>(array.values.size()) / array.components;
  result->SetName(array.name.c_str());
  result->SetNumberOfComponents(array.components);
  result->SetNumberOfTuples(tuples);
  for (vtkIdType i = 0; i < tuples; ++i) result->SetTuple(i, &array.values[i * array.components]);
  return result;
}

void add_body(vtkUnstructuredGrid& grid, const solver::Body& body, int type) {
  vtkNew<vtkPoints> points;
  points->SetDataType(type);
  for (const solver::Vector3& point : body.points) points->InsertNextPoint(point.data());
  grid.SetPoints(points);

  vtkNew<vtkIntArray> part;
  part->SetName("part");
  grid.Allocate(static_cast<vtkIdType>(body.cells.size()));
  for (const solver::Body::Cell& cell : body.cells) {
    const std::vector<vtkIdType> ids(cell.points.begin(), cell.points.end());
    const bool flat = cell.shape == solver::Body::Shape::quad9;
    grid.InsertNextCell(flat ? VTK_BIQUADRATIC_QUAD : VTK_HEXAHEDRON,
                        static_cast<vtkIdType>(ids.size()), ids.data());
    part->InsertNextValue(cell.part);
  }
  grid.GetCellData()->AddArray(part);

  vtkNew<vtkStringArray> names;
  names->SetName("part_names");
  for (const std::string& name : body.parts) names->InsertNextValue(name);
  if (!body.parts.empty()) grid.GetFieldData()->AddArray(names);
}

}  // namespace

extern "C" void floorfem_write_vtu(const Grid& grid, std::string& text) {
  const int type = grid.single_precision ? VTK_FLOAT : VTK_DOUBLE;
  vtkNew<vtkUnstructuredGrid> data;
  add_body(*data, grid.body, type);
  vtkPointData& at_points = *data->GetPointData();
  for (const GridArray& array : grid.point_data) {
    if (array.components == 1 && at_points.GetScalars() == nullptr) {
      at_points.SetScalars(to_vtk(array, type));
    } else if (array.components == 3 && at_points.GetVectors() == nullptr) {
      at_points.SetVectors(to_vtk(array, type));
    } else {
      at_points.AddArray(to_vtk(array, type));
    }
  }
  for (const GridArray& array : grid.field_data) {
    if (!array.values.empty()) data->GetFieldData()->AddArray(to_vtk(array, VTK_DOUBLE));
  }

  vtkNew<vtkXMLUnstructuredGridWriter> writer;
  writer->SetInputData(data);
  writer->SetDataModeToBinary();  // base64 inside the elements, so the file is well-formed XML
  writer->SetHeaderTypeToUInt64();
  writer->SetCompressionLevel(1);
  writer->WriteToOutputStringOn();
  if (writer->Write() == 1) text = writer->GetOutputString();
}

}  // namespace floorfem::output
