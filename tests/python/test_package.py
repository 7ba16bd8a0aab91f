"""The Python package, against the program and against scipy. FLOORFEM is the program's path."""

import ctypes
import json
import os
import pickle
import re
import signal
import subprocess
import sys
import tempfile
import threading
import tomllib
import unittest
from pathlib import Path

import ezdxf
import jsonschema
import meshio
import numpy as np
from scipy.sparse.linalg import eigsh

import floorfem

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
LUND = EXAMPLES / "lund-element.toml"


def program(*words):
    return subprocess.run([os.environ["FLOORFEM"], *map(str, words)], capture_output=True,
                          text=True).stdout


class InScratch(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))


class Package(InScratch):
    def test_results_are_the_programs(self):
        model = floorfem.load(LUND)
        model.set("connectors.screw.k_ser", "20 kN/mm")
        theirs = json.loads(program("solve", LUND, "--json", "--set",
                                    "connectors.screw.k_ser=20 kN/mm"))
        self.assertEqual(model.solve()["plate"]["modes"], theirs["plate"]["modes"])
        self.assertEqual(model.value("connectors.screw.k_ser"), 20e6)
        self.assertEqual(floorfem.new("composite").check()["verdict"], "pass")

    def test_file_text_dict_and_pickle_agree(self):
        text = LUND.read_text()
        models = [floorfem.load(LUND), floorfem.loads(text),
                  floorfem.from_dict(tomllib.loads(text))]
        models.append(pickle.loads(pickle.dumps(models[0])))
        for model in models:
            model.set("analysis.models", ["hand"])
        self.assertEqual(len({model.solve().text for model in models}), 1)

    def test_every_command(self):
        lund, modes = floorfem.load(LUND), EXAMPLES / "lund-modes-bare.csv"
        lund.set("analysis.models", "beam")
        results = [
            lund.solve(scatter={"materials.glulam.E": 0.1}, samples=20),
            lund.response(footfall=True), lund.compare(modes), floorfem.catalogue("C24"),
            lund.sweep({"span": ["6 m", "7 m"]}, only="results"), floorfem.validate("pagano"),
            lund.calibrate(EXAMPLES / "lund-deflections.csv", fit="connectors.screw.k_ser"),
            floorfem.load(EXAMPLES / "bending-test.toml").push(),
            floorfem.load(EXAMPLES / "unpropped.toml").creep(),
            floorfem.identify(EXAMPLES / "simulated-phone.csv")]
        listed = set(re.findall(r"^  ([a-z]+)  ", program("--help"), re.MULTILINE))
        self.assertEqual({result["command"] for result in results if result.ok},
                         listed - {"new", "check", "schema", "serve"})
        self.assertEqual(len(results[4]["rows"]), 2)

    def test_faults_have_key_and_line(self):
        with self.assertRaises(floorfem.InputError) as raised:
            floorfem.loads(LUND.read_text() + '\n[project]\nauthr = "x"\n').solve()
        self.assertEqual(raised.exception.key, "project.authr")
        self.assertEqual(raised.exception.line, len(LUND.read_text().splitlines()) + 3)
        model = floorfem.new("composite")
        model.set("connectors.screw.k_ser", "35 N/mm")
        with self.assertWarns(floorfem.ModelWarning):
            model.solve()

    def test_arrays_and_matrices(self):
        model = floorfem.load(LUND)
        result, matrices = model.solve(), model.matrices()
        squares, shapes = eigsh(matrices.K, matrices.rigid_motions + 1, matrices.M, sigma=-10)
        self.assertAlmostEqual(np.sqrt(squares[-1]) / (2 * np.pi),
                               result["plate"]["modes"][0]["frequency"], 6)
        free = matrices.vertical_equation >= 0
        np.testing.assert_allclose(abs(shapes[matrices.vertical_equation[free], -1]),
                                   abs(result.plate.mode_deflections[0, free]), atol=1e-8)
        self.assertEqual(result.plate.mode_shapes.shape, (10, len(result.plate.points), 3))
        self.assertAlmostEqual(result.plate.deflections["gravel"].max(),
                               result["plate"]["cases"]["gravel"]["max_deflection"], 6)

    def test_meshio_reads_what_is_written_for_it(self):
        program("solve", LUND, "--meshio", "--out", self.folder)
        read, made = meshio.read(self.folder / "plate.vtu"), floorfem.load(LUND).solve().to_meshio()
        np.testing.assert_array_equal(read.points, made.points)
        np.testing.assert_array_equal(read.point_data["mode_01"], made.point_data["mode_01"])
        np.testing.assert_array_equal(read.cells_dict["quad9"], made.cells_dict["quad9"])
        walked = floorfem.load(LUND).response(footfall=True, meshio=True, out=self.folder)
        np.testing.assert_array_equal(
            meshio.read(self.folder / "footfall.vtu").point_data["response_factor"].ravel(),
            walked.plate.fields["response_factor"])

    def test_a_notebook_shows_markup_as_text(self):
        model = floorfem.new("slab")
        model.set("title", "<img src=x>")
        self.assertIn("&lt;img src=x&gt;", model.solve()._repr_html_())

    def test_ctrl_c_from_another_thread_stops_the_work(self):
        """That thread can run only if the GIL is released. The sweep would take an hour."""
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        with self.assertRaises(KeyboardInterrupt):
            floorfem.new("composite").sweep({"span": "4 m:9 m:1 mm"})

    def test_the_hosts_blas_keeps_its_threads(self):
        blas = ctypes.CDLL("libopenblas.so.0")
        blas.openblas_set_num_threads(2)
        before = dict(os.environ)
        floorfem.load(LUND).solve()
        self.assertEqual((blas.openblas_get_num_threads(), dict(os.environ)), (2, before))

    def test_the_schema_takes_every_model_and_refuses_a_slip(self):
        validator = jsonschema.Draft7Validator(floorfem.schema())
        for path in [*EXAMPLES.rglob("*.toml"), *(ROOT / "validation/models").rglob("*.toml")]:
            faults = [fault.message for fault in
                      validator.iter_errors(tomllib.loads(path.read_text()))]
            self.assertEqual(faults, [], path)
        self.assertFalse(validator.is_valid({"panel": [{"layers": [{"thicknes": "1 m"}]}]}))


