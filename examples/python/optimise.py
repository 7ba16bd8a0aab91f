"""The rib with the least timber that passes every check, among the usual sizes of glulam."""

from bisect import bisect_left

import floorfem

HEIGHTS = range(180, 631, 45)
model = floorfem.new("composite")


def passes(width: int, height: int) -> bool:
    model.set("panel.ribs.width", f"{width} mm")
    model.set("panel.ribs.height", f"{height} mm")
    return bool(model.check()["verdict"] == "pass")


def lowest(width: int) -> int:
    """Bisection takes it that a deeper rib passes too."""
    return HEIGHTS[bisect_left(HEIGHTS, True, key=lambda height: passes(width, height))]


width, height = min(((width, lowest(width)) for width in (90, 115)), key=lambda s: s[0] * s[1])
print(f"{width} x {height} mm")
