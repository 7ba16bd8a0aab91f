"""A floor's description, and the commands that read one."""

import json
import os
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any

from ._native import core
from .arrays import Matrices, matrices_of
from .result import Path, Result, run


def _toml(value: Any) -> str:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, (bool, str, os.PathLike)):
        plain = os.fspath(value) if isinstance(value, os.PathLike) else value
        return json.dumps(plain, ensure_ascii=False)
    if isinstance(value, Real):
        return repr(int(value) if isinstance(value, Integral) else float(value))
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_toml(str(k))} = {_toml(v)}" for k, v in value.items()) + "}"
    if isinstance(value, Iterable):
        return "[" + ", ".join(map(_toml, value)) + "]"
    raise TypeError(f"a model holds texts, numbers, lists and dicts, and not {value!r}")


def _assignments(given: Mapping[str, Any] | Iterable[str] | str) -> list[str]:
    if not isinstance(given, Mapping):
        return [given] if isinstance(given, str) else list(given)
    return [f"{key}={','.join(map(str, v)) if isinstance(v, Iterable) and str(v) != v else v}"
            for key, v in given.items()]


def _test(options: dict[str, Any]) -> dict[str, Any]:
    known = ["vertical", "origin", "turn", "mirror", "unit", "rate", "poles", "specimen"]
    for name in options.keys() - known:
        raise TypeError(f"{name} is no option; those of a test are {', '.join(known)}")
    return options


class Model:
    """Nothing is checked until a command reads it. Each command's `out` is a folder for its files.

    Keys are dotted, as for the program's --set: "panel.ribs.spacing".
    """

    def __init__(self, document: core.Document) -> None:
        self._document = document

    def __repr__(self) -> str:
        return self.to_toml()

    def __reduce__(self) -> tuple[Any, ...]:
        return loads, (self.to_toml(),)

    def copy(self) -> "Model":
        return Model(self._document.copy())

    def set(self, key: str, value: Any) -> None:
        """A quantity is a text with its unit: "20 kN/mm"."""
        self._document.set(key, value if isinstance(value, str) else _toml(value))

    def remove(self, key: str) -> None:
        self._document.remove(key)

    def value(self, key: str) -> float:
        """In SI units, whether the model states it or it is a default."""
        return self._document.value(key)

    def to_toml(self) -> str:
        """Without comments."""
        return self._document.to_toml()

    def solve(self, *, stresses: bool = False, converge: bool = False, explain: bool = False,
              scatter: Mapping[str, str | float] | None = None, samples: int | None = None,
              seed: int | None = None, animate: int | None = None, meshio: bool = False,
              out: Path | None = None, threads: int | None = None) -> Result:
        """Deflections and modes by hand method, beam and plate."""
        return run("solve", self._document, threads, stresses=stresses, converge=converge,
                   explain=explain, scatter=_assignments(scatter or {}), samples=samples, seed=seed,
                   animate=animate, meshio=meshio, out=out)

    def matrices(self) -> Matrices:
        """The plate's stiffness and mass, on the mesh that `solve` uses."""
        plate = self.copy()
        plate.set("analysis.models", ["plate"])
        return matrices_of(core.run("solve", plate._document, {"--matrices": []}, 0)[3]["plate"])

    def check(self, *, steps: bool = False, strict: bool = False, out: Path | None = None,
              threads: int | None = None) -> Result:
        """The design checks. A floor that fails raises nothing: see result["verdict"]."""
        return run("check", self._document, threads, steps=steps, strict=strict, out=out)

    def response(self, *measured: Path, footfall: bool = False, damping_from: Path | None = None,
                 meshio: bool = False, out: Path | None = None, threads: int | None = None,
                 **test: Any) -> Result:
        """Footfall, and unless `footfall` a hammer test."""
        return run("response", self._document, threads, MEASURED=measured, footfall=footfall,
                   damping_from=damping_from, meshio=meshio, out=out, **_test(test))

    def push(self, case: str | None = None, *, to: float | None = None,
             measured: Path | None = None, out: Path | None = None,
             threads: int | None = None) -> Result:
        """Raises a load case until something fails."""
        return run("push", self._document, threads, case=case, to=to, MEASURED=measured, out=out)

    def creep(self, case: str | None = None, *, steps: int | None = None,
              measured: Path | None = None, out: Path | None = None,
              threads: int | None = None) -> Result:
        """The floor from casting to the end of its life."""
        return run("creep", self._document, threads, case=case, steps=steps, MEASURED=measured,
                   out=out)

    def sweep(self, vary: Mapping[str, Any], *, only: str | None = None, shard: str | None = None,
              out: Path | None = None, threads: int | None = None) -> Result:
        """Each key has a list of values, or a range: {"span": "5 m:9 m:0.1 m"}."""
        return run("sweep", self._document, threads, vary=_assignments(vary), only=only,
                   shard=shard, out=out)

    def compare(self, file: Path, *more: Path, out: Path | None = None, threads: int | None = None,
                **test: Any) -> Result:
        """Predictions against the files of one test."""
        return run("compare", self._document, threads, MEASURED=[file, *more], out=out,
                   **_test(test))

    def calibrate(self, file: Path, *more: Path, fit: Mapping[str, str] | Iterable[str] | str,
                  out: Path | None = None, threads: int | None = None, **test: Any) -> Result:
        """`fit` has keys, or keys with their bounds: {"materials.rib.E": "10 GPa:16 GPa"}."""
        return run("calibrate", self._document, threads, MEASURED=[file, *more],
                   fit=_assignments(fit), out=out, **_test(test))


def load(path: Path) -> Model:
    """From a model file."""
    return Model(core.Document.load(os.fsencode(path)))


def loads(text: str, path: Path = "model") -> Model:
    """From its text. `path` names it in messages, and files that it mentions lie beside that."""
    return Model(core.Document.parse(text, os.fsencode(path)))


def from_dict(tables: Mapping[str, Any], path: Path = "model") -> Model:
    """From the model file's tables, as tomllib would give them."""
    return loads("\n".join(f"{_toml(key)} = {_toml(value)}" for key, value in tables.items()), path)


def new(kind: str) -> Model:
    """A model to start from, such as "composite", "clt", "joists" or "slab"."""
    return loads(run("new", None, None, KIND=kind).text, kind)
