"""3D elasticity on a tensor grid of orthotropic boxes, with hierarchic bricks of any order.

SI units; z is up. Boxes that touch are glued unless a joint says otherwise. Raising the order on
one grid shows how far a value has converged.
"""

import itertools
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import scipy.sparse as sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import LinearOperator, eigsh, splu

Array = Any
legendre: Any = np.polynomial.legendre
Range = tuple[float, float]
Box = tuple[Range, ...]
ALL: Range = (-1e3, 1e3)
TIED = float("inf")
ROUNDING = 1e-9
# A weak spring on the mass lets a floor slide in its plane. It changes a deflection by 1e-5.
SHIFT = 1e-2
# Per area: a bearing is a spring that is a thousand times as stiff as any timber over it.
BEARING = 1e14


@dataclass
class Part:
    name: str
    box: Box
    normal: Array  # 3 x 3 stiffness for the normal strains
    shear: Array  # G[i, j]
    density: float


@dataclass
class Solid:
    parts: list[Part] = field(default_factory=list)
    # Springs per area in x, y and z, by the names of two parts.
    joints: dict[frozenset[str], tuple[float, ...]] = field(default_factory=dict)
    # A box and a component: held at every point, or in the mean over the axes that are listed.
    holds: list[tuple[Box, int]] = field(default_factory=list)
    bearings: list[tuple[Box, int, tuple[int, ...]]] = field(default_factory=list)
    # An axis, a place on it and the size of the cells there.
    fine: list[tuple[int, float, float]] = field(default_factory=list)
    largest: tuple[float, ...] = (1.0, 0.8, 0.2)


def common(a: Box, b: Box) -> Box:
    """The part of b in a. It is empty if it has fewer dimensions than b."""
    both = tuple((max(p[0], q[0]), min(p[1], q[1])) for p, q in zip(a, b))
    least = (ROUNDING if q[1] > q[0] else -ROUNDING for q in b)
    return both if all(r[1] - r[0] > gap for r, gap in zip(both, least)) else ()


def grid_lines(solid: Solid, axis: int) -> Array:
    ends = [x for part in solid.parts for x in part.box[axis]]
    fine = [(at, size) for own, at, size in solid.fine if own == axis]
    marks = np.unique(np.round(ends + [at for at, _ in fine if min(ends) < at < max(ends)], 10))
    lines: list[float] = []
    for start, end in zip(marks, marks[1:]):
        x = np.linspace(start, end, 400)
        size = np.full_like(x, solid.largest[axis])
        for at, smallest in fine:
            size = np.minimum(size, smallest + 1.2 * abs(x - at))
        cells = np.append(0, np.cumsum(np.diff(x) / size[1:]))
        pieces = max(1, int(np.ceil(cells[-1] - 0.15)))
        lines.extend(np.interp(np.arange(pieces) * cells[-1] / pieces, cells, x))
    return np.append(lines, marks[-1])


class Axis:
    """Piecewise polynomials. Function e * order is the hat on line e; the others are bubbles."""

    def __init__(self, lines: Array, order: int) -> None:
        self.lines, self.order = lines, order
        self.series = np.zeros((order + 1, order + 1))
        self.series[:2, 0], self.series[:2, order] = (0.5, -0.5), (0.5, 0.5)
        for k in range(1, order):
            self.series[k + 1, k], self.series[k - 1, k] = 0.5, -0.5

    def line(self, x: float) -> int:
        return int(np.argmin(abs(self.lines - x)))

    def functions(self, span: Range) -> Array:
        return np.arange(self.line(span[0]) * self.order, self.line(span[1]) * self.order + 1)

    def values(self, x: Array, slope: bool, span: Range) -> Array:
        first, last = self.line(span[0]), self.line(span[1])
        cell = np.clip(np.searchsorted(self.lines, x) - 1, first, last - 1)
        size = np.diff(self.lines)[cell]
        series = legendre.legder(self.series) if slope else self.series
        local = legendre.legval(2 * (x - self.lines[cell]) / size - 1, series)
        table = np.zeros((len(x), len(self.functions(span))))
        columns = np.reshape(cell - first, (-1, 1)) * self.order + np.arange(self.order + 1)
        table[np.arange(len(x))[:, None], columns] = (local * (2 / size) ** slope).T
        return table

    def cuts(self, over: Range) -> Array:
        inside = (self.lines > over[0] + ROUNDING) & (self.lines < over[1] - ROUNDING)
        return np.concatenate([[over[0]], self.lines[inside], [over[1]]])

    def rule(self, over: Range) -> tuple[Array, Array]:
        if over[1] - over[0] < ROUNDING:
            return np.array(over[:1]), np.ones(1)
        points, weights = legendre.leggauss(self.order + 1)
        half = np.diff(self.cuts(over))[:, None] / 2
        return (self.cuts(over)[:-1, None] + half * (1 + points)).ravel(), (half * weights).ravel()

    def products(self, span: Range, over: Range, slopes: tuple[bool, bool] = (False, False),
                 of_means: bool = False) -> Array:
        x, weights = self.rule(over)
        a, b = (self.values(x, slope, span) for slope in slopes)
        if of_means:
            table = np.outer(weights @ a, weights @ b) / weights.sum()
        else:
            table = a.T @ (weights[:, None] * b)
        return sparse.coo_matrix(np.where(abs(table) > 1e-13 * abs(table).max(), table, 0))


