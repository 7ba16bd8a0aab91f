// Gives the strip's parts their freedoms, elements, connectors and supports.
#include "solver/beam/model.hpp"

#include <map>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "solver/members/connectors.hpp"
#include "solver/members/restraint.hpp"
#include "solver/members/seating.hpp"

namespace floorfem::solver {
namespace {

using model::Strip;
using model::StripPart;

void add_part_freedoms(const Strip& strip, const StripPart& given, BeamModel& beam) {
  System& system = beam.system;
  BeamPart part{.section = section_of(given, strip.analysis),
                .first = nearest_station(beam.line, given.x.from),
                .last = nearest_station(beam.line, given.x.to)};
  if (part.first == part.last) throw InputError(given.name + " is too short for the layered beam");
  const auto field = [&](Motion motion) {
    return add_cubic_field(system, beam.line, motion, part.first, part.last);
  };
  part.beta = part.section.GA == 0 ? beam.line.slope : field(Motion::rotation);
  part.slip = part.u = std::vector<int>(part.beta.size(), -1);
  if (given.above < 0) {
    part.u = field(Motion::horizontal);
  } else {
    if (!is_rigid(given.connection.connector)) part.slip = field(Motion::slip);
    const BeamPart& upper = beam.parts[given.above];
    const double up = upper.section.below + given.connection.gap / 2;
    const double down = part.section.above + given.connection.gap / 2;
    for (int i = 3 * part.first; i <= 3 * part.last; ++i)
      part.u[i] =
          add_defined(system, Motion::horizontal,
                      weighted(std::array{upper.u[i], upper.beta[i], part.beta[i], part.slip[i]},
                               std::array{1.0, -up, -down, -1.0}));
  }
  beam.parts.push_back(std::move(part));
}

void add_part_elements(const BeamPart& part, bool axial_inertia, BeamModel& beam) {
  std::shared_ptr<const elements::Matrices> bending, stretching;
  double previous = 0;
  for (int e = part.first; e < part.last; ++e) {
    const double h = length(element_range(beam.line, e));
    if (!is_same_length(h, previous)) {
      previous = h;
      bending = std::make_shared<elements::Matrices>(elements::beam_bending(part.section, h));
      stretching = std::make_shared<elements::Matrices>(
          elements::beam_stretching(part.section.EA, axial_inertia ? part.section.mass : 0, h));
    }
    beam.system.elements.push_back({bending_dofs(beam.line, part.beta, e), bending});
    beam.system.elements.push_back({{&part.u[3 * e], &part.u[3 * e] + 4}, stretching});
  }
}

void add_part_connectors(const Strip& strip, const StripPart& given, BeamPart& part,
                         BeamModel& beam) {
  begin_owner(beam.system,
              {given.ribs.empty() ? Owner::Kind::layer_connectors : Owner::Kind::rib_connectors,
               "the connectors of " + given.name});
  const auto start = beam.line.stations.begin();
  for (const auto& [at, law] : connector_springs(given.connection, strip.analysis.connectors,
                                                 {start + part.first, start + part.last + 1})) {
    restrain(beam.system, cubic_at(beam.line, part.slip, part.first, part.last, at),
             given.rows * law);
    part.springs_at.push_back(at);
  }
}

void add_strip_motions(model::Point axis, BeamModel& beam) {
  std::vector<int> betas = beam.line.slope;
  for (const BeamPart& part : beam.parts) {
    if (part.section.GA > 0) betas.insert(betas.end(), part.beta.begin(), part.beta.end());
    RigidMotion slide;
    for (const int dof : &part == beam.parts.data() ? part.u : part.slip) slide.values += term(dof);
    if (!slide.values.empty()) beam.system.rigid_motions.push_back(std::move(slide));
  }
  add_beam_motions(beam.system, beam.line, betas, {{0, 0}, axis}, "the floor");
}

/// The mean movement of a rib, or of layers glued together, at one section.
struct SectionMotion {
  LinearForm u, rotation;
  double EI = 0;
  bool is_rib = false;  ///< or hangs on one
};

std::vector<SectionMotion> section_motions(const Strip& strip, const BeamModel& beam, int station) {
  std::vector<std::vector<int>> groups;
  for (int p = 0; p < count(strip.parts); ++p) {
    if (station < beam.parts[p].first || station > beam.parts[p].last) continue;
    const StripPart& part = strip.parts[p];
    if (p == 0 || !part.ribs.empty() || !is_rigid(part.connection.connector)) groups.emplace_back();
    groups.back().push_back(p);
  }
  std::vector<SectionMotion> motions;
  const auto centroid = [&](int p) { return -centroid_depth(strip.parts[p]); };
  for (const std::vector<int>& group : groups) {
    double EA = 0, moment = 0;
    for (const int p : group) {
      EA += beam.parts[p].section.EA;
      moment += beam.parts[p].section.EA * centroid(p);
    }
    if (EA == 0) continue;
    SectionMotion motion{.is_rib = !strip.parts[group[0]].ribs.empty() ||
                                   strip.parts[group[0]].in_flange};
    for (const int p : group) {
      const BeamPart& part = beam.parts[p];
      const double z = centroid(p) - moment / EA;
      motion.EI += part.section.EI + part.section.EA * z * z;
      motion.u += term(part.u[3 * station], part.section.EA / EA);
      motion.rotation += term(part.u[3 * station], part.section.EA * z) +
                         term(part.beta[3 * station], part.section.EI);
    }
    motion.rotation = 1 / motion.EI * motion.rotation;
    motions.push_back(std::move(motion));
  }
  return motions;
}

/// What lies on a bearing: one kind of rib, or all the layers.
struct Seated {
  int part = 0;  ///< the lowest
  std::vector<materials::Slice> slices;
  double width = 0;
  model::Range contact;
};

std::vector<Seated> seated_parts(const Strip& strip, const model::StripSupport& support) {
  const model::Range bearing{support.x - support.bearing / 2, support.x + support.bearing / 2};
  std::vector<Seated> ribs;
  Seated layers{.width = length(strip.y), .contact = borne(bearing, strip.x)};
  for (int p = 0; p < count(strip.parts); ++p) {
    const StripPart& part = strip.parts[p];
    if (part.in_flange) continue;
    const materials::Slice slice{part.material, depth(part.section), part.cross_layer ? pi / 2 : 0};
    if (part.ribs.empty()) {
      layers.part = p;
      layers.slices.push_back(slice);
    } else if (length(borne(bearing, part.x)) > least_contact * support.bearing) {
      ribs.push_back({p, {slice}, part.rows * length(part.y[0]), borne(bearing, part.x)});
    }
  }
  return ribs.empty() ? std::vector{layers} : ribs;
}

/// An even pressure on the underside, which gives across the grain.
void add_strip_bearing(const Strip& strip, const model::StripSupport& support, int ground,
                       BeamModel& beam) {
  const Restraint restraint = restraint_of(support);
  const std::vector<Seated> all = seated_parts(strip, support);
  double whole = 0;
  for (const Seated& on : all) whole += on.width * length(on.contact);
  for (const auto& [p, slices, width, contact] : all) {
    const BeamPart& part = beam.parts[p];
    LinearForm lift, slide;
    for (const LinePoint& point : points_along(beam.line.stations, contact)) {
      const double share = point.weight / length(contact);
      const auto field = [&](const std::vector<int>& dofs) {
        return share * cubic_at(beam.line, dofs, part.first, part.last, point.x);
      };
      lift += share * deflection_at(beam.line, point.x);
      slide += field(part.u) - part.section.below * field(part.beta);
    }
    const double area = width * length(contact);
    materials::Give give = give_on_wall(slices, seat_of(contact, strip.parts[p].x));
    // The layers above shear on their own here, so only the lowest one warps beyond its section.
    if (slices.size() > 1 && restraint.horizontal > 0) {
      give.along = give_on_wall({slices.back()}, seat_of(contact, strip.parts[p].x)).along;
      give.coupled = 0;
    }
    restrain_seated(beam.system, {lift - term(ground), slide, area, give},
                    {restraint.vertical * area / whole, 0, restraint.horizontal * area / whole});
  }
}

void add_strip_support(const Strip& strip, const model::StripSupport& support, BeamModel& beam) {
  System& system = beam.system;
  const Restraint restraint = restraint_of(support);
  const int station = nearest_station(beam.line, support.x);
  const int ground = add_ground(system, support.name);
  begin_owner(system, {Owner::Kind::support, support.name});
  if (support.bearing > 0)
    add_strip_bearing(strip, support, ground, beam);
  else
    restrain(system, term(beam.line.w[4 * station]) - term(ground), restraint.vertical);

  const std::vector<SectionMotion> motions = section_motions(strip, beam, station);
  if (std::isinf(restraint.rotational)) {
    for (const BeamPart& part : beam.parts) {
      hold(system, term(part.beta[3 * station]));
      hold(system, term(part.slip[3 * station]));
    }
  } else {
    double EI = 0;
    for (const SectionMotion& motion : motions) EI += motion.EI;
    for (const SectionMotion& motion : motions)
      restrain(system, motion.rotation, restraint.rotational * motion.EI / EI);
  }
  const SectionMotion* lowest_layers = nullptr;
  for (const SectionMotion& motion : motions)
    if (!motion.is_rib) lowest_layers = &motion;
  if (lowest_layers != nullptr && support.bearing == 0)
    restrain(system, lowest_layers->u, restraint.horizontal);
}

/// The load per unit of a LinePoint's weight.
double intensity_of(const model::StripLoad& load) {
  return length(load.x) > model::same_place ? load.total / length(load.x) : load.total;
}

/// Added masses move with the top layer.
void add_strip_masses(const Strip& strip, bool axial_inertia, BeamModel& beam) {
  std::map<int, std::pair<Eigen::Matrix<double, 5, 5>, Eigen::Matrix4d>> sums;
  for (const model::StripLoad& mass : strip.masses)
    for (const auto& [e, x, weight] : points_along(beam.line.stations, mass.x)) {
      const model::Range element = element_range(beam.line, e);
      const double r = 2 * (x - middle(element)) / length(element);
      const Eigen::Matrix<double, 5, 1> w(elements::lagrange<5>(r).value.data());
      const Eigen::Vector4d u(elements::lagrange<4>(r).value.data());
      auto& sum = sums.try_emplace(e, Eigen::Matrix<double, 5, 5>::Zero(), Eigen::Matrix4d::Zero())
                      .first->second;
      sum.first += intensity_of(mass) * weight * w * w.transpose();
      sum.second += intensity_of(mass) * weight * u * u.transpose();
    }
  for (const auto& [e, sum] : sums) {
    const int *w = &beam.line.w[4 * e], *u = &beam.parts[0].u[3 * e];
    add_element(beam.system, {w, w + 5}, {.M = sum.first});
    if (axial_inertia) add_element(beam.system, {u, u + 4}, {.M = sum.second});
  }
}

}  // namespace

materials::SectionProperties section_of(const StripPart& part, const model::Analysis& analysis) {
  materials::SectionProperties section = part.section;
  if (analysis.beam_theory == model::BeamTheory::euler) {
    section.rotary_inertia = 0;
    if (!part.cross_layer) section.GA = 0;  // a cross layer is a joint, and stays one
  }
  return section;
}

BeamModel make_beam_model(const Strip& strip, std::vector<double> stations) {
  const bool euler = strip.analysis.beam_theory == model::BeamTheory::euler;
  BeamModel beam;
  beam.line = add_beam_line(beam.system, std::move(stations), euler);
  for (const StripPart& given : strip.parts) {
    add_part_freedoms(strip, given, beam);
    BeamPart& part = beam.parts.back();
    add_part_elements(part, !euler, beam);
    add_part_connectors(strip, given, part, beam);
    part.elements_end = count(beam.system.elements);
    part.links_end = count(beam.system.links);
  }
  for (const model::StripSupport& support : strip.supports) add_strip_support(strip, support, beam);
  add_strip_masses(strip, !euler, beam);
  add_strip_motions(strip.axis, beam);
  return beam;
}

Eigen::VectorXd beam_load(const BeamModel& beam, const model::StripCase& load_case) {
  Eigen::VectorXd load = Eigen::VectorXd::Zero(count(beam.system.freedoms));
  for (const model::StripLoad& force : load_case.forces)
    for (const LinePoint& point : points_along(beam.line.stations, force.x))
      add_force(deflection_at(beam.line, point.x), -intensity_of(force) * point.weight, load);
  for (int p = 0; p < count(load_case.strains); ++p) {
    const BeamPart& part = beam.parts[p];
    add_force(term(part.u[3 * part.last]) - term(part.u[3 * part.first]),
              part.section.EA * load_case.strains[p], load);
  }
  return load;
}

}  // namespace floorfem::solver
