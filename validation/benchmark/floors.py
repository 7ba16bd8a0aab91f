"""The benchmark's floors in SI units. Both programs get their input from these values."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Concrete:
    E: float
    nu: float
    density: float


@dataclass(frozen=True)
class Timber:
    E: float
    E90: float
    G: float
    G_rolling: float
    density: float


@dataclass(frozen=True)
class Ribs:
    timber: Timber
    width: float
    height: float
    centres: tuple[float, ...]
    k_ser: float
    spacing: float


@dataclass(frozen=True)
class Floor:
    """A slab with ribs spans along x. One without rests on all four edges."""

    length: float
    width: float
    thickness: float
    concrete: Concrete
    modes: int
    ribs: Ribs | None = None


def like_lund(length: float, width: float, ribs: int, modes: int) -> Floor:
    """The section of examples/lund-element.toml."""
    glulam = Timber(E=13e9, E90=300e6, G=650e6, G_rolling=65e6, density=453)
    centres = tuple(0.3 + 0.6 * i for i in range(ribs))
    return Floor(length, width, 0.08, Concrete(35e9, 0.2, 2500), modes,
                 Ribs(glulam, 0.115, 0.36, centres, k_ser=35e6, spacing=0.2))


LUND = like_lund(8, 2.16, ribs=4, modes=10)
LARGE = like_lund(9.75, 10.8, ribs=18, modes=20)
SLAB = Floor(8, 6, 0.2, Concrete(33e9, 0.2, 2500), modes=20)


def rib_tables(ribs: Ribs) -> str:
    timber = ribs.timber
    centres = ", ".join(f'"{y:g} m"' for y in ribs.centres)
    return f"""
[[panel.ribs]]
material = "rib"
width = "{ribs.width} m"
height = "{ribs.height} m"
y = [{centres}]
connector = "screw"
spacing = "{ribs.spacing} m"

[materials.rib]
class = "GL30c"
E = "{timber.E} Pa"
E90 = "{timber.E90} Pa"
G = "{timber.G} Pa"
G_rolling = "{timber.G_rolling} Pa"
density = "{timber.density} kg/m3"

[connectors.screw]
k_ser = "{ribs.k_ser} N/m"
"""


def model_file(floor: Floor, model: str, mesh_size: float | None = None) -> str:
    """The floor for floorfem, with self-weight as its one load case."""
    lines = [("x", 0.0), ("x", floor.length)]
    if not floor.ribs:
        lines += [("y", 0.0), ("y", floor.width)]
    supports = "".join(f'\n[[support]]\n{axis} = "{at} m"\n' for axis, at in lines)
    mesh = f'mesh_size = "{mesh_size} m"\n' if mesh_size else ""
    return f"""format = 1

[materials.slab]
class = "C35/45"
E = "{floor.concrete.E} Pa"
nu = {floor.concrete.nu}
density = "{floor.concrete.density} kg/m3"

[[panel]]
x = ["0 m", "{floor.length} m"]
y = ["0 m", "{floor.width} m"]
layers = [{{ material = "slab", thickness = "{floor.thickness} m" }}]
{rib_tables(floor.ribs) if floor.ribs else ""}{supports}
[analysis]
models = ["{model}"]
modes = {floor.modes}
{mesh}"""


def office(along: int, across: int) -> str:
    """Bays of 7.5 x 6 m: jointed CLT on glulam purlins and girders, with a post at every end."""
    def beam(x: str, y: str, width: int, height: int) -> str:
        return (f'[[beam]]\nx = {x}\ny = {y}\nmaterial = "GL28h"\n'
                f'width = "{width} mm"\nheight = "{height} mm"\n')

    def stretch(i: int, step: float) -> str:
        return f'["{i * step:g} m", "{(i + 1) * step:g} m"]'

    layers = ", ".join(f'{{ material = "C24", thickness = "{t} mm", angle = "{i % 2 * 90} deg" }}'
                       for i, t in enumerate([30, 20, 40, 20, 30]))
    cells = [(i, j) for i in range(along) for j in range(across * 5 // 2)]
    panels = [f'[[panel]]\nname = "{i}-{j}"\nx = {stretch(i, 7.5)}\ny = {stretch(j, 2.4)}\n'
              f"layers = [{layers}]\n" for i, j in cells]
    joints = [f'[[joint]]\nbetween = ["{i}-{j}", "{k}-{m}"]\nvertical_stiffness = "3 kN/mm"\n'
              'shear_stiffness = "1 kN/mm"\naxial_stiffness = "1 kN/mm"\nspacing = "200 mm"\n'
              for i, j in cells for k, m in [(i, j + 1), (i + 1, j)] if (k, m) in cells]
    girders = [beam(stretch(i, 7.5), f'"{6 * j} m"', 240, 640)
               for j in range(across + 1) for i in range(along)]
    purlins = [beam(f'"{3.75 * i} m"', stretch(j, 6), 200, 480)
               for i in range(2 * along + 1) for j in range(across)]
    return "\n".join(["format = 1", *panels, *joints, *girders, *purlins, """
[[load]]
case = "finishes"
pressure = "1.87 kN/m2"
as_mass = true

[response]
damping = "3 %"
limit = 8

[design]
category = "B"
partitions = "0.8 kN/m2"
permanent_cases = ["finishes"]
imposed = "3 kN/m2"
vibration = { method = "2025", level = "IV", floating_layer = true }
fire = { duration = "60 min" }
"""])
