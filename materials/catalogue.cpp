// The tested connectors. Only values that are legible in the sources are listed.
#include "materials/catalogue.hpp"

#include <algorithm>
#include <cctype>

namespace floorfem::materials {

const std::vector<TestedConnector>& connector_catalogue() {
  const auto in_chalmers = [](const char* tests, const char* place) {
    return std::string(tests) + ", as given in " + place + " of Chalmers thesis 2015:43";
  };
  static const std::vector<TestedConnector> catalogue = {
      {{.name = "T12", .k_ser = 43e6, .k_u = 29e6, .mean_failure_load = 39e3},
       "12 mm steel tubes cast in at 45 degrees, with 11 mm screws",
       in_chalmers("Crocetti, Sartori and Flansbjer 2010", "appendix A")},
      {{.name = "ST+S+N", .k_ser = 235.7e6, .k_u = 234.4e6},

       "cast-in steel tube and coach screw, with a notch in the rib",
       in_chalmers("Lukaszewska 2009", "table 2")},
      {{.name = "SP+N", .k_ser = 258.8e6, .k_u = 113.1e6},

       "a pair of cast-in steel plates, nailed to the sides of the rib",
       in_chalmers("Lukaszewska 2009", "table 2")},
      {{.name = "GSP", .k_ser = 248.5e6, .k_u = 183.4e6, .mean_failure_load = 64.4e3},
       "cast-in steel plate glued into a slot; its failure is brittle",
       in_chalmers("Lukaszewska 2009", "table 2")},
      {{.name = "screw-11x250", .k_ser = 35e6},

       "11 x 250 mm screw at 45 degrees; the tested modulus, reduced for design",
       "section 4.6 of the Lund thesis of 2015"},
  };
  return catalogue;
}

const TestedConnector* find_tested_connector(std::string_view name) {
  const auto same_letter = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  for (const TestedConnector& entry : connector_catalogue()) {
    const std::string& known = entry.connector.name;
    if (std::equal(name.begin(), name.end(), known.begin(), known.end(), same_letter))
      return &entry;
  }
  return nullptr;
}

}  // namespace floorfem::materials
