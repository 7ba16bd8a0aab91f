"""Opens the files of `floorfem solve --out` in ParaView, and saves a picture of a warped mode."""

import argparse
import json
import math
import sys
from pathlib import Path

from paraview import simple


def require(holds: bool, what: str) -> None:
    if not holds:
        sys.exit(f"In ParaView, it is not so that {what}")
    print(f"ok: {what}")


def check_animations(directory: Path, frequencies: list[float]) -> None:
    modes = simple.OpenDataFile(str(directory / "modes.pvd"))
    shown = []
    for step in modes.TimestepValues:
        modes.UpdatePipeline(step)
        shown.append(modes.FieldData["frequency"].GetRange()[0])
    require(len(shown) == len(frequencies) and all(map(math.isclose, shown, frequencies)),
            "modes.pvd has a step for each mode, with its frequency")

    cycle = simple.OpenDataFile(str(directory / "cycle.pvd"))
    bounds = set()
    for step in cycle.TimestepValues:
        cycle.UpdatePipeline(step)
        bounds.add(cycle.GetDataInformation().GetBounds())
    require(len(bounds) > 2, "the floor in cycle.pvd moves")
    shown_as = simple.Show(cycle, simple.CreateRenderView())
    require(shown_as.ColorArrayName[1] == "motion", "cycle.pvd opens coloured by its motion")


def save_picture(directory: Path, picture: str, mode: int, caption: str) -> None:
    name = f"mode_{mode:02}"
    plate = simple.OpenDataFile(str(directory / "plate.vtu"))
    plate.UpdatePipeline()
    require(name in plate.PointData.keys(), f"plate.vtu has {name}")
    left, right, front, back, bottom, top = plate.GetDataInformation().GetBounds()
    size = max(right - left, back - front)
    warped = simple.WarpByVector(Input=plate, Vectors=["POINTS", name], ScaleFactor=0.05 * size)

    view = simple.CreateRenderView(ViewSize=[900, 420], UseColorPaletteForBackground=0,
                                   Background=[1, 1, 1], OrientationAxesVisibility=0)
    display = simple.Show(warped, view, Representation="Surface With Edges",
                          EdgeColor=[0.2, 0.2, 0.25], Ambient=0.25)
    simple.ColorBy(display, ("POINTS", name, "Z"))
    simple.GetColorTransferFunction(name).RescaleTransferFunction(-1, 1)
    simple.Show(simple.Text(Text=caption), view, Color=[0.1, 0.1, 0.15], FontSize=18)
    simple.Render(view)

    centre = [(left + right) / 2, (front + back) / 2, (bottom + top) / 2]
    view.CameraFocalPoint = centre
    view.CameraPosition = [c + size * step for c, step in zip(centre, (-0.8, -1.1, 0.5))]
    view.CameraViewUp = [0, 0, 1]
    view.CameraParallelProjection = 1
    view.CameraParallelScale = 0.19 * (right - left + back - front)
    simple.SaveScreenshot(picture, view)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path)
    parser.add_argument("picture")
    parser.add_argument("mode", type=int, nargs="?", default=1)
    arguments = parser.parse_args()

    if not (arguments.directory / "plate.vtu").exists():
        parser.error("the directory needs the files of `floorfem solve --out` with the plate model")
    modes = json.loads((arguments.directory / "result.json").read_bytes())["plate"]["modes"]
    if not 1 <= arguments.mode <= len(modes):
        parser.error(f"the mode must be from 1 to {len(modes)}")
    check_animations(arguments.directory, [mode["frequency"] for mode in modes])
    chosen = modes[arguments.mode - 1]
    caption = f"Mode {arguments.mode}, {chosen['frequency']:.2f} Hz: {chosen['description']}"
    save_picture(arguments.directory, arguments.picture, arguments.mode, caption)


if __name__ == "__main__":
    main()
