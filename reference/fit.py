"""Writes fit.csv, and the made-up readings that it is fitted to, with SciPy's least squares.

It shares no code with the engine. Needs NumPy and SciPy; run it from this folder.
"""

import numpy as np
from phone_power import Floats
from scipy.optimize import nnls  # type: ignore[import-untyped]

READINGS: str = "../crates/scenario/tests/fixtures/readings-v1.csv"
# Idle, R, G, B and W in mW. Green draws nothing, so that noise asks for a negative term.
TRUE: Floats = np.array([120.0, 300.0, 0.0, 520.0, 410.0])


def terms(rows: Floats, gamma: float) -> Floats:
    return np.hstack([np.ones((len(rows), 1)), (rows[:, :4] / 255) ** gamma * rows[:, 4:5] / 100])


def fit(rows: Floats) -> tuple[float, Floats]:
    """The gamma, to two decimals, and the factors with the least relative error."""
    def solved(gamma: float) -> tuple[float, float, Floats]:
        factors, misfit = nnls(terms(rows, gamma) / rows[:, 5:6], np.ones(len(rows)))
        return misfit, gamma, factors

    return min((solved(it / 100) for it in range(50, 400)), key=lambda it: it[0])[1:]


def main() -> None:
    random = np.random.default_rng(2)
    rows = np.hstack([random.integers(0, 256, (24, 4)), random.integers(30, 101, (24, 1))]).astype(float)
    rows = np.hstack([rows, (terms(rows, 1.6) @ TRUE * random.normal(1, 0.01, 24)).round(1)[:, None]])
    header = "# subpixel-lab-readings version 1\nr,g,b,w,brightness,power_mw"
    np.savetxt(READINGS, rows, "%g", ",", header=header, comments="")
    unseen = [fit(np.delete(rows, at, 0)) for at in range(len(rows))]
    predicted = np.array([(terms(rows, gamma) @ factors)[at] for at, (gamma, factors) in enumerate(unseen)])
    gamma, factors = fit(rows)
    names = ["idle_mw", "red_mw", "green_mw", "blue_mw", "white_mw", "gamma", "held_out_error_percent"]
    values = [*factors, gamma, 100 * np.abs(predicted / rows[:, 5] - 1).mean()]
    with open("fit.csv", "w", encoding="utf-8") as out:
        out.write("name,value\n" + "".join(f"{name},{value:.4f}\n" for name, value in zip(names, values, strict=True)))


if __name__ == "__main__":
    main()
