#!/usr/bin/env python3
"""solid.py MODEL [ORDER]: prints a floor's frequencies, deflections and stresses in 3D elasticity.

It reads the models of the cases of the kind "solid" that have one rectangular panel, with ribs
along x, a lower flange, walls and beams. ORDER is that of the bricks in the plan, 3 unless given.
No code of floorfem is used.
"""

import sys
import tomllib
from typing import Any

import numpy as np

from bricks import ALL, TIED, Box, Equations, Part, Range, Solid

Table = dict[str, Any]
UNITS = {"m": 1, "mm": 1e-3, "MPa": 1e6, "kg/m3": 1, "N": 1, "kN": 1e3, "kN/m": 1e3, "kN/m2": 1e3,
         "N/mm": 1e3, "kN/mm": 1e6, "deg": 1}
CLASSES: dict[str, Table] = {
    "C24": {"E": 11e9, "E90": 370e6, "G": 690e6, "G_rolling": 50e6, "density": 420},
    "GL30c": {"E": 13e9, "E90": 300e6, "G": 650e6, "G_rolling": 65e6, "density": 430},
    "C30/37": {"E": 33e9, "nu": 0.2, "density": 2500}}
FOOTPRINT = 0.1


def si(text: Any) -> float:
    if not isinstance(text, str):
        return float(text)
    number, unit = text.split()
    return float(number) * UNITS[unit]


def pair(texts: list[str]) -> Range:
    return si(texts[0]), si(texts[1])


def around(centre: float, width: float) -> Range:
    return centre - width / 2, centre + width / 2


def part_of(model: Table, member: Table, name: str, box: Box, crossed: bool = False) -> Part:
    """Wood has no Poisson effect, and crossed boards of a class carry nothing across them."""
    given = model.get("materials", {}).get(member["material"])
    m = {key: si(value) for key, value in (given or CLASSES[member["material"]]).items()}
    if "E90" not in m:
        shear = m["E"] / (2 + 2 * m["nu"])
        normal = 2 * shear * (m["nu"] / (1 - 2 * m["nu"]) + np.eye(3))
        return Part(name, box, normal, shear * (1 - np.eye(3)), m["density"])
    grain = int(si(member.get("angle", 0)) == 90)
    normal, moduli = m["E90"] * np.eye(3), m["G"] * (1 - np.eye(3))
    normal[grain, grain] = m["E"]
    if crossed and not given:
        normal[1 - grain, 1 - grain] = 0
    moduli[1 - grain, 2] = moduli[2, 1 - grain] = m["G_rolling"]
    return Part(name, box, normal, moduli, m["density"])


def slip_modulus(model: Table, member: Table, width: float) -> float:
    name = member.get("connector", "rigid")
    if name in ("rigid", "none"):
        return TIED if name == "rigid" else 0
    return si(model["connectors"][name]["k_ser"]) / si(member["spacing"]) / width


def add_members(model: Table, solid: Solid) -> float:
    """Returns the level of the slab's underside."""
    panel, z = model["panel"][0], 0.0
    plan = pair(panel["x"]), pair(panel["y"])
    crossed = any(si(layer.get("angle", 0)) for layer in panel["layers"])
    for i, layer in enumerate(panel["layers"], 1):
        depth = z - si(layer["thickness"]), z
        solid.parts.append(part_of(model, layer, f"layer {i}", (*plan, depth), crossed))
        k = slip_modulus(model, layer, si(layer.get("row_spacing", 1)))
        solid.joints[frozenset((f"layer {i - 1}", f"layer {i}"))] = k, k, TIED
        z = depth[0]
    lowest = solid.parts[-1].name
    for ribs in panel.get("ribs", []):
        width, height = si(ribs["width"]), si(ribs["height"])
        solid.joints[frozenset((lowest, "ribs"))] = slip_modulus(model, ribs, width), TIED, TIED
        solid.fine.append((2, z, max(0.04, height / 6)))
        for y in ribs["y"]:
            sides = around(si(y), width)
            solid.parts.append(part_of(model, ribs, "ribs", (plan[0], sides, (z - height, z))))
            solid.fine += [(1, side, max(-z, 0.06)) for side in sides]
    if flange := panel.get("lower_flange"):
        depth = z - height - si(flange["thickness"]), z - height
        solid.parts.append(part_of(model, flange, "flange", (*plan, depth)))
        solid.joints[frozenset(("ribs", "flange"))] = slip_modulus(model, flange, width), TIED, TIED
        solid.fine.append((2, z - height, max(0.04, height / 6)))
    return z


