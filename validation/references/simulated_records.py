"""Simulated tests of floors with known modes. Run as a script, it prints simulated-phone.csv."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.signal import lfilter

RATE = 256.0
KINDS = ["heel drop", "hammer", "ambient"]


@dataclass(frozen=True)
class Test:
    frequencies: list[float]
    dampings: list[float]
    motions: Any  # a column for each sensor
    force: Any


def ringing(frequency: float, damping: float, force: Any, rate: float) -> Any:
    """The acceleration of a unit mass under a train of impulses, between the impulses."""
    pole = 2 * np.pi * frequency * (-damping + 1j * np.sqrt(1 - damping**2))
    state = lfilter([1 / rate], [1, -np.exp(pole / rate)], force)
    return (pole**2 * state).imag / pole.imag


def random_test(kind: str, seed: int) -> Test:
    """Four modes from 5 to 30 Hz up, the second often close to the first; four noisy sensors."""
    dice = np.random.default_rng([KINDS.index(kind), seed])
    second = dice.uniform(1.05, 1.12) if seed % 2 else dice.uniform(1.2, 1.5)
    frequencies = np.cumprod([5 * 6**dice.random(), second, *dice.uniform(1.2, 1.5, 2)])
    dampings = dice.uniform(0.01, 0.05, 4)
    shapes = dice.uniform(0.4, 1, (4, 4)) * np.vstack([np.ones(4), dice.choice([-1, 1], (3, 4))])
    force = np.zeros(int(RATE * (600 if kind == "ambient" else 9)))
    width = 1 if kind == "hammer" else int(RATE * min(0.04, 0.5 / frequencies[0]))
    force[int(RATE):int(RATE) + width] = 1000 * np.sin(np.pi * (np.arange(width) + 0.5) / width)
    motions = np.zeros((len(force), 4))
    for frequency, damping, shape in zip(frequencies, dampings, shapes):
        load = dice.normal(size=len(force)) if kind == "ambient" else force
        motions += np.outer(ringing(frequency, damping, load, RATE), shape)
    motions += dice.uniform(0.005, 0.03) * motions.max() * dice.normal(size=motions.shape)
    return Test(list(frequencies), list(dampings), motions, force)


def phone_record() -> str:
    """Three heel drops as a phone would log them: with gravity, noise, and uneven times."""
    dice, fine = np.random.default_rng(1), 4000.0
    force = np.zeros(int(13 * fine))
    for start, size in [(1.0, 1.0), (5.1, 0.8), (8.9, 1.1)]:
        force[int(start * fine):][:200] = 2000 * size * np.linspace(1, 0, 200)
    motion = (ringing(8.70, 0.025, force, fine) / 2000 + ringing(11.90, 0.03, force, fine) / 5000)
    times = np.arange(1290) / 100 + dice.uniform(0, 0.002, 1290)
    x, y, z = 0.01 * dice.normal(size=(3, len(times))) + [[0.05], [-0.08], [9.81]]
    z += np.interp(times, np.arange(len(force)) / fine, motion)
    return "\n".join([
        "# Simulated and not measured: modes of 8.70 Hz at 2.5 % and of 11.90 Hz at 3 %",
        '"Time (s)",' + ",".join(f'"Acceleration {axis} (m/s^2)"' for axis in "xyz"),
        *(f"{row[0]:.5f},{row[1]:.3f},{row[2]:.3f},{row[3]:.3f}" for row in zip(times, x, y, z))])


if __name__ == "__main__":
    print(phone_record())
