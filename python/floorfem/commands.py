"""The commands that read no model."""

from typing import Any

from .result import Path, Result, run


def identify(file: Path, *more: Path, rate: str | float | None = None, vertical: str | None = None,
             out: Path | None = None, threads: int | None = None) -> Result:
    """Modes from the records, responses or spectra of one test."""
    return run("identify", None, threads, FILE=[file, *more], rate=rate, vertical=vertical, out=out)


def catalogue(*filters: str) -> Result:
    """The built-in materials, sections, layups and connectors."""
    return run("catalogue", None, None, FILTER=filters)


def validate(*filters: str, out: Path | None = None, threads: int | None = None) -> Result:
    """The published and closed-form cases, computed now."""
    return run("validate", None, threads, FILTER=filters, out=out)


def schema() -> dict[str, Any]:
    """The JSON Schema of the model file."""
    return run("schema", None, None).json
