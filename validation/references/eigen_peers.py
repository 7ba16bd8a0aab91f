"""eigen_peers.py scipy|slepc DIR MODES: the lowest modes of what `solve --matrices` wrote in DIR.

Prints JSON: the frequencies, and the seconds of the factorisation and the search, without reading.
Both use shift-invert just below zero, since K may be singular, and floorfem's tolerance.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy import io, sparse
from scipy.sparse.linalg import LinearOperator, eigsh, splu

SHIFT, TOLERANCE = -10.0, 1e-8


def read(path: Path) -> Any:
    """Parsing the text takes longer than solving, so a binary copy is kept."""
    copy = path.with_suffix(".npz")
    if not copy.exists():
        sparse.save_npz(copy, io.mmread(path).tocsr(), compressed=False)
    return sparse.load_npz(copy)


def by_scipy(stiffness: Any, mass: Any, number: int) -> tuple[Any, float]:
    """SuperLU keeps floorfem's order and does not pivot, which is far quicker than its default."""
    shifted = (stiffness - SHIFT * mass).tocsc()
    start = time.perf_counter()
    factor = splu(shifted, permc_spec="NATURAL", diag_pivot_thresh=0,
                  options={"SymmetricMode": True})
    values, _ = eigsh(stiffness, number, mass, sigma=SHIFT, tol=TOLERANCE,
                      OPinv=LinearOperator(shifted.shape, factor.solve, dtype=float))
    return values, time.perf_counter() - start


def by_slepc(stiffness: Any, mass: Any, number: int) -> tuple[Any, float]:
    """Krylov-Schur on MUMPS's Cholesky factor, on as many processes as it was started with."""
    # Debian puts these modules on Python's path only together with the development packages.
    sys.path += map(str, Path("/usr/lib").glob("*dir/*/*-real/lib/python3/dist-packages"))
    from petsc4py import PETSc
    from slepc4py import SLEPc

    rank, ranks, size = PETSc.COMM_WORLD.rank, PETSc.COMM_WORLD.size, mass.shape[0]
    rows = [whole[size * rank // ranks:size * (rank + 1) // ranks] for whole in (stiffness, mass)]
    matrices = [PETSc.Mat().createAIJ(((part.shape[0], size),) * 2,
                                      csr=(part.indptr, part.indices, part.data)) for part in rows]
    for matrix in matrices:
        matrix.setOption(PETSc.Mat.Option.SYMMETRIC, True)
    solver = SLEPc.EPS().create()
    solver.setOperators(*matrices)
    solver.setProblemType(SLEPc.EPS.ProblemType.GHEP)
    solver.setDimensions(number)
    solver.setTolerances(TOLERANCE)
    solver.setTarget(SHIFT)
    solver.getST().setType("sinvert")
    solver.getST().getKSP().setType("preonly")
    solver.getST().getKSP().getPC().setType("cholesky")
    solver.getST().getKSP().getPC().setFactorSolverType("mumps")
    start = time.perf_counter()
    solver.solve()
    seconds = time.perf_counter() - start
    if rank > 0:
        sys.exit()
    return [solver.getEigenvalue(i).real for i in range(solver.getConverged())], seconds


folder, modes = Path(sys.argv[2]), int(sys.argv[3])
with (folder / "mass.mtx").open() as file:
    rigid = int([file.readline(), file.readline()][1].split()[-1])
squares, taken = {"scipy": by_scipy, "slepc": by_slepc}[sys.argv[1]](
    read(folder / "stiffness.mtx"), read(folder / "mass.mtx"), modes + rigid)
print(json.dumps({"frequencies": list(np.sqrt(sorted(squares)[rigid:][:modes]) / (2 * np.pi)),
                  "seconds": taken}))
