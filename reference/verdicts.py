"""Writes verdicts.csv: the 95th percentile of CIEDE2000 over every pixel, and the verdict from it.

It shares no code with the engine. Needs NumPy, Pillow and colour-science; run it from this folder.
"""

import functools
import itertools

import colour  # type: ignore[import-not-found]
import numpy as np
from numpy.typing import NDArray
from PIL import Image  # type: ignore[import-not-found]
from tuned_weights import GAMMA, TOLERANCE, Floats, colours, microoled, uv

PANEL: Floats = microoled()
LEVELS: int = 4

# Can's weights for the adder, by a colour's bands in rising order.
PUBLISHED: dict[str, int] = {
    **dict.fromkeys(["AAA", "BBB", "CCC", "DDD"], 243),
    "AAB": 166, "AAC": 179, "AAD": 192, "BBC": 204, "BBD": 217, "CCD": 230,
    "ABB": 179, "ACC": 192, "BCC": 204, "ADD": 217, "BDD": 230, "CDD": 243,
    "ABC": 179, "ABD": 192, "ACD": 204, "BCD": 217,
}

CASES: list[str] = [
    "converter=ce-rrc&weights=tuned",
    "converter=ce-rrc&weights=published",
    "converter=canon",
    "converter=kodak",
    "converter=kodak&bits=5",
    "converter=kodak&bits=4",
]


def subtracted(wanted: Floats, weight: Floats | float) -> Floats:
    white = wanted.min(axis=1, keepdims=True) * weight / 255
    return np.hstack([wanted - white, white])


def tuned(codes: Floats) -> int:
    """The largest weight that keeps every lit one of these colours within the tolerance."""
    wanted = codes**GAMMA
    wanted = wanted[(wanted @ PANEL[:3])[:, 1] >= 0.005]

    def shifts(some: Floats, weight: int) -> Floats:
        return np.asarray(np.linalg.norm(uv(subtracted(some, weight) @ PANEL) - uv(some @ PANEL[:3]), axis=1))

    # The colour that refused the last weight usually refuses the next, which saves a pass.
    worst = wanted[:1]
    for weight in range(255, 0, -1):
        if shifts(worst, weight)[0] <= TOLERANCE:
            found = shifts(wanted, weight)
            if found.max() <= TOLERANCE:
                return weight
            worst = wanted[[found.argmax()]]
    return 0


@functools.cache
def weight_of(weights: str, bands: tuple[int, ...], is_grey: bool) -> int:
    if weights == "published":
        return 255 if is_grey else PUBLISHED["".join("ABCD"[band] for band in bands)]
    greys = np.array([[code] * 3 for code in range(256) if code * LEVELS >> 8 == bands[0]]) / 255
    return tuned(greys if is_grey else np.vstack(list(colours(LEVELS, bands))))


def converted(codes: NDArray[np.int64], settings: dict[str, str]) -> Floats:
    wanted = (codes / 255) ** GAMMA
    if settings["converter"] == "kodak":
        match = np.linalg.solve(PANEL[:3].T, PANEL[3])
        white = (wanted / match).min(axis=1, keepdims=True).clip(0, 1)
        return np.hstack([wanted - white * match, white])
    if settings["converter"] == "canon":
        return subtracted(wanted, 255)
    bands, greys = np.sort(codes * LEVELS >> 8, axis=1), codes.min(axis=1) == codes.max(axis=1)
    pairs = zip(bands.tolist(), greys.tolist(), strict=True)
    return subtracted(wanted, np.array([[weight_of(settings["weights"], tuple(it), grey)] for it, grey in pairs]))


def differences(pixels: NDArray[np.int64], case: str) -> Floats:
    settings = dict(pair.split("=") for pair in case.split("&"))
    top = 2 ** int(settings.get("bits", 8)) - 1
    codes, counts = np.unique(pixels, axis=0, return_counts=True)
    drive = converted(codes, settings).clip(0, 1) ** (1 / GAMMA)
    light = (np.floor(drive * top + 0.5) / top) ** GAMMA @ PANEL
    reference = (np.floor(codes / 255 * top + 0.5) / top) ** GAMMA @ PANEL[:3]
    gain = (counts @ light[:, 1]) / (counts @ reference[:, 1])
    white = colour.XYZ_to_xy(PANEL[:3].sum(axis=0))
    labs = [colour.XYZ_to_Lab(side, white) for side in (reference, light / gain)]
    return np.repeat(colour.delta_E(labs[0], labs[1], method="CIE 2000"), counts)


def main() -> None:
    with open("verdicts.csv", "w", encoding="utf-8") as out:
        out.write("image,settings,delta_e2000_p95,shift\n")
        for name, case in itertools.product(["astronaut.png", "coffee.png"], CASES):
            pixels = np.asarray(Image.open(f"../web/samples/{name}").convert("RGB")).reshape(-1, 3)
            p95 = np.percentile(differences(pixels.astype(np.int64), case), 95)
            shift = "invisible" if p95 <= 1 else "slight" if p95 <= 3 else "visible"
            out.write(f"{name},{case},{p95:.6g},{shift}\n")


if __name__ == "__main__":
    main()
