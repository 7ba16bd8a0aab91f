"""A solved finite-element model as numpy arrays."""

import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import core

Floats = NDArray[np.float64]
Indices = NDArray[np.int32]


@dataclass(frozen=True)
class Matrices:
    """The plate's equations, without supports and ties."""

    K: Any  # scipy.sparse.csc_matrix, symmetric
    M: Any
    rigid_motions: int  # that no support stops; with any, K is singular
    vertical_equation: Indices  # of each node's upward displacement; -1 where it has none


def matrices_of(solved: core.Solved) -> Matrices:
    from scipy import sparse

    def whole(columns: Any) -> Any:
        lower = sparse.csc_matrix(columns, shape=(len(columns[2]) - 1,) * 2)
        return (lower + sparse.tril(lower, -1).T).tocsc()

    stiffness, mass, rigid_motions, equations = solved.matrices()
    return Matrices(whole(stiffness), whole(mass), rigid_motions, equations)


class Arrays:
    """`nodes` are those of the plan. `points` are those of the bodies, as ParaView shows them."""

    def __init__(self, solved: core.Solved) -> None:
        self._solved = solved

    @cached_property
    def _plan(self) -> dict[str, Any]:
        return self._solved.plan()

    @cached_property
    def _body(self) -> dict[str, Any]:
        return self._solved.body()

    @property
    def nodes(self) -> Floats:
        """x and y, a row for each node."""
        return np.reshape(self._plan["nodes"], (-1, 2))

    @property
    def cells(self) -> Indices:
        """Nine nodes in VTK's order, a row for each cell of the plate."""
        return np.reshape(self._plan["cells"], (-1, 9))

    @property
    def mode_deflections(self) -> Floats:
        """Downward and mass-normalised: [mode, node]."""
        return np.reshape(self._plan["modes"], (-1, len(self.nodes)))

    @property
    def deflections(self) -> dict[str, Floats]:
        """Downward at each node, for each load case."""
        return dict(self._plan["cases"])

    @property
    def points(self) -> Floats:
        """x, y and z, a row for each point. z is up."""
        return np.reshape(self._body["points"], (-1, 3))

    @property
    def mode_shapes(self) -> Floats:
        """Mass-normalised: [mode, point, axis]."""
        return np.reshape(self._body["modes"], (-1, len(self.points), 3))

    @property
    def fields(self) -> dict[str, Floats]:
        """At each point, under the names that the VTU files use."""
        return {name: values if len(values) == len(self.points) else values.reshape(-1, 3)
                for name, values in self._body["fields"].items()}

    @property
    def part_names(self) -> list[str]:
        """What each value of the cell data "part" stands for."""
        return list(self._body["part_names"])

    def to_meshio(self) -> Any:
        """The bodies and their fields as a meshio.Mesh."""
        import meshio

        blocks = [(kind, size, *self._body[kind])
                  for kind, size in (("quad9", 9), ("hexahedron", 8)) if len(self._body[kind][1])]
        return meshio.Mesh(
            self.points, [(kind, cells.reshape(-1, size)) for kind, size, cells, _ in blocks],
            point_data=self.fields, cell_data={"part": [parts for *_, parts in blocks]})

    def write_vtu(self, path: str | os.PathLike[str]) -> None:
        """For ParaView."""
        self._solved.write_vtu(os.fsencode(path))
