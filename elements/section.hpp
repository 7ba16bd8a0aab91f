// Stiffness, inertia and shear stress of a solid rectangular cross-section.
#pragma once

namespace floorfem::elements {

/// Per length. "Sideways" is bending about the vertical axis.
struct Section {
  double EA = 0, EI = 0, GA = 0;  ///< GA includes the shear factor
  double EI_sideways = 0, GJ = 0;
  double mass = 0, rotary_inertia = 0, rotary_inertia_sideways = 0;
};

Section rectangular_section(double E, double G, double density, double width, double height);

/// St Venant's torsion constant.
double torsion_constant(double width, double height);

/// The largest shear stress in the depth, from the shear force and the shear flows on the faces.
double peak_shear_stress(double V, double flow_top, double flow_bottom, double width,
                         double height);

}  // namespace floorfem::elements
