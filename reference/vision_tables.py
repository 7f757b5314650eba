"""Writes the product's tables of the eye in crates/color/data, and vision.csv, which its figures are held to.

It shares no code with the engine. Needs NumPy and colour-science; run it from this folder.
"""

from pathlib import Path

import colour  # type: ignore[import-not-found]
import numpy as np

DATA = Path("../crates/color/data")
CONES = colour.MSDS_CMFS["Stockman & Sharpe 2 Degree Cone Fundamentals"]
MATCHES = colour.MSDS_CMFS["Wright & Guild 1931 2 Degree RGB CMFs"]
KINDS = {"protan": "Protanomaly", "deutan": "Deuteranomaly", "tritan": "Tritanomaly"}


def write(path: Path, head: str, rows: list[list[object]]) -> None:
    cells = [[it if isinstance(it, str) else f"{it:.6g}" for it in row] for row in rows]
    path.write_text("".join(f"{line}\n" for line in [head, *map(",".join, cells)]))


def lab(light: object) -> object:
    return colour.XYZ_to_Lab(colour.sRGB_to_XYZ(light, apply_cctf_decoding=False))


def light_of(text: str) -> object:
    return colour.cctf_decoding(np.array(list(bytes.fromhex(text))) / 255)


def expected() -> list[list[object]]:
    """A link, with spaces for its commas, the name of a quantity, and its value."""
    rows: list[list[object]] = []
    for nm in (420, 500, 555, 650):
        xyz = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"][nm]
        names = "cones.l cones.m cones.s matching.red matching.green matching.blue matching.x matching.y matching.z"
        values = [*CONES[nm], *MATCHES[nm], *xyz]
        rows += [[f"wavelength={nm}", *pair] for pair in zip(names.split(), values, strict=True)]
    for pair in ("777777 ffffff", "ffe000 ffe060", "2563eb 2f62da"):
        first, second = (lab(light_of(it)) for it in pair.split())
        for name, method in (("delta_e76", "CIE 1976"), ("delta_e2000", "CIE 2000")):
            rows.append([f"colours={pair}", f"cielab.{name}", colour.delta_E(first, second, method)])
    for kind, name in KINDS.items():
        for severity in (50, 100):
            matrix = colour.CVD_MATRICES_MACHADO2010[name][severity / 100]
            seen = [lab(np.clip(matrix @ light_of(it), 0, 1)) for it in ("c83c32", "5a8c32")]
            rows.append([f"deficiency={kind}&severity={severity}", "deficiency.red_green", colour.delta_E(*seen)])
    areas = {}
    for key, name in (("srgb", "sRGB"), ("p3", "Display P3"), ("bt2020", "ITU-R BT.2020")):
        corners = colour.xy_to_Luv_uv(colour.RGB_COLOURSPACES[name].primaries)
        areas[key] = abs(np.linalg.det(corners[1:] - corners[0]))
        rows.append([f"standard={key}", "standard.area_percent", 100 * areas[key] / areas["srgb"]])
    return [*rows, ["grey-code=128", "checkerboard.grey_percent", 100 * colour.cctf_decoding(128 / 255)]]


if __name__ == "__main__":
    write(DATA / "cones.csv", "nm,l,m,s", [[nm, *CONES[nm]] for nm in range(400, 701, 5)])
    write(DATA / "rgb-matches.csv", "nm,r,g,b", [[nm, *MATCHES[nm]] for nm in range(400, 701, 5)])
    matrices = colour.CVD_MATRICES_MACHADO2010
    table = [[kind, 10 * at, *matrices[name][at / 10].flat] for kind, name in KINDS.items() for at in range(11)]
    write(DATA / "deficiencies.csv", "kind,severity,rr,rg,rb,gr,gg,gb,br,bg,bb", table)
    write(Path("vision.csv"), "link,quantity,value", expected())
