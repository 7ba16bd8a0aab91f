"""Runs a command, and holds what it gives."""

import html
import json
import os
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

from ._native import core
from .arrays import Arrays
from .errors import InputError, ModelWarning

Path = str | os.PathLike[str]


class Result(Mapping[str, Any]):
    """Indexes as the command's JSON does. Printed, it is the command's text."""

    def __init__(self, data: dict[str, Any], text: str, ok: bool,
                 solved: dict[str, core.Solved]) -> None:
        self.json = data
        self.text = text
        self.ok = ok  # the program would end with status 0
        self._arrays = {name: Arrays(model) for name, model in solved.items()}

    def __getitem__(self, key: str) -> Any:
        return self.json[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.json)

    def __len__(self) -> int:
        return len(self.json)

    def __repr__(self) -> str:
        return self.text

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process gets it without its arrays."""
        return Result, (self.json, self.text, self.ok, {})

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.text)}</pre>"

    def _arrays_of(self, model: str) -> Arrays:
        if model not in self._arrays:
            raise AttributeError(f"this result has no arrays of the {model} model")
        return self._arrays[model]

    @property
    def plate(self) -> Arrays:
        """Of `solve` and `response`."""
        return self._arrays_of("plate")

    @property
    def beam(self) -> Arrays:
        """Of `solve`."""
        return self._arrays_of("beam")

    def to_meshio(self) -> Any:
        """The plate, or else the beam, as a meshio.Mesh."""
        return self._arrays_of("beam" if list(self._arrays) == ["beam"] else "plate").to_meshio()


def _words(value: Any) -> list[bytes]:
    if isinstance(value, (list, tuple)):
        return [word for item in value for word in _words(item)]
    return [os.fsencode(value if isinstance(value, os.PathLike) else str(value))]


def run(command: str, document: core.Document | None, threads: int | None,
        **options: Any) -> Result:
    """Options are named as the program's. None and False leave one out."""
    if threads is not None and not 1 <= threads <= 1024:
        raise InputError("threads takes a whole number from 1 to 1024")
    given = {name if name.isupper() else "--" + name.replace("_", "-"): _words(value)
             for name, value in options.items() if value is not None and value is not False}
    data, text, ok, solved = core.run(command, document, {k: v for k, v in given.items() if v},
                                      threads or 0)
    result = Result(json.loads(data) or {}, text, ok, solved)
    for warning in result.get("warnings", []):
        warnings.warn(warning, ModelWarning, stacklevel=3)
    return result
