"""Pushes the beam of examples/bending-test.toml in OpenSees, and prints its curve as JSON.

Slab and rib are Euler-Bernoulli fibre beams that deflect together, with a spring for each screw.
It needs `pip install openseespy`:  opensees_beam.py [ELEMENT_LENGTH_IN_M [STEPS]]
"""

import json
import math
import sys
import time

import openseespy.opensees as ops

SPAN, SLAB, RIB = 6.0, (0.6, 0.06), (0.115, 0.27)
E_C, F_CM, F_CTM, E_RIB = 33e9, 38e6, 2.9e6, 13e9
WEIGHT = 9.81 * (2500 * SLAB[0] * SLAB[1] + 430 * RIB[0] * RIB[1])
SCREW = [0.4e-3, 8e3, 1.5e-3, 14e3, 4e-3, 17e3, 15e-3, 18e3]
JACKS, JACK_FORCE, JACK_WIDTH, SCREW_SPACING = (2.0, 4.0), 5e3, 0.2, 0.2
LAST_DEFLECTION = 0.08
TOP = 1000  # the slab's nodes and elements are numbered from here


def define_sections() -> None:
    cracks, yields = F_CTM / E_C, F_CM / E_C
    ops.uniaxialMaterial("ElasticMultiLinear", 1,
                         "-strain", -1.0, -yields, 0.0, cracks, 10 * cracks, 1.0,
                         "-stress", -F_CM, -F_CM, 0.0, F_CTM, 0.0, 0.0)
    ops.uniaxialMaterial("ElasticPP", 2, 200e9, 500e6 / 200e9)
    ops.uniaxialMaterial("MultiLinear", 3, *SCREW)
    ops.section("Fiber", 1, "-noCentroid")
    ops.patch("rect", 1, 60, 1, -SLAB[1] / 2, -SLAB[0] / 2, SLAB[1] / 2, SLAB[0] / 2)
    ops.fiber(0.02 - SLAB[1] / 2, 0.0, SLAB[0] / 0.15 * math.pi * 0.006**2 / 4, 2)
    ops.beamIntegration("Legendre", 1, 1, 2)


def define_beam(elements: int) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    define_sections()
    ops.geomTransf("Linear", 1)
    for i in range(elements + 1):
        ops.node(i, SPAN * i / elements, 0.0)
        ops.node(TOP + i, SPAN * i / elements, (SLAB[1] + RIB[1]) / 2)
        ops.equalDOF(i, TOP + i, 2, 3)
    ops.fix(0, 1, 1, 0)
    ops.fix(elements, 0, 1, 0)
    for i in range(elements):
        ops.element("elasticBeamColumn", i, i, i + 1, RIB[0] * RIB[1], E_RIB,
                    RIB[0] * RIB[1]**3 / 12, 1)
        ops.element("dispBeamColumn", TOP + i, TOP + i, TOP + i + 1, 1, 1)
    for screw in range(round(SPAN / SCREW_SPACING)):
        i = round((screw + 0.5) * SCREW_SPACING / SPAN * elements)
        ops.element("twoNodeLink", 2 * TOP + screw, i, TOP + i, "-mat", 3, "-dir", 2)


def analyse(steps: int, *integrator: object) -> list[tuple[float, ...]]:
    """The factor, the deflection at midspan and the slip of the first screw, after each step."""
    middle = (len(ops.getNodeTags()) // 2) // 2
    ops.wipeAnalysis()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("Newton")
    ops.integrator(*integrator)
    ops.analysis("Static")
    states: list[tuple[float, ...]] = []
    for _ in range(steps):
        if ops.analyze(1) != 0:
            sys.exit("OpenSees did not converge")
        slip = abs(ops.eleResponse(2 * TOP, "basicDeformation")[0])
        states.append((ops.getTime(), -ops.nodeDisp(middle, 2), slip))
    return states


def push(size: float, steps: int) -> list[tuple[float, ...]]:
    elements = round(SPAN / size)
    define_beam(elements)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.eleLoad("-range", 0, elements - 1, "-type", "-beamUniform", -WEIGHT)
    _, at_rest, slip = analyse(4, "LoadControl", 0.25)[-1]
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    for i in range(elements):
        if any(abs((i + 0.5) * size - jack) < JACK_WIDTH / 2 for jack in JACKS):
            ops.eleLoad("-ele", i, "-type", "-beamUniform", -JACK_FORCE / JACK_WIDTH)
    states = analyse(steps, "DisplacementControl", elements // 2, 2, -LAST_DEFLECTION / steps)
    return [(0.0, 0.0, slip), *[(factor, w - at_rest, s) for factor, w, s in states]]


if __name__ == "__main__":
    start = time.perf_counter()
    curve = push(float(sys.argv[1]) if len(sys.argv) > 1 else 0.025,
                 int(sys.argv[2]) if len(sys.argv) > 2 else 400)
    print(json.dumps({"version": ops.version(), "seconds": time.perf_counter() - start,
                      "steps": [dict(zip(["factor", "deflection", "slip"], s)) for s in curve]}))
