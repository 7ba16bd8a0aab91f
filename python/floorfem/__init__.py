"""Deflections, modes and design checks of timber, composite and concrete floors.

    model = floorfem.load("floor.toml")
    model.set("connectors.screw.k_ser", "20 kN/mm")
    model.solve()["plate"]["modes"][0]["frequency"]

Results are in SI units, and index as the program's JSON does.
"""

from ._native import core as _core
from .arrays import Arrays, Matrices
from .commands import catalogue, identify, schema, validate
from .errors import Error, Fault, InputError, ModelWarning, SolverError
from .model import Model, from_dict, load, loads, new
from .result import Result

__version__ = _core.version()
__all__ = ["Arrays", "Error", "Fault", "InputError", "Matrices", "Model", "ModelWarning", "Result",
           "SolverError", "catalogue", "from_dict", "identify", "load", "loads", "new", "schema",
           "validate"]
