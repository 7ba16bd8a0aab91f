#!/usr/bin/env python3
"""record_release.py PROGRAM: prints what a release promises, for tests/cli/releases/VERSION.json.

For each command line below: its exit status, the keys and ids in its JSON, the files that it
writes, and their arrays or columns. Run it in the root of that release's tree.
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, Iterator

LUND = "examples/lund-element.toml"
CHECKED = """apartment chalmers-floor clt-design concrete-on-clt glulam-bearing glulam-fire
    joist-vibration lattice-planks lund-design two-span-joists""".split()
RUNS = [
    ["solve", LUND, "--converge", "--explain", "--scatter", "materials.glulam.E=10%",
     "--samples", "20", "--set", "analysis.modes=2"],
    ["solve", "examples/apartment.toml"],
    *[["check", f"examples/{name}.toml"] for name in CHECKED],
    ["response", LUND],
    ["response", "examples/rooms.toml", "--footfall", "--set", "response.method=AISC-DG11"],
    ["check", "examples/rooms.toml"],
    ["push", "examples/bending-test.toml"],
    ["creep", "examples/unpropped.toml"],
    ["sweep", "examples/chalmers-floor.toml", "--vary", "span=6:9:1.5m",
     "--set", "analysis.models=hand"],
    ["compare", LUND, "examples/lund-modes-bare.csv", "examples/lund-deflections.csv"],
    ["calibrate", LUND, "examples/lund-deflections.csv", "--fit", "connectors.screw.k_ser",
     "--set", "analysis.models=beam"],
    ["identify", "examples/simulated-phone.csv"],
    ["validate", "pagano"],
]


def names_in(value: Any, path: str = "") -> Iterator[str]:
    """The path of each value, with [] for a list's items, and each id as PATH=ID."""
    if isinstance(value, dict) and value:
        for key, inner in value.items():
            yield from names_in(inner, f"{path}/{key}")
    elif isinstance(value, list) and value:
        for inner in value:
            yield from names_in(inner, path + "[]")
    elif path.endswith("/id"):
        yield f"{path}={value}"
    else:
        yield path


def contents_of(file: Path) -> list[str]:
    """Texts that a later release's file must hold too."""
    if file.suffix == ".vtu":
        return sorted(set(re.findall(r'Name="[^"]*"', file.read_text())))
    return file.read_text().split("\n")[0].split(",") if file.suffix == ".csv" else []


def record(program: str, arguments: list[str]) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as out:
        done = subprocess.run([program, *arguments, "--json", "--out", out], capture_output=True)
        return {"arguments": arguments, "status": done.returncode,
                "names": sorted(set(names_in(json.loads(done.stdout)))),
                "files": {file.name: contents_of(file) for file in sorted(Path(out).iterdir())}}


if __name__ == "__main__":
    print("[\n" + ",\n".join(json.dumps(record(sys.argv[1], run)) for run in RUNS) + "\n]")
