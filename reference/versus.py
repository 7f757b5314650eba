"""Writes versus*.csv: HDR signals, ΔE ITP, two televisions on a PQ frame, and text fringes.

It shares no code with the engine. Needs NumPy and colour-science; run it from this folder.
"""

import colour  # type: ignore[import-not-found]
import numpy as np
from monitor_windows import limiter_share
from phone_power import Floats

D65: list[float] = [0.3127, 0.3290]
FROM_2020: Floats = colour.RGB_COLOURSPACES["ITU-R BT.2020"].matrix_RGB_to_XYZ
FROM_SRGB: Floats = colour.normalised_primary_matrix(np.array([[0.64, 0.33], [0.3, 0.6], [0.15, 0.06]]), D65)

# The LG G2's red, green, blue and white, as x, y and nits.
G2: Floats = colour.xyY_to_XYZ([[0.6809, 0.3135, 91.8], [0.2507, 0.6887, 258.5], [0.1481, 0.0543, 27.7], [0.3161, 0.3371, 685.1]]).T
# The Dell AW3225QF's white, by the percentage of the screen.
WINDOWS: Floats = np.array([
    [3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100],
    [1016, 778.1, 469.8, 386.9, 348.5, 323.7, 306.2, 292.3, 280.8, 271.2, 262.1, 251.2],
]).T
QD: Floats = 1016 * colour.normalised_primary_matrix(np.array([[0.700, 0.297], [0.225, 0.735], [0.143, 0.040]]), D65)
# W makes up what R, G and B lack of the G2's white, to a tenth of a nit.
G2_W: Floats = G2[:, 3] / 685.1 * round(685.1 * (1 - 1 / np.linalg.solve(G2[:, :3], G2[:, 3]).max()), 1)

# R, G and B in nits, W, and each emitter's mW. Both idle at 50 W, and the first limits its load to 150 W.
PANELS: dict[str, tuple[Floats, Floats, float]] = {
    "woled-hdr": (G2[:, :3], G2_W, 150_000),
    "qd-oled": (QD, np.zeros(3), 200_000),
}

# As in the code of Zhang and Wandell. Their paper has the other sign for the 0.077.
OPPONENT: Floats = np.array([[0.279, 0.72, -0.107], [-0.449, 0.29, 0.077], [0.086, -0.59, 0.501]])
BLURS: list[list[tuple[float, float]]] = [
    [(0.05, 1.00327), (0.225, 0.114416), (7, -0.117686)],
    [(0.0685, 0.616725), (0.826, 0.383275)],
    [(0.092, 0.567885), (0.6451, 0.432115)],
]
# Each layout's rows of equal cells, within a pixel.
LAYOUTS: dict[str, list[str]] = {
    "rgb-stripe": ["rgb"], "bgr-stripe": ["bgr"], "rwbg": ["rwbg"], "rgwb": ["rgwb"], "triangle": [".gg.", "rrbb"],
}
FINE: int = 12
# A drive counts as too high only beyond the rounding of a colour profile.
SLACK: float = 0.002


def write(name: str, header: str, rows: list[list[object]]) -> None:
    lines = [",".join(f"{it:.7g}" if isinstance(it, float) else str(it) for it in row) for row in rows]
    with open(f"{name}.csv", "w", encoding="utf-8") as out:
        out.write("\n".join([header, *lines, ""]))


def light(signals: Floats, transfer: str) -> Floats:
    """XYZ in nits of 16-bit BT.2020 signals."""
    eotf = colour.models.eotf_BT2100_PQ if transfer == "pq" else colour.models.eotf_BT2100_HLG
    return np.asarray(eotf(signals / 65535) @ FROM_2020.T)


def delta_e_itp(first: Floats, second: Floats) -> Floats:
    places = [colour.RGB_to_ICtCp(it @ np.linalg.inv(FROM_2020).T, method="ITU-R BT.2100-2 PQ") for it in (first, second)]
    return np.asarray(colour.difference.delta_E_ITP(*places))


def frame() -> Floats:
    """640 by 480 PQ signals, nearly all different, up to 1,200 nits."""
    y, x = np.mgrid[:480, :640]
    return np.stack([50_000 - 31 * x - 23 * y, 16_000 + 52 * x, 12_000 + 70 * y + 5 * x], -1).reshape(-1, 3).astype(float)


