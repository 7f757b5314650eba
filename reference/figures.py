"""Writes figures.csv: the numbers of the teaching figures, from their spectra as the manual gives them.

It shares no code with the engine. Needs NumPy, SciPy and colour-science; run it from this folder.
"""

import colour  # type: ignore[import-not-found]
import numpy as np
from phone_power import Floats
from scipy.optimize import linprog  # type: ignore[import-untyped]

NM: Floats = np.arange(380.0, 731.0)
MATCHING: Floats = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"][NM]
WHITE: Floats = colour.xy_to_XYZ([0.3299, 0.3582])

TARGETS: dict[str, list[float]] = {
    "white": [100, 100, 100], "skin": [90, 60, 45], "sky": [35, 70, 100], "orange": [100, 35, 5], "red": [100, 0, 0],
}
PAIRS: dict[str, list[list[int]]] = {
    "greys": [[128] * 3, [160] * 3],
    "dark": [[4, 3, 3], [3, 3, 4]],
    "reds": [[255, 0, 0], [255, 20, 0]],
    "tint": [[240] * 3, [237, 242, 237]],
    "hues": [[200, 120, 60], [190, 135, 50]],
}
SUNSET: list[float] = [10, 14, 19, 24, 30, 37, 44, 52, 60, 68, 75, 82, 88, 93, 97, 100]


def bell(peak: float, width: float) -> Floats:
    return np.asarray(0.5 ** ((2 * (NM - peak) / width) ** 2))


def edge(past: Floats) -> Floats:
    return np.asarray(0.5 + 0.5 * np.tanh(past / 20))


def uv(light: Floats) -> Floats:
    return np.asarray(colour.xy_to_Luv_uv(colour.XYZ_to_xy(light)))


def big_pixel() -> dict[str, float]:
    bells = np.array([bell(612, 80), bell(535, 80), bell(460, 45)])
    lamp = np.linalg.solve((bells @ MATCHING).T, WHITE) @ bells
    windows = np.array([0.85 * edge(NM - 585), 0.85 * bell(537, 80), 0.85 * bell(455, 80), np.ones_like(NM)])
    full = (windows * lamp) @ MATCHING
    found = {f"absorbed {index}": 100 * (1 - (it * lamp).sum() / lamp.sum()) for index, it in enumerate(windows)}
    for name, drive in TARGETS.items():
        best = linprog(np.full(4, 0.25), A_eq=full.T, b_eq=np.array(drive) @ full[:3], bounds=(0, 100))
        found[f"cheapest {name}"] = best.fun
    return found


def spectra() -> dict[str, float]:
    points = np.arange(400.0, 701.0, 20.0)
    own, flat = (np.interp(NM, points, it, left=0, right=0) @ MATCHING for it in (SUNSET, [100.0] * 16))
    stacked = (edge(NM - 495) * edge(575 - NM)) @ MATCHING / MATCHING[:, 1].sum()
    lights = {"sunset": own / flat[1], "stacked": stacked}
    return {f"{name} {axis}": it[index] for name, it in lights.items() for index, axis in enumerate("XYZ")}


def differences() -> dict[str, float]:
    srgb = colour.RGB_COLOURSPACES["sRGB"]
    matrix = colour.normalised_primary_matrix(srgb.primaries, srgb.whitepoint)
    found: dict[str, float] = {}
    for name, codes in PAIRS.items():
        lights = colour.models.eotf_sRGB(np.array(codes) / 255) @ matrix.T
        found[f"uv {name}"] = float(np.linalg.norm(uv(lights[0]) - uv(lights[1])))
        found[f"e2000 {name}"] = colour.delta_E(*colour.XYZ_to_Lab(lights, srgb.whitepoint), method="CIE 2000")
    return found


if __name__ == "__main__":
    rows = [f"{name},{value:.8f}\n" for name, value in (big_pixel() | spectra() | differences()).items()]
    with open("figures.csv", "w", encoding="utf-8") as file:
        file.writelines(["name,value\n", *rows])
