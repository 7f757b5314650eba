"""Writes the summary of a Dell AW3225QF's coloured windows, as its table of white windows predicts them.

It shares no code with the engine. Needs NumPy and the public readings; run it from this folder.
"""

import numpy as np
from phone_power import Floats

FOLDER: str = "../../shared/measurements"
# The preset's assumed primaries, and D65.
CORNERS: Floats = np.array([[0.700, 0.297], [0.225, 0.735], [0.143, 0.040], [0.3127, 0.3290]])
GROUPS: int = 20


def limiter_share(windows: Floats, percent: Floats) -> Floats:
    return np.asarray(np.exp(np.interp(np.log(percent), *np.log(windows).T)) / windows[0, 1])


def main() -> None:
    windows, colours = (np.loadtxt(f"{FOLDER}/aw3225qf-{it}.csv", delimiter=",", skiprows=1) for it in ("windows", "colours"))
    xyz = np.vstack([CORNERS.T, 1 - CORNERS.sum(1)]) / CORNERS[:, 1]
    to_xyz = xyz[:, :3] * np.linalg.solve(xyz[:, :3], xyz[:, 3]) * windows[0, 1]
    asked, measured = colours[:, 1:4], colours[:, 4]
    load = np.minimum(np.linalg.solve(to_xyz, asked.T).max(0), 1)
    predicted = asked[:, 1] * limiter_share(windows, colours[:, 0] * load)
    errors = 100 * abs(predicted / measured - 1)
    groups = np.array_split(np.argsort(predicted), GROUPS)
    rows = [f"{len(it)},{measured[it].mean():.2f},{predicted[it].mean():.2f},{errors[it].mean():.2f}" for it in groups]
    with open("../crates/versus/data/monitor-window-groups.csv", "w", encoding="utf-8") as out:
        out.write("\n".join(["windows,measured_nits,predicted_nits,error_percent", *rows, ""]))


if __name__ == "__main__":
    main()
