// Hands a plane graph to Gmsh's C interface, and takes back its cells.
#include "mesh/unstructured/gmsh.hpp"

#include <clocale>
#include <csignal>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>

#include <dlfcn.h>

#include "base/blas.hpp"
#include "base/memory.hpp"
#include "base/module.hpp"
extern "C" {
#include <gmshc.h>
}

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "mesh/sizing/spacing.hpp"

// Gmsh 4.9 added an argument to gmshInitialize and to the size callback.
#define FLOORFEM_GMSH_4_9 (GMSH_API_VERSION_MAJOR > 4 || GMSH_API_VERSION_MINOR >= 9)

namespace floorfem::mesh {
namespace {

/// Linking Gmsh would load some ninety libraries at every start.
void* gmsh_library() {
  load_blas();
  static void* const library = load_library(FLOORFEM_GMSH_SONAME);
  return library;
}

void* gmsh_symbol(const char* name) { return dlsym(gmsh_library(), name); }

template <class Function>
Function* gmsh_function(const char* name) {
  void* symbol = gmsh_symbol(name);
  if (symbol == nullptr) throw SolverError(std::string("the Gmsh library lacks ") + name);
  return reinterpret_cast<Function*>(symbol);
}

/// Calls a function of gmshc.h, whose last argument is its status.
template <class Function, class... Arguments>
void call_gmsh(const char* name, Arguments... arguments) {
  int status = 0;
  gmsh_function<Function>(name)(arguments..., &status);
  if (status == 0) return;
  if (allocation_can_fail()) throw OutOfMemory(std::string("Gmsh failed in ") + name);
  throw SolverError(std::string("Gmsh failed in ") + name);
}

#define CALL_GMSH(function, ...) call_gmsh<decltype(function)>(#function __VA_OPT__(, ) __VA_ARGS__)

/// An array that Gmsh allocates.
template <class Value>
struct GmshArray {
  GmshArray() = default;
  GmshArray(const GmshArray&) = delete;
  GmshArray& operator=(const GmshArray&) = delete;
  ~GmshArray() { release(data); }

  decltype(gmshFree)* release = gmsh_function<decltype(gmshFree)>("gmshFree");
  Value* data = nullptr;
  size_t size = 0;
};

/// Puts back what Gmsh changes in the process as it starts: the locale and the handlers of signals.
class KeptProcessSettings {
 public:
  KeptProcessSettings() {
    for (size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], nullptr, &handlers_[i]);
  }
  KeptProcessSettings(const KeptProcessSettings&) = delete;
  KeptProcessSettings& operator=(const KeptProcessSettings&) = delete;
  ~KeptProcessSettings() {
    for (size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &handlers_[i], nullptr);
    if (locale_ != std::setlocale(LC_ALL, nullptr)) std::setlocale(LC_ALL, locale_.c_str());
  }

 private:
  static constexpr std::array signals{SIGINT, SIGTERM, SIGSEGV, SIGFPE, SIGPIPE};
  std::array<struct sigaction, signals.size()> handlers_{};
  std::string locale_ = std::setlocale(LC_ALL, nullptr);
};

void set_gmsh_option(const char* name, double value) {
  CALL_GMSH(gmshOptionSetNumber, name, value);
}

void start_gmsh() {
  static bool started = false;
  if (!started) {
    const KeptProcessSettings kept;
    // Gmsh sets an option of its window library, which would then rewrite preference files in
    // the home folder and in /etc. Fl::options_read_ tells it that there is no need.
    if (void* options_read = gmsh_symbol("_ZN2Fl13options_read_E"))
      *static_cast<unsigned char*>(options_read) = 1;
    constexpr int read_configuration = 0;

#if FLOORFEM_GMSH_4_9
    constexpr int run_as_program = 0;
    CALL_GMSH(gmshInitialize, 0, nullptr, read_configuration, run_as_program);
#else
    CALL_GMSH(gmshInitialize, 0, nullptr, read_configuration);
#endif

    set_gmsh_option("General.Terminal", 0);
    set_gmsh_option("General.Verbosity", 0);
    set_gmsh_option("General.NumThreads", 1);
    // An exception from inside its OpenMP loops would end the process. The cells are checked.
    set_gmsh_option("General.AbortOnError", 0);
    set_gmsh_option("Geometry.AutoCoherence", 0);
    set_gmsh_option("Mesh.Algorithm", 6);  // frontal Delaunay; 8 can crash on embedded lines
    set_gmsh_option("Mesh.RecombinationAlgorithm", 0);  // Blossom is slower, and no better here
    set_gmsh_option("Mesh.Smoothing", 3);
    set_gmsh_option("Mesh.MeshSizeExtendFromBoundary", 0);  // see SizeField
    started = true;
  }
  CALL_GMSH(gmshClear);
}

/// Cells grow quickly away from short links. Left to itself Gmsh interpolates between the links,
/// and so fills all the floor between two small openings with cells of their size.
class SizeField {
 public:
  SizeField(const Arrangement& graph, double size) : largest_(size) {
    const auto rounded = [&](int i) {
      return model::Point{without_rounding(graph.points[i].x), without_rounding(graph.points[i].y)};
    };
    for (const Arrangement::Link& link : graph.links) {
      const model::Segment line{rounded(link.from), rounded(link.to)};
      if (length(line) < size)
        short_links_.push_back({point_at(line, length(line) / 2), length(line)});
    }
  }