class Examples(InScratch):
    def run_example(self, name, *words):
        return subprocess.run([sys.executable, EXAMPLES / "python" / name, *words], check=True,
                              cwd=self.folder, stdout=subprocess.PIPE, text=True).stdout

    def test_parameter_study(self):
        self.run_example("parameter_study.py")
        self.assertTrue((self.folder / "frequency.png").read_bytes().startswith(b"\x89PNG"))

    def test_the_optimum_passes_and_the_next_size_down_does_not(self):
        width, height = map(int, re.findall(r"\d+", self.run_example("optimise.py")))
        model = floorfem.new("composite")
        model.set("panel.ribs.width", f"{width} mm")
        for size, verdict in [(height, "pass"), (height - 45, "fail")]:
            model.set("panel.ribs.height", f"{size} mm")
            self.assertEqual(model.check()["verdict"], verdict)

    def test_plan_from_dxf(self):
        drawing = ezdxf.new(units=4)
        plan = drawing.modelspace()
        plan.add_lwpolyline([(0, 0), (5000, 0), (5000, 4000), (0, 4000)], close=True,
                            dxfattribs={"layer": "FLOOR"})
        plan.add_lwpolyline([(1000, 1000), (2000, 1000), (2000, 2000), (1000, 2000)], close=True,
                            dxfattribs={"layer": "OPENINGS"})
        for x in (0, 5000):
            plan.add_line((x, 0), (x, 4000), dxfattribs={"layer": "WALLS"})
        drawing.saveas(self.folder / "plan.dxf")
        self.run_example("plan_from_dxf.py", "plan.dxf")
        solved = json.loads((self.folder / "out/result.json").read_text())
        self.assertAlmostEqual(solved["plate"]["mass"], 19 * 0.18 * 420, 3)  # C24 weighs 420 kg/m3


if __name__ == "__main__":
    unittest.main()
