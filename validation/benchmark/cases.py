"""The rows of the benchmark: what each runs, what must agree, and its targets."""

import bisect
import statistics
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import Any

import calculix
from floors import LARGE, LUND, SLAB, model_file, office
from processes import THREADS, Bench, Failure, Run

REFERENCES = Path(__file__).resolve().parents[1] / "references"


@dataclass(frozen=True)
class Target:
    case: str
    measured: str
    target: str
    met: bool


@dataclass
class Findings:
    targets: list[Target] = field(default_factory=list)
    runs: dict[str, Run] = field(default_factory=dict)
    agreement: list[tuple[str, float, float]] = field(default_factory=list)  # difference, limit
    tables: list[list[list[str]]] = field(default_factory=list)  # each with its heading

    def agree(self, what: str, values: list[float], others: list[float], limit: float) -> None:
        if not values or len(values) != len(others):
            raise Failure(f"{what}: {len(values)} values stand against {len(others)}")
        worst = max(abs(a - b) / (max(abs(a), abs(b)) or 1) for a, b in zip(values, others))
        self.agreement.append((what, worst, limit))

    def faster(self, case: str, ours: Run, theirs: Run, times: float) -> None:
        ratio = theirs.seconds / ours.seconds
        self.targets.append(Target(
            case, f"{ours.seconds:.3g} s against {theirs.seconds:.3g} s: {ratio:.3g} times faster",
            f"{times:g} times", ratio >= times))


def numbers_in(result: Any) -> Iterator[float]:
    """All the numbers of a JSON result but its times."""
    if isinstance(result, dict):
        result = [value for key, value in result.items() if key != "seconds"]
    if isinstance(result, list):
        for item in result:
            yield from numbers_in(item)
    elif isinstance(result, (int, float)):
        yield result


def lund(bench: Bench, found: Findings) -> None:
    """Both at the mesh that a user gets, and with as many cells along the span as CalculiX."""
    def ours(name: str, mesh_size: float | None) -> Run:
        return bench.floorfem("solve", name, model_file(LUND, "plate", mesh_size))

    deck = calculix.solid_input(LUND)
    default, coarse, theirs = bench.in_turn(
        lambda: ours("lund", None), lambda: ours("lund-coarse", LUND.length / 10),
        lambda: bench.ccx("lund", deck))
    converged = ours("lund-fine", 0.2 if bench.small else 0.05).frequencies[:5]
    for mesh, run in (("default mesh", default), ("10 cells along", coarse)):
        name = f"Lund element, {mesh}"
        found.runs[name] = run
        found.faster(name, run, theirs, 10)
        found.agree(f"{name}: 5 modes against converged", run.frequencies[:5], converged, 0.005)
        found.agree(f"{name}: 5 modes against CalculiX", run.frequencies[:5],
                    theirs.frequencies[:5], 0.01)
    found.runs["Lund element, CalculiX"] = theirs
    finer = bench.ccx("lund-fine", calculix.solid_input(LUND, 2 if bench.small else 3))
    found.agree("Lund element, CalculiX: 5 modes against converged", theirs.frequencies[:5],
                finer.frequencies[:5], 0.005)


def push(bench: Bench, found: Findings) -> None:
    """OpenSees has its coarsest mesh with a node at each screw, and as many steps as floorfem."""
    root = Path(__file__).resolve().parents[2]
    model = (root / "examples/bending-test.toml").read_text()

    def ours() -> Run:
        return bench.floorfem("push", "push", model, "--set", "analysis.beam_theory=euler")

    steps = ours().result["steps"]
    script = [str(root / "validation/references/opensees_beam.py"), "0.1", str(len(steps) - 1)]
    python = bench.python_with("openseespy")
    mine, theirs = bench.in_turn(ours, lambda: bench.script(python, script))
    found.runs |= {"Bending test": mine, "Bending test, OpenSees": theirs}
    found.faster("Bending test to failure, against OpenSees", mine, theirs, 10)
    curve = theirs.result["steps"]
    factors = [step["factor"] for step in curve]

    def deflection_at(factor: float) -> float:
        past = bisect.bisect(factors, factor)
        share = (factor - factors[past - 1]) / (factors[past] - factors[past - 1])
        return float((1 - share) * curve[past - 1]["deflection"]
                     + share * curve[past]["deflection"])

    found.agree("Bending test: deflection at each step against OpenSees",
                [step["deflection"] for step in steps[1:]],
                [deflection_at(step["factor"]) for step in steps[1:]], 0.02)