def on_panel(wanted: Floats, panel: str, beyond: str) -> list[object]:
    rgb, own, emitter_mw = PANELS[panel]
    a, emitters, white = np.linalg.solve(rgb, own), np.column_stack([rgb, own]), own.any()

    def kodak(c: Floats) -> Floats:
        w = np.minimum((c / a).min(1, keepdims=True), 1) if white else np.zeros((len(c), 1))
        return np.hstack([c - a * w, w])

    def dimmed(c: Floats) -> Floats:
        low, high = np.zeros((len(c), 1)), np.ones((len(c), 1))
        for _ in range(40):
            middle = (low + high) / 2
            fits = kodak(c * middle).max(1, keepdims=True) <= 1
            low, high = np.where(fits, middle, low), np.where(fits, high, middle)
        return kodak(c * low)

    c = np.maximum(wanted @ np.linalg.inv(rgb).T, 0)
    asked, drives = kodak(c), dimmed(c)
    peak = asked[:, :3].max(1, keepdims=True)
    if beyond == "dilute" and white:
        kept = asked[:, :3] / np.maximum(peak, 1)
        diluted = np.column_stack([kept, np.minimum(asked[:, 3] + (asked[:, :3] - kept) @ rgb[1] / own[1], 1)])
        drives = np.where((diluted @ emitters[1] > drives @ emitters[1])[:, None], diluted, drives)
    load_mw = emitter_mw * drives.sum(1).mean()
    share = min(1, 150_000 / load_mw) if white else float(limiter_share(WINDOWS, 100 * np.minimum(c.max(1), 1).mean()))
    shown = drives @ emitters.T * share
    brightest = dimmed(np.vstack([np.linalg.solve(rgb, colour.xy_to_XYZ(D65)) * 400, np.eye(3)]) * 10) @ emitters[1]
    error = np.percentile(delta_e_itp(shown, wanted), 95)
    return [panel, beyond, 50_000 + load_mw * share, shown[:, 1].mean(), 100 * (peak > 1 + SLACK).mean(), error, *brightest]


def strokes() -> Floats:
    """Ink on 48 by 20 pixels: upright strokes, slanted ones and a bar, at every phase."""
    y, x = np.mgrid[: 20 * FINE, : 48 * FINE]
    slanted = x + np.where(x > 300, y // 3, 0)
    return np.asarray((y >= 50) & (y < 170) & ((slanted % 53 < 15) | ((y // 14 == 7) & (x % 159 < 60))), float)


def seen(xyz: Floats, samples_a_degree: float) -> Floats:
    """a* and b* in S-CIELAB, of a picture that repeats."""
    squares = np.add.outer(*[np.fft.fftfreq(side, 1 / samples_a_degree) ** 2 for side in xyz.shape[:2]])
    sigma = 1 / np.sqrt(8 * np.log(2))
    gains = [sum(weight * np.exp(-2 * (np.pi * sigma * width) ** 2 * squares) for width, weight in it) for it in BLURS]
    blurred = np.fft.ifft2(np.fft.fft2(xyz @ OPPONENT.T, axes=(0, 1)) * np.stack(gains, -1), axes=(0, 1)).real
    return np.asarray(colour.XYZ_to_Lab(blurred @ np.linalg.inv(OPPONENT).T, D65)[..., 1:])


def fringe(ink: Floats, rendering: str, layout: str, ppi: int, rotated: int) -> float:
    sharp, third = 1 - ink, {"grey": 0, "rgb": 1, "bgr": -1}[rendering] * FINE // 3
    rows, columns = (side // FINE for side in ink.shape)
    pixels = np.stack([np.roll(sharp, it, 1).reshape(rows, FINE, columns, FINE).mean((1, 3)) for it in (third, 0, -third)])
    white = pixels.min(0) * ("w" in LAYOUTS[layout][0])
    cells = np.array([list(row) for row in LAYOUTS[layout]])
    cells = np.rot90(cells, -rotated)
    cells = cells.repeat(FINE // cells.shape[0], 0).repeat(FINE // cells.shape[1], 1)
    lit = [np.kron(drive, (cells == name) / max((cells == name).mean(), 1e-9)) for name, drive in zip("rgbw", [*(pixels - white), white], strict=True)]
    samples_a_degree = FINE * ppi * 60 / 2.54 * np.tan(np.radians(1))
    pictures = [np.stack(lit[:3], -1) + lit[3][..., None], np.stack([sharp] * 3, -1)]
    own, ideal = (seen(it @ FROM_SRGB.T, samples_a_degree) for it in pictures)
    return float(np.percentile(np.linalg.norm(own - ideal, axis=-1), 99))


def main() -> None:
    random = np.random.default_rng(19)
    signals = np.vstack([np.eye(3, dtype=int) * 65535, [[65535] * 3, [900] * 3], random.integers(0, 65536, (20, 3))])
    write("versus-signals", "transfer,r,g,b,x,y,z", [[it, *row, *light(row, it)] for it in ("pq", "hlg") for row in signals])
    near = np.clip(signals + random.normal(0, 1, signals.shape) * np.geomspace(30, 9000, len(signals))[:, None], 0, 65535)
    pairs = zip(light(signals, "pq"), light(near, "pq"), strict=True)
    write("versus-itp", "x1,y1,z1,x2,y2,z2,delta_e", [[*a, *b, float(delta_e_itp(a, b))] for a, b in pairs])
    wanted = light(frame(), "pq")
    header = "panel,beyond,power_mw,mean_nits,beyond_percent,delta_e_itp_p95,white,red,green,blue"
    write("versus", header, [on_panel(wanted, panel, beyond) for beyond in ("dim", "dilute") for panel in PANELS])
    cases = [(rendering, layout, ppi, 0) for ppi in (110, 220) for rendering in ("grey", "rgb") for layout in LAYOUTS]
    cases += [(rendering, layout, 110, rotated) for rendering, rotated in (("bgr", 0), ("rgb", 1)) for layout in LAYOUTS]
    write("versus-fringes", "rendering,layout,ppi,rotated,fringe", [[*it, fringe(strokes(), *it)] for it in cases])


if __name__ == "__main__":
    main()
