"""Writes what-if.csv and look-alikes.csv: each change on the measured phone, pixel by pixel.

It shares no code with the engine. Needs NumPy, Pillow and colour-science; run it from this folder.
"""

import colorsys

import colour  # type: ignore[import-not-found]
import numpy as np
from numpy.typing import NDArray
from phone_power import GAMMA, PRESET, Floats
from PIL import Image  # type: ignore[import-not-found]

Codes = NDArray[np.int64]

BRIGHTNESS: float = 0.22
BATTERY_MWH: float = 17_000.0
REST_MW: float = 1200.0

OPTIONS: list[str] = [
    "true-black",
    "true-black=60",
    "recolour=e0643c:3c64e0",
    "dim=70",
    "dim=35@100,50,300,250",
    "warm=3400",
    "warm=1500",
    "dark",
    "dark+dim=50@0,0,200,200+dim=50@100,100,900,900+true-black",
]

LOOK_ALIKES: list[tuple[str, float]] = [
    ("2563eb", 2), ("8ab4f8", 2), ("ffffff", 2), ("121212", 2), ("ff0000", 1), ("808080", 0.5), ("0000ff", 5),
]

SRGB = colour.RGB_COLOURSPACES["sRGB"]
TO_XYZ: Floats = colour.normalised_primary_matrix(SRGB.primaries, SRGB.whitepoint)


def parsed(digits: str) -> Codes:
    return np.array(list(bytes.fromhex(digits)))


def rounded(codes: Floats) -> Codes:
    return np.floor(codes.clip(0, 255) + 0.5).astype(np.int64)


def scaled(codes: Codes, gains: Floats | float) -> Codes:
    return rounded(255 * colour.cctf_encoding(colour.cctf_decoding(codes / 255) * gains))


def planckian(kelvin: float) -> Floats:
    observer = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"]
    light = colour.sd_blackbody(kelvin, observer.shape).values @ observer.values
    rgb = np.linalg.solve(TO_XYZ, light)
    return np.asarray((rgb / rgb.max()).clip(0))


def inverted(codes: Codes) -> Codes:
    distinct, places = np.unique(codes.reshape(-1, 3), axis=0, return_inverse=True)
    hls = [colorsys.rgb_to_hls(*it) for it in distinct / 255]
    flipped = np.array([colorsys.hls_to_rgb(hue, 1 - lightness, saturation) for hue, lightness, saturation in hls])
    return rounded(255 * flipped)[places.ravel()].reshape(codes.shape)


def changed(codes: Codes, change: str) -> Codes:
    name, _, value = change.partition("=")
    if name == "true-black":
        return np.where(codes.max(axis=2, keepdims=True) <= int(value or 24), 0, codes)
    if name == "recolour":
        old, new = (parsed(it) for it in value.split(":"))
        nearness = (24 - np.abs(codes - old).max(axis=2, keepdims=True)).clip(0)
        return rounded(codes + (new - old) * nearness / 24)
    if name == "dim":
        percent, _, region = value.partition("@")
        x, y, width, height = (int(it) for it in (region or "0,0,65535,65535").split(","))
        result = codes.copy()
        result[y : y + height, x : x + width] = scaled(codes[y : y + height, x : x + width], float(percent) / 100)
        return result
    return scaled(codes, planckian(float(value))) if name == "warm" else inverted(codes)


def emitters_mw(codes: Codes) -> Floats:
    return np.asarray((codes / 255) ** GAMMA @ PRESET[1:])


def delta_e(before: Codes, after: Codes) -> Floats:
    labs = [colour.XYZ_to_Lab(colour.cctf_decoding(it / 255) @ TO_XYZ.T, SRGB.whitepoint) for it in (before, after)]
    return np.asarray(colour.delta_E(labs[0], labs[1], method="CIE 2000"))


def look_alike(wanted: Codes, distance: float) -> Codes:
    """Tries all 2^24 colours."""
    plane = np.stack(np.meshgrid([0], range(256), range(256), indexing="ij"), axis=-1).reshape(-1, 3)
    planes = (plane + np.array([red, 0, 0]) for red in range(256))
    near = np.vstack([it[delta_e(wanted, it) <= distance] for it in planes])
    return np.asarray(near[emitters_mw(near).argmin()])


def main() -> None:
    with open("what-if.csv", "w", encoding="utf-8") as out:
        out.write("image,option,display_mw,minutes,delta_e2000_p95,changed_delta_e2000_p95\n")
        before = np.asarray(Image.open("../web/samples/astronaut.png").convert("RGB")).astype(np.int64)
        for option in OPTIONS:
            after = before
            for change in option.split("+"):
                after = changed(after, change)
            display = PRESET[0] + BRIGHTNESS * emitters_mw(after).mean()
            differences = delta_e(before, after)
            p95s = [np.percentile(it, 95) for it in (differences, differences[(before != after).any(axis=2)])]
            numbers = [display, 60 * BATTERY_MWH / (display + REST_MW), *p95s]
            out.write(f'astronaut.png,"{option}",{",".join(f"{it:.7g}" for it in numbers)}\n')
    with open("look-alikes.csv", "w", encoding="utf-8") as out:
        out.write("colour,distance,cheapest\n")
        for digits, distance in LOOK_ALIKES:
            cheapest = bytes(look_alike(parsed(digits), distance).tolist()).hex()
            out.write(f"{digits},{distance},{cheapest}\n")


if __name__ == "__main__":
    main()
