"""Writes a floor as CalculiX input, and reads the frequencies back."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from floors import Floor, Ribs

Place = tuple[float, float, float]

# Where the nodes of an element lie between its low (0) and high (1) sides, in CalculiX's order.
CORNERS = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]
MIDDLES = [(0.5, 0.0), (1.0, 0.5), (0.5, 1.0), (0.0, 0.5)]
SHELL = [(r, s, 0.0) for r, s in CORNERS + MIDDLES]
BRICK = [(r, s, t) for ring, t in
         [(CORNERS, 0.0), (CORNERS, 1.0), (MIDDLES, 0.0), (MIDDLES, 1.0), (CORNERS, 0.5)]
         for r, s in ring]


def divided(ends: Sequence[float], parts: int) -> list[float]:
    return [a + (b - a) * i / parts for a, b in pairwise(ends) for i in range(parts)] + [ends[-1]]


class Deck:
    """Nodes at one place are shared within a part, and never between parts."""

    def __init__(self) -> None:
        self.nodes: dict[tuple[str, Place], int] = {}
        self.cards: list[str] = []
        self.elements = 0

    def node(self, part: str, x: float, y: float, z: float) -> int:
        place = (round(x, 9), round(y, 9), round(z, 9))
        return self.nodes.setdefault((part, place), len(self.nodes) + 1)

    def add_elements(self, kind: str, name: str, elements: Iterable[list[int]]) -> None:
        self.cards.append(f"*ELEMENT, TYPE={kind}, ELSET={name}")
        for nodes in elements:
            self.elements += 1
            entries = [str(entry) for entry in [self.elements, *nodes]]
            self.cards.append(",\n".join(  # a line holds at most 16
                ", ".join(entries[i:i + 16]) for i in range(0, len(entries), 16)))

    def add_grid(self, kind: str, part: str, lines: Sequence[Sequence[float]]) -> None:
        pattern = SHELL if kind == "S8R" else BRICK
        self.add_elements(kind, part, (
            [self.node(part, x0 + r * (x1 - x0), y0 + s * (y1 - y0), z0 + t * (z1 - z0))
             for r, s, t in pattern]
            for x0, x1 in pairwise(lines[0])
            for y0, y1 in pairwise(lines[1])
            for z0, z1 in pairwise(lines[2])))

    def hold(self, axis: int, at: Sequence[float], freedoms: Sequence[int]) -> None:
        self.cards.append("*BOUNDARY")
        self.cards += [f"{node}, {freedom}" for (_, place), node in self.nodes.items()
                       if place[axis] in at for freedom in freedoms]

    def text(self, modes: int) -> str:
        nodes = [f"{node}, {x}, {y}, {z}" for (_, (x, y, z)), node in self.nodes.items()]
        step = ["*STEP", "*FREQUENCY", str(modes), "*END STEP", ""]
        return "\n".join(["*NODE", *nodes, *self.cards, *step])


def concrete_cards(floor: Floor) -> list[str]:
    concrete = floor.concrete
    return ["*MATERIAL, NAME=CONCRETE", "*ELASTIC", f"{concrete.E:.6e}, {concrete.nu}",
            "*DENSITY", f"{concrete.density:.6e}"]


def shell_input(floor: Floor, cell: float) -> str:
    """A slab of eight-node shells. Each edge is held in its own vertical plane."""
    deck = Deck()
    deck.add_grid("S8R", "SLAB", [divided([0, floor.length], round(floor.length / cell)),
                                  divided([0, floor.width], round(floor.width / cell)), [0, 0]])
    deck.cards += concrete_cards(floor)
    deck.cards += ["*SHELL SECTION, ELSET=SLAB, MATERIAL=CONCRETE", str(floor.thickness)]
    deck.hold(0, [0, floor.length], [2, 3, 4])
    deck.hold(1, [0, floor.width], [1, 3, 5])
    return deck.text(floor.modes)


def connect(deck: Deck, ribs: Ribs, stations: list[float], rib_lines: list[list[float]]) -> None:
    """A rib's top follows the slab across and vertically, and slips on springs along the span."""
    joint = {place: (node, deck.node("SLAB", *place))
             for (part, place), node in list(deck.nodes.items()) if part == "RIBS" and not place[2]}
    deck.cards.append("*EQUATION")
    deck.cards += [f"2\n{rib}, {freedom}, 1., {slab}, {freedom}, -1."
                   for (x, _, _), (rib, slab) in joint.items()
                   if stations[0] < x < stations[-1] for freedom in (2, 3)]

    # The connectors are smeared over a rib's top: by Simpson's rule along it, in sixths, and by
    # the trapezoidal rule across it, in halves.
    along: Counter[float] = Counter()
    for start, end in pairwise(stations):
        along.update({round(start, 9): 1, round((start + end) / 2, 9): 4, round(end, 9): 1})
    across = Counter(round(y, 9) for lines in rib_lines for pair in pairwise(lines) for y in pair)
    cell = ribs.k_ser / ribs.spacing * (stations[1] - stations[0]) / (len(rib_lines[0]) - 1)
    for weight in sorted({a * b for a in along.values() for b in across.values()}):
        deck.add_elements("SPRING2", f"SCREWS{weight}", (
            list(pair) for (x, y, _), pair in joint.items() if along[x] * across[y] == weight))
        deck.cards += [f"*SPRING, ELSET=SCREWS{weight}", "1, 1", f"{cell * weight / 12:.9e}"]


def solid_input(floor: Floor, refinement: int = 1) -> str:
    """A ribbed floor of twenty-node solids: 10 along the span, 2 in a rib's depth."""
    ribs = floor.ribs
    assert ribs
    deck = Deck()
    stations = divided([0, floor.length], 10 * refinement)
    sides = [[y - ribs.width / 2, y + ribs.width / 2] for y in ribs.centres]
    across = [0, *(y for pair in sides for y in pair), floor.width]
    deck.add_grid("C3D20R", "SLAB", [stations, divided(across, refinement), [0, floor.thickness]])
    rib_lines = [divided(pair, refinement) for pair in sides]
    for lines in rib_lines:
        deck.add_grid("C3D20R", "RIBS",
                      [stations, lines, divided([-ribs.height, 0], 2 * refinement)])
    connect(deck, ribs, stations, rib_lines)
    timber = ribs.timber
    deck.cards += [
        *concrete_cards(floor), "*SOLID SECTION, ELSET=SLAB, MATERIAL=CONCRETE",
        "*MATERIAL, NAME=TIMBER", "*ELASTIC, TYPE=ENGINEERING CONSTANTS",
        f"{timber.E:.6e}, {timber.E90:.6e}, {timber.E90:.6e}, 0., 0., 0., {timber.G:.6e}, "
        f"{timber.G:.6e}", f"{timber.G_rolling:.6e}", "*DENSITY", f"{timber.density:.6e}",
        "*SOLID SECTION, ELSET=RIBS, MATERIAL=TIMBER"]
    deck.hold(0, [0, floor.length], [2, 3])
    return deck.text(floor.modes + 1)  # the floor is free to slide along the span


def frequencies(dat: str) -> list[float]:
    """In Hz, from the first table of a .dat file, without rigid-body motion."""
    table = dat.partition("P A R T I C I P A T I O N")[0]
    rows = [row for row in map(str.split, table.splitlines()) if len(row) == 5 and row[0].isdigit()]
    return [float(row[3]) for row in rows if float(row[3]) > 0.1]
