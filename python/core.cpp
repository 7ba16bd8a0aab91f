// The native half of the Python package: documents, and the program's own table of commands.
#include <chrono>
#include <future>

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "cli/command.hpp"
#include "cli/program.hpp"
#include "model/reader/read_floor.hpp"
#include "output/formats/version.hpp"
#include "output/vtk/paraview.hpp"
#include "solver/matrices.hpp"

namespace floorfem {
namespace {

namespace py = pybind11;

template <class Value>
py::array_t<Value> as_array(const Value* values, size_t size) {
  return py::array_t<Value>(static_cast<py::ssize_t>(size), values);
}

template <class Value>
py::array_t<Value> as_array(const std::vector<Value>& values) {
  return as_array(values.data(), values.size());
}

/// Python's own thread only waits, so that it can hear Ctrl-C.
commands::Outcome run_interruptibly(const cli::Command& command, const cli::Arguments& arguments,
                                    int threads) {
  std::stop_source stop;
  const Context context{.threads = threads, .stop = stop.get_token()};
  auto work = std::async(std::launch::async, [&] { return command.run(arguments, context); });
  const auto is_done = [&] {
    const py::gil_scoped_release released;
    return work.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
  };
  while (!is_done()) {
    if (PyErr_CheckSignals() == 0) continue;
    stop.request_stop();
    while (!is_done()) {
    }
    throw py::error_already_set();
  }
  return work.get();
}

py::tuple run_command(const std::string& name, std::optional<model::Document> document,
                      std::map<std::string, std::vector<std::string>> options, int threads) {
  const std::vector<cli::Command> all = cli::all_commands();
  const auto command = std::ranges::find(all, name, &cli::Command::name);
  if (command == all.end()) throw InputError(name + " is not a command");
  const commands::Outcome outcome =
      run_interruptibly(*command, {name, std::move(options), std::move(document), true}, threads);
  py::dict models;
  for (const auto& [theory, solved] : outcome.models)
    models[py::str(theory)] = std::const_pointer_cast<solver::Result>(solved);
  return py::make_tuple(output::to_text(outcome.json, output::JsonLayout::one_line), outcome.text,
                        outcome.status == commands::Outcome::Status::done, models);
}

py::dict plan_of(const solver::Result& result) {
  std::vector<double> nodes;
  for (const model::Point node : result.mesh.nodes) nodes.insert(nodes.end(), {node.x, node.y});
  std::vector<int> cells;
  for (const mesh::Cell& cell : result.mesh.cells)
    cells.insert(cells.end(), cell.nodes.begin(), cell.nodes.end());
  py::list modes;
  for (const solver::Mode& mode : result.modes) modes.append(as_array(mode.deflection));
  py::dict cases;
  for (const solver::CaseResult& one : result.cases)
    cases[py::str(one.name)] = as_array(one.deflection);
  return py::dict(py::arg("nodes") = as_array(nodes), py::arg("cells") = as_array(cells),
                  py::arg("modes") = modes, py::arg("cases") = cases);
}

py::dict body_of(const solver::Result& result) {
  const output::Grid grid = output::result_grid(result);
  std::vector<double> points;
  for (const solver::Vector3& point : grid.body.points)
    points.insert(points.end(), point.begin(), point.end());
  std::array<std::vector<int>, 2> cells, parts;
  for (const solver::Body::Cell& cell : grid.body.cells) {
    const bool solid = cell.shape == solver::Body::Shape::hexahedron;
    cells.at(solid ? 1 : 0)
        .insert(cells.at(solid ? 1 : 0).end(), cell.points.begin(), cell.points.end());
    parts.at(solid ? 1 : 0).push_back(cell.part);
  }
  py::dict fields;
  for (const output::GridArray& array : grid.point_data)
    fields[py::str(array.name)] = as_array(array.values);
  py::list modes;
  for (const solver::Mode& mode : result.modes) {
    std::vector<double> shape;
    for (const solver::Vector3& moved : mode.shape)
      shape.insert(shape.end(), moved.begin(), moved.end());
    modes.append(as_array(shape));
  }
  return py::dict(py::arg("points") = as_array(points), py::arg("fields") = fields,
                  py::arg("modes") = modes, py::arg("part_names") = grid.body.parts,
                  py::arg("quad9") = py::make_tuple(as_array(cells[0]), as_array(parts[0])),
                  py::arg("hexahedron") = py::make_tuple(as_array(cells[1]), as_array(parts[1])));
}

py::tuple matrices_of(const solver::Result& result) {
  ensure(result.matrices != nullptr, "the matrices were not asked for");
  const auto columns = [](const Eigen::SparseMatrix<double>& lower) {
    return py::make_tuple(as_array(lower.valuePtr(), lower.nonZeros()),
                          as_array(lower.innerIndexPtr(), lower.nonZeros()),
                          as_array(lower.outerIndexPtr(), lower.cols() + 1));
  };
  const solver::Matrices& all = *result.matrices;
  return py::make_tuple(columns(all.K), columns(all.M), all.rigid_motions,
                        as_array(all.vertical_equation));
}

void raise_in_python(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param):
                                                   // pybind11's signature
  const auto raise = [](const char* kind, const std::string& message, const Notices& faults) {
    const py::object type = py::module_::import("floorfem.errors").attr(kind);
    PyErr_SetObject(
        type.ptr(),
        type.attr("_from_native")(py::bytes(message), output::to_text(output::notices_json(faults)))
            .ptr());
  };
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise("InputError", error.what(), error.faults());
  } catch (const SolverError& error) {
    raise("SolverError", error.what(), {});
  } catch (const std::bad_alloc& error) {
    PyErr_SetString(PyExc_MemoryError, out_of_memory_message(error).c_str());
  }
}

void define_core(py::module_& core) {
  using model::Document;
  py::register_local_exception_translator(raise_in_python);
  py::class_<Document>(core, "Document")
      .def_static("load", &Document::load)
      .def_static("parse", &Document::parse)
      .def("copy", [](const Document& document) { return document; })
      .def("set", py::overload_cast<std::string_view, std::string_view>(&Document::set))
      .def("remove", &Document::remove)
      .def("to_toml", &Document::to_toml)
      .def("value", [](const Document& document, const std::string& key) {
        return model::read_quantity(document, key).value;
      });
  py::class_<solver::Result, std::shared_ptr<solver::Result>>(core, "Solved")
      .def("plan", plan_of)
      .def("body", body_of)
      .def("matrices", matrices_of)
      .def(
          "write_vtu",
          [](const solver::Result& result, const std::string& path) {
            output::write_result_vtu(path, result);
          },
          py::call_guard<py::gil_scoped_release>());
  core.def("run", run_command);
  core.def("version", output::version);
  core.def("main", [](const std::vector<std::string>& words) {
    std::vector<const char*> pointers(words.size());
    std::ranges::transform(words, pointers.begin(), &std::string::c_str);
    return cli::run_program(count(pointers), pointers.data());
  });
}

}  // namespace
}  // namespace floorfem

PYBIND11_MODULE(core, core) { floorfem::define_core(core); }
