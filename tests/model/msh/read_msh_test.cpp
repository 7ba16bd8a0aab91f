// One mesh in every form of MSH, and the faults that a mesh file can have.
#include "model/msh/read_msh.hpp"

#include <algorithm>
#include <bit>
#include <random>

#include "base/errors.hpp"
#include "check.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(read_msh_test)

using namespace floorfem;

enum class Encoding { ascii, binary, swapped };

struct Writer {
  Encoding encoding;
  std::string bytes;

  template <class Value>
  void put(std::initializer_list<Value> values) {
    for (const Value value : values) {
      auto raw = std::bit_cast<std::array<char, sizeof(Value)>>(value);
      if (encoding == Encoding::swapped) std::reverse(raw.begin(), raw.end());
      bytes += encoding == Encoding::ascii ? std::to_string(value) + " "
                                           : std::string(raw.begin(), raw.end());
    }
  }
  void open(const std::string& version) {
    bytes = "$MeshFormat\n" + version + (encoding == Encoding::ascii ? " 0 8" : " 1 8\n");
    if (encoding != Encoding::ascii) put({1});
    bytes += "\n$EndMeshFormat\n$PhysicalNames\n1\n1 5 \"west wall\"\n$EndPhysicalNames\n";
  }
};

// A square and a clockwise triangle, with tags in no order: 40-7-23-11 and 7-23-900.
const std::vector<std::pair<int, model::Point>> nodes{
    {900, {3, 0}}, {7, {2, 0}}, {40, {0, 0}}, {11, {0, 2}}, {23, {2, 2}}};

std::string version_2(Encoding encoding) {
  Writer file{encoding};
  file.open("2.2");
  file.bytes += "$Nodes\n5\n";
  for (const auto& [tag, p] : nodes) {
    file.put({tag});
    file.put({p.x, p.y, 1.5});
  }
  file.bytes += "\n$EndNodes\n$Elements\n5\n";
  const auto element = [&](int type, int physical, std::initializer_list<int> tags) {
    if (encoding == Encoding::ascii)
      file.put({1, type, 2, physical, 1});
    else
      file.put({type, 1, 2, 1, physical, 1});
    file.put(tags);
  };
  element(2, 1, {7, 23, 900});
  element(15, 8, {900});
  element(3, 1, {40, 7, 23, 11});
  element(3, 2, {40, 7, 23, 11});
  element(1, 5, {11, 40});
  return file.bytes + "\n$EndElements\n";
}

std::string version_4(Encoding encoding) {
  using Sizes = std::initializer_list<size_t>;
  Writer file{encoding};
  file.open("4.1");
  file.bytes += "$Entities\n";
  file.put(Sizes{1, 1, 0, 0});
  file.put({3});
  file.put({3.0, 0.0, 1.5});
  file.put(Sizes{1});
  file.put({8, 3});
  file.put({0.0, 0.0, 1.5, 0.0, 2.0, 1.5});
  file.put(Sizes{1});
  file.put({-5});
  file.put(Sizes{0});
  file.bytes += "\n$EndEntities\n$Notes\nanything\n$EndNotes\n$Nodes\n";
  file.put(Sizes{1, 5, 7, 900});
  file.put({2, 1, 1});
  file.put(Sizes{5, 900, 7, 40, 11, 23});
  for (const auto& [tag, p] : nodes) file.put({p.x, p.y, 1.5, 0.25, 0.75});
  file.bytes += "\n$EndNodes\n$Elements\n";
  file.put(Sizes{4, 4, 1, 4});
  const auto element = [&](int dimension, int type, Sizes tags) {
    file.put({dimension, 3, type});
    file.put(Sizes{1, 1});
    file.put(tags);
  };
  element(2, 2, {7, 23, 900});
  element(0, 15, {900});
  element(2, 3, {40, 7, 23, 11});
  element(1, 1, {11, 40});
  return file.bytes + "\n$EndElements\n";
}

std::vector<std::string> every_form() {
  std::vector<std::string> files;
  for (const Encoding encoding : {Encoding::ascii, Encoding::binary, Encoding::swapped})
    files.insert(files.end(), {version_2(encoding), version_4(encoding)});
  return files;
}

/// Nodes 1 to 16 are a 4 x 4 lattice, row by row. The first element is on line 25.
model::MeshedPlan on_lattice(const std::vector<std::string>& elements) {
  std::string text = "$MeshFormat\r\n2.2 0 8\r\n$EndMeshFormat\r\n$Nodes\r\n16\r\n";
  for (int i = 0; i < 16; ++i)
    text += std::to_string(i + 1) + " " + std::to_string(i % 4) + " " + std::to_string(i / 4) +
            " 0\r\n";
  text += "$EndNodes\r\n$Elements\r\n" + std::to_string(elements.size()) + "\r\n";
  for (const std::string& element : elements) text += "1 " + element + "\r\n";
  return model::parse_msh(text + "$EndElements\r\n", "plan.msh", 1);
}

