"""plan_from_dxf.py PLAN.dxf: solves a CLT floor from a drawing, and writes its report to out/.

The layer FLOOR holds its outline and OPENINGS its holes, as polylines without arcs. WALLS holds a
line along each wall.
"""

import sys
from typing import Any

from ezdxf.filemanagement import readfile

import floorfem

drawing = readfile(sys.argv[1])
UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
if drawing.units not in UNITS:
    sys.exit("The drawing has no unit; set INSUNITS in it.")


def on_layer(kind: str, layer: str) -> list[Any]:
    return list(drawing.modelspace().query(f'{kind}[layer=="{layer}"]'))


def points(corners: Any) -> list[list[str]]:
    return [[f"{value} {UNITS[drawing.units]}" for value in (p[0], p[1])] for p in corners]


model = floorfem.from_dict({
    "format": 1,
    "panel": [{
        "outline": points(on_layer("LWPOLYLINE", "FLOOR")[0].get_points()),
        "openings": [{"outline": points(hole.get_points())}
                     for hole in on_layer("LWPOLYLINE", "OPENINGS")],
        "material": "C24",
        "layup": "40-30-40-30-40"}],
    "support": [{"line": points([wall.dxf.start, wall.dxf.end])}
                for wall in on_layer("LINE", "WALLS")]})
print(model.solve(out="out"))
