"""Writes tuned-weights.csv by brute force: every weight against every colour of a few groups.

It shares no code or algebra with the Rust tuner. Needs NumPy; run it from this folder.
"""

import itertools
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
GAMMA: float = 2.2
TOLERANCE: float = 0.01


def xyz(x: float, y: float) -> Floats:
    return np.array([x / y, 1.0, (1.0 - x - y) / y])


def microoled() -> Floats:
    corners = np.array([xyz(0.594, 0.325), xyz(0.322, 0.470), xyz(0.194, 0.194)])
    luminances = np.linalg.solve(corners.T, xyz(0.365, 0.322))
    return np.vstack([corners * luminances[:, None], xyz(0.355, 0.329) * 4 / 3])


def uv(light: Floats) -> Floats:
    return light[:, :2] * [4, 9] / (light @ [1, 15, 3])[:, None]


def colours(levels: int, bands: tuple[int, ...]) -> Iterator[Floats]:
    for order in set(itertools.permutations(bands)):
        axes = [[code for code in range(256) if code * levels >> 8 == band] for band in order]
        box = np.array(list(itertools.product(*axes))) / 255
        yield box[box.min(axis=1) != box.max(axis=1)]


def largest_weight(domain: str, levels: int, bands: tuple[int, ...]) -> int:
    panel = microoled()
    codes = np.vstack(list(colours(levels, bands)))
    codes = codes[(codes**GAMMA @ panel[:3])[:, 1] >= 0.005]
    reference = uv(codes**GAMMA @ panel[:3])
    c = codes**GAMMA if domain == "linear" else codes
    for weight in range(255, 0, -1):
        white = c.min(axis=1, keepdims=True) * weight / 255
        mix = np.hstack([c - white, white]).clip(0, 1)
        light = (mix if domain == "linear" else mix**GAMMA) @ panel
        if (np.linalg.norm(uv(light) - reference, axis=1) <= TOLERANCE).all():
            return weight
    return 0


def main() -> None:
    groups = [(4, (1, 1, 2)), (4, (3, 3, 3)), (7, (0, 2, 5)), (16, (1, 1, 2)), (16, (9, 12, 15))]
    with open("tuned-weights.csv", "w", encoding="utf-8") as out:
        out.write("domain,levels,band_low,band_mid,band_high,adder_weight\n")
        for domain, (levels, bands) in itertools.product(["linear", "code"], groups):
            cells = [domain, levels, *bands, largest_weight(domain, levels, bands)]
            out.write(",".join(map(str, cells)) + "\n")


if __name__ == "__main__":
    main()
