"""Times NumPy and colour-science on an image's distinct colours: Canon's rule on the microdisplay.

It prints JSON with the figures, so that the benchmark can tell that both sides did the same work.
"""

import json
import sys
import time

import colour  # type: ignore[import-not-found]
import numpy as np
from numpy.typing import NDArray
from PIL import Image  # type: ignore[import-not-found]
from tuned_weights import GAMMA, TOLERANCE, Floats, microoled, uv


def distinct_colours(path: str) -> tuple[Floats, NDArray[np.int64]]:
    pixels = np.asarray(Image.open(path).convert("RGB")).reshape(-1, 3).astype(np.int64)
    packed, counts = np.unique(pixels[:, 0] << 16 | pixels[:, 1] << 8 | pixels[:, 2], return_counts=True)
    return np.stack([packed >> 16, packed >> 8 & 255, packed & 255], axis=1) / 255, counts


def figures(codes: Floats, counts: NDArray[np.int64]) -> dict[str, float]:
    panel, wanted = microoled(), codes**GAMMA
    white = wanted.min(axis=1, keepdims=True)
    levels = np.round(255 * np.hstack([wanted - white, white]) ** (1 / GAMMA))
    light, reference = (levels / 255) ** GAMMA @ panel, wanted @ panel[:3]
    gain = (counts @ light[:, 1]) / (counts @ reference[:, 1])
    lit = reference[:, 1] >= 0.005
    shifts = np.linalg.norm(uv(light[lit]) - uv(reference[lit]), axis=1)
    order = np.argsort(shifts)
    rank = np.searchsorted(np.cumsum(counts[lit][order]), 0.95 * counts[lit].sum())
    illuminant = colour.XYZ_to_xy(panel[:3].sum(axis=0))
    labs = [colour.XYZ_to_Lab(side, illuminant) for side in (reference, light / gain)]
    return {
        "luminance_gain": float(gain),
        "delta_uv_mean": float(np.average(shifts, weights=counts[lit])),
        "delta_uv_p95": float(shifts[order[rank]]),
        "within_tolerance_percent": float(100 * np.average(shifts <= TOLERANCE, weights=counts[lit])),
        "delta_e2000_mean": float(np.average(colour.delta_E(labs[0], labs[1]), weights=counts)),
    }


def main() -> None:
    codes, counts = distinct_colours(sys.argv[1])
    seconds = []
    for _ in range(5):
        start = time.perf_counter()
        found = figures(codes, counts)
        seconds.append(time.perf_counter() - start)
    print(json.dumps({"seconds": float(np.median(seconds)), "figures": found}))


if __name__ == "__main__":
    main()
