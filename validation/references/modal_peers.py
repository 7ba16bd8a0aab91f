"""modal_peers.py FLOORFEM COUNT: identifies simulated tests by floorfem, pyOMA-2 and sdypy-EMA.

Prints JSON: for each kind of test and program, the errors of the first mode and the times. Neither
peer picks modes by default, so each is told the true frequency. Only their solving is timed, while
floorfem is timed as a process that reads its file.
"""

import contextlib
import json
import logging
import subprocess
import sys
import time
import warnings
from collections.abc import Callable

import numpy as np
from pyoma2.algorithms import SSI
from pyoma2.setup import SingleSetup
from sdypy import EMA

from simulated_records import KINDS, RATE, Test, random_test

Estimate = tuple[float, float, float]  # frequency, damping, seconds


def by_floorfem(kind: str, test: Test) -> Estimate:
    columns = [np.arange(len(test.force)) / RATE, *test.motions.T]
    titles = ["time (s)", *(f"{name} (m/s2)" for name in "abcd")]
    if kind == "hammer":
        columns.append(test.force)
        titles.append("force (N)")
    np.savetxt("record.csv", np.transpose(columns), "%.9g", ",", header=",".join(titles))
    start = time.perf_counter()
    run = subprocess.run([sys.argv[1], "identify", "record.csv", "--json"], capture_output=True,
                         check=True)
    seconds = time.perf_counter() - start
    first = [*json.loads(run.stdout)["modes"], {"frequency": 0, "damping": 0}][0]
    return first["frequency"], first["damping"], seconds


def by_pyoma(kind: str, test: Test) -> Estimate:
    """Covariance SSI to order 40: the median, over the orders, of the pole nearest the truth."""
    start = time.perf_counter()
    setup = SingleSetup(test.motions[0 if kind == "ambient" else int(1.05 * RATE):], fs=RATE)
    ssi = SSI(name="ssi", method="cov", br=40, ordmax=40)
    setup.add_algorithms(ssi)
    setup.run_by_name("ssi")
    seconds = time.perf_counter() - start
    off = np.nan_to_num(abs(ssi.result.Fn_poles / test.frequencies[0] - 1), nan=1)
    near = [(row, order) for order, row in enumerate(off.argmin(axis=0)) if off[row, order] < 0.02]
    if not near:
        return 0, 0, seconds
    return (float(np.median([ssi.result.Fn_poles[at] for at in near])),
            float(np.median([ssi.result.Xi_poles[at] for at in near])), seconds)


def by_sdypy(_: str, test: Test) -> Estimate:
    """LSCF to order 40, on the responses up to a quarter above the last mode."""
    start = time.perf_counter()
    responses = np.fft.rfft(test.motions[int(RATE):].T) / np.fft.rfft(test.force[int(RATE):])
    model = EMA.Model(responses, np.fft.rfftfreq(len(test.force) - int(RATE), 1 / RATE), lower=2,
                      upper=min(1.25 * test.frequencies[-1], 0.49 * RATE), pol_order_high=40)
    model.get_poles(show_progress=False)
    try:
        model.select_closest_poles(test.frequencies[:1], f_window=0.04 * test.frequencies[0])
    except (ValueError, IndexError):  # it has no stable pole there
        return 0, 0, time.perf_counter() - start
    return float(model.nat_freq[0]), float(model.nat_xi[0]), time.perf_counter() - start


def trials(kind: str, program: Callable[[str, Test], Estimate]) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {"frequency": [], "damping": [], "seconds": []}
    for seed in range(int(sys.argv[2])):
        test = random_test(kind, seed)
        with contextlib.redirect_stdout(sys.stderr):
            frequency, damping, seconds = program(kind, test)
        found["frequency"].append(abs(frequency / test.frequencies[0] - 1))
        found["damping"].append(abs(damping / test.dampings[0] - 1))
        found["seconds"].append(seconds)
    return found


logging.disable()
warnings.simplefilter("ignore")
PEERS = {"heel drop": ("pyOMA-2", by_pyoma), "hammer": ("sdypy-EMA", by_sdypy),
         "ambient": ("pyOMA-2", by_pyoma)}
print(json.dumps({kind: {"floorfem": trials(kind, by_floorfem),
                         PEERS[kind][0]: trials(kind, PEERS[kind][1])} for kind in KINDS}))