  static double size_at(int /*dimension*/, int /*tag*/, double x, double y, double /*z*/,
#if FLOORFEM_GMSH_4_9
                        double /*size without the callback*/,
#endif
                        void* data) {
    const auto& field = *static_cast<const SizeField*>(data);
    double size = field.largest_;
    for (const auto& [centre, extent] : field.short_links_)
      if (std::abs(centre.x - x) < 2 * size && std::abs(centre.y - y) < 2 * size)
        size = std::min(size, grown(extent, std::max(0.0, distance(centre, {x, y}) - extent / 2)));
    return size;
  }

 private:
  double largest_;
  std::vector<std::pair<model::Point, double>> short_links_;
};

/// Gmsh's tags are the indices plus one.
void describe_to_gmsh(const Arrangement& graph, double size) {
  std::vector<bool> linked(graph.points.size());
  for (int i = 0; i < count(graph.points); ++i)
    CALL_GMSH(gmshModelGeoAddPoint, without_rounding(graph.points[i].x),
              without_rounding(graph.points[i].y), 0.0, size, i + 1);

  std::vector<int> leaving(graph.points.size(), -1);
  std::vector<int> inner_lines;
  for (int i = 0; i < count(graph.links); ++i) {
    const Arrangement::Link& link = graph.links[i];
    CALL_GMSH(gmshModelGeoAddLine, link.from + 1, link.to + 1, i + 1);
    CALL_GMSH(gmshModelGeoMeshSetTransfiniteCurve, i + 1, 2, "Progression", 1.0);
    linked[link.from] = linked[link.to] = true;
    if (link.on_outline) {
      leaving[link.from] = i;
    } else {
      inner_lines.push_back(i + 1);
    }
  }
  std::vector<int> loop;
  for (int at = 0; loop.empty() || at != 0; at = graph.links[leaving[at]].to)
    loop.push_back(leaving[at] + 1);
  std::vector<int> lone_points;
  for (int i = 0; i < count(linked); ++i)
    if (!linked[i]) lone_points.push_back(i + 1);

  int only = 1;  // the tag of the loop, and of the surface
  CALL_GMSH(gmshModelGeoAddCurveLoop, loop.data(), loop.size(), only, 0);
  CALL_GMSH(gmshModelGeoAddPlaneSurface, &only, size_t{1}, only);
  CALL_GMSH(gmshModelGeoSynchronize);
  CALL_GMSH(gmshModelMeshEmbed, 1, inner_lines.data(), inner_lines.size(), 2, only);
  CALL_GMSH(gmshModelMeshEmbed, 0, lone_points.data(), lone_points.size(), 2, only);
}

model::ImportedMesh cells_from_gmsh(const Arrangement& graph) {
  model::ImportedMesh mesh{.nodes = graph.points};
  std::map<std::pair<double, double>, int> given;
  for (int i = 0; i < count(graph.points); ++i)
    given[{without_rounding(graph.points[i].x), without_rounding(graph.points[i].y)}] = i;

  GmshArray<size_t> tags;
  GmshArray<double> xyz;
  GmshArray<double> unused;
  CALL_GMSH(gmshModelMeshGetNodes, &tags.data, &tags.size, &xyz.data, &xyz.size, &unused.data,
            &unused.size, -1, -1, 0, 0);
  std::unordered_map<size_t, int> node_of;
  for (size_t i = 0; i < tags.size; ++i) {
    const model::Point p{xyz.data[3 * i], xyz.data[3 * i + 1]};
    const auto known = given.find({p.x, p.y});
    node_of[tags.data[i]] = known == given.end() ? count(mesh.nodes) : known->second;
    if (known == given.end()) mesh.nodes.push_back(p);
  }

  for (const int corners : {3, 4}) {
    GmshArray<size_t> cells;
    GmshArray<size_t> nodes;
    const int type = corners - 1;
    CALL_GMSH(gmshModelMeshGetElementsByType, type, &cells.data, &cells.size, &nodes.data,
              &nodes.size, -1, size_t{0}, size_t{1});
    for (size_t i = 0; i < nodes.size; ++i) {
      if (i % corners == 0) mesh.cells.emplace_back();
      mesh.cells.back().nodes.push_back(node_of.at(nodes.data[i]));
    }
  }
  return mesh;
}

}  // namespace

model::ImportedMesh fill_with_gmsh(const Arrangement& graph, double size, bool recombine) {
  static std::mutex gmsh_state;
  const std::scoped_lock lock(gmsh_state);
  const BlasTurn turn(gmsh_library());
  start_gmsh();
  size = without_rounding(size);
  describe_to_gmsh(graph, size);
  set_gmsh_option("Mesh.MeshSizeMax", size);
  set_gmsh_option("Mesh.RecombineAll", recombine ? 1 : 0);
  SizeField field(graph, size);
  CALL_GMSH(gmshModelMeshSetSizeCallback, &SizeField::size_at, &field);
  CALL_GMSH(gmshModelMeshGenerate, 2);
  CALL_GMSH(gmshModelMeshRemoveSizeCallback);
  return cells_from_gmsh(graph);
}

#undef CALL_GMSH
#undef FLOORFEM_GMSH_4_9

}  // namespace floorfem::mesh