BOOST_AUTO_TEST_CASE(every_form_gives_the_same_plan) {
  for (const std::string& file : every_form()) {
    const auto [mesh, outline, openings] = model::parse_msh(file, "plan.msh", 0.5);
    BOOST_TEST(outline.size() == 4U);
    CHECK_RELATIVE(area(outline), 5 * 0.25, 1e-14);
    BOOST_TEST(openings.empty());
    BOOST_REQUIRE_EQUAL(mesh.cells.size(), 2U);
    BOOST_REQUIRE_EQUAL(mesh.groups.size(), 2U);
    BOOST_TEST(mesh.groups[0].name == "8");
    BOOST_TEST(mesh.nodes[mesh.groups[0].points.at(0)].x == 1.5);
    BOOST_TEST(mesh.groups[1].name == "west wall");
    BOOST_TEST(mesh.nodes[mesh.groups[1].edges.at(0)[0]].y == 1.0);
  }
}

BOOST_AUTO_TEST_CASE(an_opening_and_a_clockwise_second_order_cell) {
  const model::MeshedPlan ring =
      on_lattice({"3 0 1 4 7 6", "3 0 4 16 11 7", "3 0 16 13 10 11", "3 0 13 1 6 10"});
  CHECK_RELATIVE(area(ring.outline), 9.0, 1e-14);
  CHECK_RELATIVE(area(ring.openings.at(0)), 1.0, 1e-14);

  const model::ImportedMesh mesh = on_lattice({"10 0 1 9 11 3 5 10 7 2 6"}).mesh;
  const auto node = [&](int k) { return mesh.nodes[mesh.cells[0].nodes[k]]; };
  BOOST_CHECK(node(1) == (model::Point{2, 0}));
  for (int k = 0; k < 4; ++k) BOOST_CHECK(node(4 + k) == 0.5 * (node(k) + node((k + 1) % 4)));
}

BOOST_AUTO_TEST_CASE(faults_are_named) {
  CHECK_REFUSED(on_lattice({"2 0 1 2 5", "2 0 2 6 99"}), "plan.msh:26: node 99 is not in $Nodes");
  CHECK_REFUSED(on_lattice({"2 0 1 2 x"}), "plan.msh:25: expected a node tag, but found \"x\"");
  CHECK_REFUSED(on_lattice({"2 0 1 2 3"}), "plan.msh:25: this cell has no area");
  CHECK_REFUSED(on_lattice({"4 0 1 2 5 6"}), "element type 4");
  CHECK_REFUSED(on_lattice({"1 0 1 2"}), "give the surface one too");
  CHECK_REFUSED(on_lattice({"2 0 1 2 5", "2 0 1 2 6"}), "cells overlap");
  CHECK_REFUSED(on_lattice({"2 0 1 2 5", "2 0 3 4 7"}), "unconnected");
  CHECK_REFUSED(on_lattice({"2 0 1 2 5", "2 0 2 3 7"}), "touches itself");
  CHECK_REFUSED(on_lattice({"2 0 1 2 6", "2 0 2 4 10"}), "touches itself");
  CHECK_REFUSED(model::parse_msh("$MeshFormat\n4 0 8\n", "a", 1), "a:2: MSH version \"4\"");
  const std::string head = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n";
  CHECK_REFUSED(model::parse_msh(head + "999999999999\n", "a", 1), "a:5: the rest of the file");
  CHECK_REFUSED(model::parse_msh(head + "1\n1 nan 0 0\n", "a", 1), "a:6: node 1 has");
  CHECK_REFUSED(model::parse_msh(head + "3\n1 0 0 0\n2 1 0 0\n3 0 1 1\n$EndNodes\n$Elements\n1\n"
                                        "1 2 0 1 2 3\n$EndElements",
                                 "a", 1),
                "draw the plan flat");
}

BOOST_AUTO_TEST_CASE(a_script_in_or_beside_a_mesh_is_not_run) {
  const test::Scratch scratch;
  const std::string script = "SystemCall \"touch " + scratch.path("ran") + "\";\n";
  CHECK_REFUSED(model::read_msh(scratch.write("script.msh", script), 1), "no Gmsh mesh");
  scratch.write("plan.msh.opt", script);
  const std::string plan = scratch.write("plan.msh", version_4(Encoding::ascii));
  BOOST_TEST(model::read_msh(plan, 1).mesh.cells.size() == 2U);
  BOOST_TEST(!std::filesystem::exists(scratch.path("ran")));
}

BOOST_AUTO_TEST_CASE(a_cut_file_is_refused_and_a_damaged_one_does_no_harm) {
  std::mt19937 random(3);
  for (const std::string& file : every_form()) {
    for (size_t size = 0; size + 1 < file.size(); ++size)
      BOOST_CHECK_THROW(model::parse_msh(file.substr(0, size), "a", 1), InputError);
    for (int trial = 0; trial < 300; ++trial) {
      std::string damaged = file;
      damaged[random() % file.size()] = static_cast<char>(random());
      try {
        BOOST_TEST(area(model::parse_msh(damaged, "a", 1).outline) > 0);
      } catch (const InputError& error) {
        BOOST_TEST(error.what()[0] == 'a');
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