def slab(bench: Bench, found: Findings) -> None:
    cell = 0.4 if bench.small else 0.1
    model, deck = model_file(SLAB, "plate", cell), calculix.shell_input(SLAB, cell)
    ours, theirs = bench.in_turn(lambda: bench.floorfem("solve", "slab", model),
                                 lambda: bench.ccx("slab", deck))
    found.runs |= {"Concrete slab": ours, "Concrete slab, CalculiX": theirs}
    found.faster(f"Concrete slab, {cell} m cells", ours, theirs, 20)
    found.agree("Concrete slab: 20 modes against CalculiX", ours.frequencies, theirs.frequencies,
                0.01)
    alone = bench.floorfem("solve", "slab", model, threads=1)
    found.agree("Concrete slab: one thread against two", list(numbers_in(alone.result)),
                list(numbers_in(ours.result)), 1e-9)


def ribbed(bench: Bench, found: Findings, fineness: int) -> Run:
    """One floor at about 100,000, 360,000 or 1,000,000 freedoms. Rows share their runs."""
    name = f"Ribbed floor, {['coarse', 'medium', 'fine'][fineness]} mesh"
    if name not in found.runs:
        sizes = (1.5, 1, 0.6) if bench.small else (0.15, 0.082, 0.0465)
        model = model_file(LARGE, "plate", sizes[fineness])
        found.runs[name], = bench.in_turn(lambda: bench.floorfem("solve", "ribbed", model))
    return found.runs[name]


def million(bench: Bench, found: Findings) -> None:
    for fineness in (1, 2):
        run = ribbed(bench, found, fineness)
        case = f"Ribbed floor, {run.result['plate']['dofs']:,} freedoms"
        phases = run.result["plate"]["seconds"]
        ratio = phases["modes"] / phases["factorisation"]
        found.targets.append(Target(case, f"20 modes in {ratio:.2f} times the factorisation",
                                    "at most 1", ratio <= 1))
    found.targets.append(Target(case, f"{run.seconds:.3g} s and {run.memory / 1e9:.2f} GB",
                                "under 8 GB", run.memory < 8e9))


def eigen(bench: Bench, found: Findings) -> None:
    """Each is timed from the assembled matrices to the mode shapes."""
    model = model_file(LARGE, "plate", 0.8 if bench.small else 0.15)
    bench.floorfem("solve", "eigen", model, "--matrices", "--out", "eigen",
                   "--set", "analysis.modes=0")
    script = [sys.executable, "-B", str(REFERENCES / "eigen_peers.py")]
    peers = {"scipy": [*script, "scipy"], "SLEPc, one process": [*script, "slepc"],
             "SLEPc, two processes": ["mpiexec", "--allow-run-as-root", "-n", "2",
                                      *script, "slepc"]}
    table = [["Modes", "floorfem, s", *(f"{name}, s" for name in peers)]]

    def ours(modes: int) -> Run:
        run = bench.floorfem("solve", "eigen", model, "--set", f"analysis.modes={modes}")
        phases = run.result["plate"]["seconds"]
        return replace(run, seconds=phases["ordering"] + phases["factorisation"] + phases["modes"])

    def theirs(command: list[str], modes: int) -> Run:
        threads = 1 if command[0] == "mpiexec" else THREADS
        run = bench.script("env", [f"OPENBLAS_NUM_THREADS={threads}", *command,
                                   "eigen", str(modes)])
        return replace(run, seconds=run.result["seconds"], frequencies=run.result["frequencies"])

    for modes in (20, 200):
        mine, *others = bench.in_turn(partial(ours, modes),
                                      *(partial(theirs, peer, modes) for peer in peers.values()))
        name = f"{modes} modes of {mine.result['plate']['dofs']:,} freedoms"
        found.faster(f"{name}, against the faster of SLEPc and scipy", mine,
                     min(others, key=attrgetter("seconds")), 2)
        found.agree(f"{name}: against SLEPc and scipy", mine.frequencies * len(others),
                    [f for run in others for f in run.frequencies], 1e-7)
        table.append([str(modes), *(f"{run.seconds:.3g}" for run in (mine, *others))])
    found.tables.append(table)


