"""Times floorfem against other programs and its own targets, and prints Markdown tables.

The exit status is 1 if a run fails or results disagree. A missed target is only reported.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from cases import CASES, Findings
from processes import THREADS, Bench, Failure

ROOT = Path(__file__).resolve().parents[2]


def print_table(rows: list[list[str]]) -> None:
    if len(rows) < 2:
        return
    widths = [max(map(len, column)) for column in zip(*rows)]
    print()
    for row in [rows[0], ["-" * width for width in widths], *rows[1:]]:
        print("|", " | ".join(cell.ljust(width) for cell, width in zip(row, widths)), "|")


def phase_table(found: Findings) -> list[list[str]]:
    runs = {name: run for name, run in found.runs.items() if "plate" in run.result}
    columns = []
    for name, run in runs.items():
        phases = dict(run.result["plate"]["seconds"])
        within = {f"{key}, within static and modes": phases.pop(key)
                  for key in ["triangular_solves"] if key in phases}
        phases |= {"start, input and output": run.seconds - sum(phases.values())} | within
        columns.append({"Phase, ms": name} | {key: f"{1e3 * t:.1f}" for key, t in phases.items()})
    keys = dict.fromkeys(key for column in columns for key in column)
    return [[key, *(column.get(key, "") for column in columns)] for key in keys]


def print_findings(found: Findings, judged: bool) -> None:
    print_table([["Case", "Measured", "Target", "Met"]] + [
        [row.case, row.measured, row.target, ("yes" if row.met else "NO") if judged else "-"]
        for row in found.targets])
    print_table([["Agreement", "Largest difference", "Limit", "Holds"]] + [
        [what, f"{100 * worst:.2g} %", f"{100 * limit:g} %", "yes" if worst <= limit else "NO"]
        for what, worst, limit in found.agreement])
    print_table([["Run", "Freedoms", "Time, s", "Peak memory, MB"]] + [
        [name, f"{run.result['plate']['dofs']:,}" if "plate" in run.result else "",
         f"{run.seconds:.3f}", f"{run.memory / 1e6:.0f}"] for name, run in found.runs.items()])
    for table in [phase_table(found), *found.tables]:
        print_table(table)


def machine() -> str:
    names = [line.partition(":")[2].strip() for line in
             Path("/proc/cpuinfo").read_text().splitlines() if line.startswith("model name")]
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return (f"{names[0] if names else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, "
            f"{memory / 1e9:.0f} GB; {THREADS} threads")


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW",
                        help=f"of {', '.join(CASES)} (default: all)")
    parser.add_argument("--program", type=Path, metavar="FLOORFEM",
                        help="a built floorfem (default: build this checkout)")
    parser.add_argument("--small", action="store_true",
                        help="small models, run once, to try the benchmark itself")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep both programs' files here")
    arguments = parser.parse_args()
    arguments.rows = arguments.rows or list(CASES)
    for row in set(arguments.rows) - set(CASES):
        parser.error(f"there is no row {row}; choose from {', '.join(CASES)}")
    if arguments.program and not shutil.which(arguments.program.resolve()):
        parser.error(f"{arguments.program} is not a program")
    return arguments


def main() -> int:
    arguments = read_arguments()
    if not arguments.program:
        subprocess.run([ROOT / "scripts/build", "floorfem"], check=True)
    program = (arguments.program or ROOT / "build/bin/floorfem").resolve()
    found = Findings()
    failed = False
    with tempfile.TemporaryDirectory(prefix="floorfem-benchmark-") as scratch:
        bench = Bench(program, arguments.keep or Path(scratch), arguments.small)
        bench.folder.mkdir(parents=True, exist_ok=True)
        for row in arguments.rows:
            print(f"running {row}", file=sys.stderr)
            try:
                CASES[row](bench, found)
            except Failure as failure:
                print(f"{row}: {failure}", file=sys.stderr)
                failed = True
    print(machine())
    print_findings(found, judged=not arguments.small)
    return int(failed or any(worst > limit for _, worst, limit in found.agreement))


sys.exit(main())