def tensor(factors: list[Array]) -> Array:
    return sparse.kron(sparse.kron(factors[0], factors[1], "coo"), factors[2], "coo")


class Equations:
    """The stiffness and mass of a solid, and what can be read from its displacements."""

    def __init__(self, solid: Solid, orders: tuple[int, ...]) -> None:
        self.solid = solid
        self.axes = [Axis(grid_lines(solid, axis), order) for axis, order in enumerate(orders)]
        self.freedoms: list[Array] = []
        self.size = 0
        for part in solid.parts:
            shape = [3] + [len(axis.functions(span)) for axis, span in zip(self.axes, part.box)]
            self.freedoms.append(self.size + np.arange(np.prod(shape)).reshape(shape))
            self.size += self.freedoms[-1].size
        self.glue()
        self.mass = self.summed(self.mass_terms())
        stiffness = self.summed(self.strain_terms() + self.spring_terms()) + SHIFT * self.mass
        self.free = np.ones(self.size, bool)
        for (box, component), i in itertools.product(solid.holds, range(len(solid.parts))):
            if held := common(solid.parts[i].box, box):
                self.free[self.inside(i, component, held)] = False
        self.stiffness = stiffness[self.free][:, self.free].tocsc()
        self.factor = splu(self.stiffness, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})

    def inside(self, part: int, component: int, box: Box) -> Array:
        own = self.solid.parts[part].box
        places = [a.functions(r) - a.functions(o)[0] for a, r, o in zip(self.axes, box, own)]
        return self.freedoms[part][component][np.ix_(*places)].ravel()

    def contacts(self) -> list[tuple[Box, float, Array, Array]]:
        """For each shared face and component: the face, its spring and the freedoms each side."""
        found = []
        for (i, a), (j, b) in itertools.combinations(enumerate(self.solid.parts), 2):
            face = tuple((max(p[0], q[0]), min(p[1], q[1])) for p, q in zip(a.box, b.box))
            sizes = sorted(high - low for low, high in face)
            if abs(sizes[0]) < ROUNDING < sizes[1]:
                springs = self.solid.joints.get(frozenset((a.name, b.name)), (TIED,) * 3)
                found += [(face, k, self.inside(i, c, face), self.inside(j, c, face))
                          for c, k in enumerate(springs)]
        return found

    def glue(self) -> None:
        pairs = np.hstack([np.zeros((2, 0), int)] +
                          [np.array([a, b]) for _, k, a, b in self.contacts() if k == TIED])
        ties = sparse.coo_matrix((np.ones(pairs.shape[1]), pairs), (self.size, self.size))
        self.size, label = connected_components(ties, directed=False)
        self.freedoms = [label[own] for own in self.freedoms]

    def summed(self, terms: list[tuple[Array, Array, Array]]) -> Array:
        total = sparse.csr_matrix((self.size, self.size))
        for block, rows, columns in terms:
            places = rows.ravel()[block.row], columns.ravel()[block.col]
            total += sparse.csr_matrix((block.data, places), total.shape)
        return total

    def over_part(self, part: Part, first: int, second: int) -> Array:
        """The integral of slopes along two axes; a negative one stands for the value."""
        return tensor([axis.products(span, span, (a == first, a == second))
                       for a, (axis, span) in enumerate(zip(self.axes, part.box))])

    def mass_terms(self) -> list[tuple[Array, Array, Array]]:
        return [(part.density * self.over_part(part, -1, -1), own[c], own[c])
                for part, own in zip(self.solid.parts, self.freedoms) for c in range(3)]

    def strain_terms(self) -> list[tuple[Array, Array, Array]]:
        terms = []
        for part, own in zip(self.solid.parts, self.freedoms):
            for i, j in itertools.product(range(3), repeat=2):
                slopes = self.over_part(part, i, j)
                moduli = [(part.normal[i, j], i, j), (part.shear[i, j], j, i)]
                if i == j:
                    moduli += [(part.shear[c, i], c, c) for c in range(3)]
                terms += [(modulus * slopes, own[a], own[b]) for modulus, a, b in moduli if modulus]
        return terms

    def spring_terms(self) -> list[tuple[Array, Array, Array]]:
        terms = []
        for face, k, a, b in self.contacts():
            if 0 < k < TIED:
                area = k * tensor([axis.products(r, r) if r[1] - r[0] > ROUNDING else sparse.eye(1)
                                   for axis, r in zip(self.axes, face)])
                terms += [(area, a, a), (area, b, b), (-area, a, b), (-area, b, a)]
        for box, c, means in self.solid.bearings:
            for part, own in zip(self.solid.parts, self.freedoms):
                if seat := common(part.box, box):
                    factors = [axis.products(part.box[i], seat[i], of_means=i in means)
                               for i, axis in enumerate(self.axes)]
                    terms.append((BEARING * tensor(factors), own[c], own[c]))
        return terms

    def mean_lift(self, box: Box) -> tuple[Array, float]:
        """The factors that give the mean upward movement over a box, and the box's measure."""
        factors, measure = np.zeros(self.size), 0.0
        for part, own in zip(self.solid.parts, self.freedoms):
            if within := common(part.box, box):
                rules = [axis.rule(span) for axis, span in zip(self.axes, within)]
                sums = [weights @ axis.values(x, False, span)
                        for axis, (x, weights), span in zip(self.axes, rules, part.box)]
                np.add.at(factors, own[2], np.einsum("i,j,k", *sums))
                measure += float(np.prod([weights.sum() for _, weights in rules]))
        return factors / measure, measure

    def displacements(self, forces: Array) -> Array:
        moved = np.zeros(self.size)
        moved[self.free] = self.factor.solve(forces[self.free])
        return moved

    def vertical_frequencies(self, modes: int) -> list[float]:
        mass = self.mass[self.free][:, self.free]
        upward = np.zeros(self.size, bool)
        for own in self.freedoms:
            upward[own[2]] = True
        inverse = LinearOperator(mass.shape, self.factor.solve, dtype=float)
        values, shapes = eigsh(self.stiffness, modes, mass, sigma=0, OPinv=inverse, tol=1e-6)
        return [float(np.sqrt(value - SHIFT) / (2 * np.pi))
                for value, shape in zip(values, shapes.T)
                if (shape * (mass @ shape))[upward[self.free]].sum() >= 0.5]

    def stress(self, moved: Array, index: int, i: int, j: int) -> Array:
        """Component (i, j) in one part, on nine points a cell each way."""
        part, own = self.solid.parts[index], self.freedoms[index]
        points = [np.linspace(axis.cuts(span)[:-1], axis.cuts(span)[1:], 9).ravel()
                  for axis, span in zip(self.axes, part.box)]

        def slope(component: int, along: int) -> Array:
            rows = [axis.values(points[a], a == along, part.box[a])
                    for a, axis in enumerate(self.axes)]
            return np.einsum("pi,qj,rk,ijk->pqr", *rows, moved[own[component]], optimize=True)

        if i == j:
            return sum(part.normal[i, k] * slope(k, k) for k in range(3))
        return part.shear[i, j] * (slope(i, j) + slope(j, i))