def offices(bench: Bench, found: Findings) -> None:
    table = [["Footfall on", "Freedoms", "Modes", "Time, s", "Peak memory, MB"]]
    for along, across in [(1, 2)] if bench.small else [(3, 2), (5, 4), (10, 6)]:
        name, model = f"Office of {45 * along * across} m2", office(along, across)
        walk = partial(bench.floorfem, "response", "office", model, "--footfall")
        if len(table) == 1:
            run, check = bench.in_turn(walk, partial(bench.floorfem, "check", "office", model))
            found.runs[f"{name}, check"] = check
            ratio = check.seconds / run.seconds
            found.targets.append(Target(
                f"{name}, check", f"{check.seconds:.3g} s: {ratio:.2g} times its footfall",
                "at most 2", ratio <= 2))
        else:
            run = walk()
        footfall = run.result["footfall"]
        table.append([name, f"{footfall['dofs']:,}", str(footfall["modes_found"]),
                      f"{run.seconds:.3g}", f"{run.memory / 1e6:.0f}"])
    found.targets.append(Target(f"{name}, footfall", f"{run.seconds:.3g} s and "
                                f"{run.memory / 1e9:.2f} GB", "under 8 GB", run.memory < 8e9))
    found.tables.append(table)


def scaling(bench: Bench, found: Findings) -> None:
    coarse, fine = ribbed(bench, found, 0), ribbed(bench, found, 2)
    start, end = (run.result["plate"]["dofs"] for run in (coarse, fine))
    case = f"{end / start:.1f} times the freedoms, from {start:,}"
    time, memory = fine.seconds / coarse.seconds, fine.memory / coarse.memory
    found.targets += [Target(case, f"{time:.1f} times the time", "at most 20", time <= 20),
                      Target(case, f"{memory:.1f} times the memory", "at most 15", memory <= 15)]


def sweep(bench: Bench, found: Findings) -> None:
    """A separate run is a sweep of one variant, so that both ways do the same work."""
    model = model_file(LUND, "beam")
    spans = range(5000, 5000 + 4 * (20 if bench.small else 1000), 4)

    def over(first: int, last: int, threads: int = 2) -> Run:
        return bench.floorfem("sweep", "beam", model, "--only", "results", "--vary",
                              f"span={first} mm:{last} mm:{spans.step} mm", threads=threads)

    two, one = bench.in_turn(lambda: over(spans[0], spans[-1]),
                             lambda: over(spans[0], spans[-1], threads=1))
    each = [(run.seconds, run.memory) for run in (over(span, span) for span in spans)]
    separate = Run(sum(seconds for seconds, _ in each), max(memory for _, memory in each))
    name = f"{len(spans)} beam variants"
    found.runs |= {f"{name}, two threads": two, f"{name}, one thread": one,
                   f"{name}, separately": separate}
    found.faster(f"{name}, against separate runs", two, separate, 10)
    found.faster(f"{name}, against one thread", two, one, 1.7)
    found.agree(f"{name}: one thread against two", list(numbers_in(one.result)),
                list(numbers_in(two.result)), 1e-9)


def identify(bench: Bench, found: Findings) -> None:
    script = REFERENCES / "modal_peers.py"
    run = bench.script(bench.python_with("pyOMA-2", "sdypy-EMA"),
                       ["-B", str(script), str(bench.program), "2" if bench.small else "100"])
    table = [["Test", "Program", "Within 0.5 % and 20 %", "Median error of frequency",
              "of damping", "Median time, s"]]
    for kind, programs in run.result.items():
        for program, errors in programs.items():
            good = [f < 0.005 and d < 0.2 for f, d in zip(errors["frequency"], errors["damping"])]
            frequency, damping, seconds = (float(statistics.median(v)) for v in errors.values())
            table.append([kind, program, f"{sum(good)} of {len(good)}", f"{100 * frequency:.2g} %",
                          f"{100 * damping:.2g} %", f"{seconds:.3f}"])
    found.tables.append(table)


CASES: dict[str, Callable[[Bench, Findings], None]] = {
    "lund": lund, "slab": slab, "million": million, "scaling": scaling, "sweep": sweep,
    "eigen": eigen, "offices": offices, "push": push, "identify": identify}