def add_frame(model: Table, solid: Solid, top: float) -> None:
    """Girders along x on posts, and purlins along y that hang between their sides.

    The deck lies on them without friction. The joints are those of a drawing in centre lines: a
    purlin is fixed to its girder, which rocks on its posts, so that the purlin spans to its axis.
    """
    lowest = solid.parts[-1]
    girders = [beam for beam in model["beam"] if "posts" not in beam]
    sides = sorted(y for beam in girders for y in around(si(beam["y"]), si(beam["width"])))
    for beam in model["beam"]:
        depth = top - si(beam["height"]), top
        if beam in girders:
            box = pair(beam["x"]), around(si(beam["y"]), si(beam["width"])), depth
            solid.parts.append(part_of(model, beam, "girder", box))
            solid.bearings += [(((x, x), box[1], depth), 2, (1, 2)) for x in box[0]]
        else:
            box = around(si(beam["x"]), si(beam["width"])), (sides[1], sides[2]), depth
            solid.parts.append(part_of(model, {**beam, "angle": "90 deg"}, "purlin", box))
    for name in ("girder", "purlin"):
        solid.joints[frozenset((lowest.name, name))] = 0, 0, TIED
    (west, east), (south, _), _ = lowest.box
    middle = top - si(girders[0]["height"]) / 2
    solid.fine.append((2, middle, 0.2))
    solid.holds += [(((x, x), (south, south), (z, z)), c)  # against sliding and spinning
                    for x, c in ((west, 0), (west, 1), (east, 1)) for z in (0, middle)]


def add_wall(support: Table, solid: Solid) -> None:
    axis = 0 if "x" in support else 1
    at, kind = si(support["xy"[axis]]), support.get("type", "simple")
    span = around(at, si(support.get("bearing", 0)))
    plan = (span, ALL) if axis == 0 else (ALL, span)
    if "bearing" in support:
        z = min(part.box[2][0] for part in solid.parts)
        held = (2, axis) if kind == "pinned" else (2,)
        solid.bearings += [((*plan, (z, z)), component, (axis, 2)) for component in held]
        solid.fine += [(axis, edge, 0.06) for edge in span] + [(2, z, 0.04)]
        return
    solid.holds += [((*plan, ALL), c) for c in range(3) if c != axis or kind == "clamped"]
    is_edge = min(abs(at - edge) for edge in solid.parts[0].box[axis]) < 1e-6
    solid.fine.append((axis, at, 0.25 if is_edge and kind == "simple" else 0.03))


def loaded_box(load: Table) -> Box:
    if "at" in load:
        return (*(around(centre, FOOTPRINT) for centre in pair(load["at"])), (0, 0))
    x, y = (around(si(load[key]), 0) if key in load else ALL for key in "xy")
    return x, y, (0, 0)


def check_scope(model: Table) -> None:
    panel = model["panel"][0]
    if (len(model["panel"]) > 1 or "openings" in panel
            or any("connector" in beam for beam in model.get("beam", []))
            or any("along" in ribs for ribs in panel.get("ribs", []))
            or any("at" in support or support.get("type") == "pinned" and "bearing" not in support
                   for support in model.get("support", []))):
        sys.exit("solid.py: joints, openings, composite beams, blocking, columns and ideal pins "
                 "are not read")


def print_case(model: Table, equations: Equations, case: str, underside: float) -> None:
    forces = np.zeros(equations.size)
    for load in (load for load in model["load"] if load["case"] == case):
        factors, measure = equations.mean_lift(loaded_box(load))
        spread = load.get("pressure") or load.get("line_load")
        forces -= factors * (si(spread) * measure if spread else si(load["force"]))
    moved = equations.displacements(forces)
    for probe in model["probe"]:
        at = tuple(around(centre, 0) for centre in pair(probe["at"]))
        z = min(part.box[2][0] for part in equations.solid.parts
                if all(low <= p <= high for (low, high), (p, _) in zip(part.box, at)))
        slab, lowest = (-1e3 * equations.mean_lift((*at, depth))[0] @ moved
                        for depth in ((underside, 0), (z, z)))
        print(f"{case}, {probe['name']}: {slab:.4g} mm; on the underside {lowest:.4g} mm")
    for i, part in enumerate(equations.solid.parts if case == "q" else []):
        grain = int(part.normal[1, 1] > part.normal[0, 0])
        along, rolling = (equations.stress(moved, i, *ij) / 1e6
                          for ij in ((grain, grain), (1 - grain, 2)))
        print(f"q, {part.name}: {along.min():.4g} to {along.max():.4g} MPa; "
              f"rolling shear {abs(rolling).max():.4g} MPa")


def main(path: str, order: str = "3") -> None:
    with open(path, "rb") as file:
        model = tomllib.load(file)
    check_scope(model)
    solid = Solid()
    underside = add_members(model, solid)
    if "beam" in model:
        add_frame(model, solid, underside)
    for support in model.get("support", []):
        add_wall(support, solid)
    for load in (load for load in model["load"] if "at" in load):
        solid.fine += [(axis, edge, 0.12) for axis in (0, 1) for edge in loaded_box(load)[axis]]
    equations = Equations(solid, (int(order), int(order), int(order) - 1))
    if modes := model["analysis"]["modes"]:
        print("vertical modes, Hz:", *(f"{f:.5g}" for f in equations.vertical_frequencies(modes)))
    for case in dict.fromkeys(load["case"] for load in model["load"]):
        print_case(model, equations, case, underside)


if __name__ == "__main__":
    if not 2 <= len(sys.argv) <= 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
