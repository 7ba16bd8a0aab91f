"""Runs the two programs as whole processes, and takes their wall time and peak memory."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from pathlib import Path
from typing import Any

import calculix

THREADS = 2


class Failure(Exception):
    """A run failed, or two results that must agree do not."""


@dataclass
class Run:
    seconds: float
    memory: int  # peak resident bytes
    frequencies: list[float] = field(default_factory=list)
    result: dict[str, Any] = field(default_factory=dict)  # floorfem's JSON


@dataclass(frozen=True)
class Bench:
    program: Path
    folder: Path
    small: bool

    def timed(self, command: Sequence[str], threads: int) -> Run:
        out, err = self.folder / "stdout.txt", self.folder / "stderr.txt"
        # BLAS threads on top of its own would slow CalculiX down, and so flatter floorfem.
        environment = os.environ | {"OMP_NUM_THREADS": str(threads), "OPENBLAS_NUM_THREADS": "1"}
        with out.open("wb") as stdout, err.open("wb") as stderr:
            start = time.perf_counter()
            with subprocess.Popen(command, cwd=self.folder, env=environment,
                                  stdout=stdout, stderr=stderr) as process:
                _, status, usage = os.wait4(process.pid, 0)
                seconds = time.perf_counter() - start
        code = os.waitstatus_to_exitcode(status)
        if code and not (code == 1 and "check" in command):  # a floor that fails is a result
            said = err.read_text() or out.read_text()[-1000:]
            raise Failure(f"{' '.join(command)} ended with status {code}:\n{said}")
        return Run(seconds, 1024 * usage.ru_maxrss)

    def floorfem(self, command: str, name: str, model: str, *options: str,
                 threads: int = THREADS) -> Run:
        (self.folder / f"{name}.toml").write_text(model)
        run = self.timed([str(self.program), command, f"{name}.toml", *options, "--json",
                          "--threads", str(threads)], threads)
        run.result = json.loads((self.folder / "stdout.txt").read_text())
        if "plate" in run.result:
            run.frequencies = [mode["frequency"] for mode in run.result["plate"]["modes"]]
        return run

    def python_with(self, *packages: str) -> str:
        """A Python of its own, with these packages from PyPI."""
        python = self.folder / packages[0] / "bin/python"
        self.timed([sys.executable, "-m", "venv", packages[0]], 1)
        self.timed([str(python), "-m", "pip", "install", "--quiet", *packages], 1)
        return str(python)

    def script(self, python: str, arguments: Sequence[str]) -> Run:
        run = self.timed([python, *arguments], THREADS)
        run.result = json.loads((self.folder / "stdout.txt").read_text())
        return run

    def ccx(self, name: str, deck: str) -> Run:
        (self.folder / f"{name}.inp").write_text(deck)
        run = self.timed(["ccx", name], THREADS)
        run.frequencies = calculix.frequencies((self.folder / f"{name}.dat").read_text())
        if not run.frequencies:  # it reports errors with status 0
            raise Failure("ccx gave no modes:\n" + (self.folder / "stdout.txt").read_text()[-1000:])
        return run

    def in_turn(self, *jobs: Callable[[], Run]) -> list[Run]:
        """Each job's median run. Rounds stop at 11, or at an odd number after a minute."""
        rounds: list[list[Run]] = []
        start = time.perf_counter()
        while len(rounds) < (1 if self.small else 11):
            rounds.append([job() for job in jobs])
            if len(rounds) % 2 and time.perf_counter() - start > 60:
                break
        return [sorted(runs, key=attrgetter("seconds"))[len(runs) // 2] for runs in zip(*rounds)]
