"""Summarises the phone's readings for the page's evidence, in crates/whatif/data.

It shares no code with the engine. Needs NumPy and ../../shared/measurements; run it from this folder.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Idle, red, green and blue, in milliwatts.
PRESET: Floats = np.array([149.0, 254.0, 365.0, 698.0])
GAMMA: float = 2.2
FOLDS: int = 5
GROUP_WIDTH_MW: float = 50.0
LEAST_IN_GROUP: int = 10


def held_out(terms: Floats, measured: Floats) -> Floats:
    """Each reading's prediction by a fit, for relative error, that did not see it."""
    predicted = np.zeros_like(measured)
    for fold in range(FOLDS):
        unseen = np.arange(len(measured)) % FOLDS == fold
        weighted = terms[~unseen] / measured[~unseen, None]
        fitted = np.linalg.lstsq(weighted, np.ones(len(weighted)), rcond=None)[0]
        predicted[unseen] = terms[unseen] @ fitted
    return predicted


def groups(predicted: Floats) -> list[list[int]]:
    """Readings by rising prediction. A group closes once it is wide and full enough."""
    found: list[list[int]] = [[]]
    for index in np.argsort(predicted, kind="stable").tolist():
        last = found[-1]
        if len(last) >= LEAST_IN_GROUP and predicted[index] - predicted[last[0]] > GROUP_WIDTH_MW:
            found.append([])
        found[-1].append(index)
    return found


def main() -> None:
    rows = np.loadtxt("../../shared/measurements/phone-power.csv", delimiter=",", skiprows=1)
    lights, measured = (rows[:, :3] / 255) ** GAMMA * rows[:, 3:4] / 100, rows[:, 4]
    terms = np.hstack([np.ones((len(rows), 1)), lights])
    predicted = terms @ PRESET
    with open("../crates/whatif/data/phone-power-groups.csv", "w", encoding="utf-8") as out:
        out.write("readings,predicted_mw,measured_mw,least_ratio,largest_ratio\n")
        for group in groups(predicted):
            ratios = measured[group] / predicted[group]
            means = f"{predicted[group].mean():.1f},{measured[group].mean():.1f}"
            out.write(f"{len(group)},{means},{ratios.min():.3f},{ratios.max():.3f}\n")
    errors = 100 * np.abs(predicted / measured - 1)
    unseen = 100 * np.abs(held_out(terms, measured) / measured - 1)
    with open("../crates/whatif/data/phone-power-errors.csv", "w", encoding="utf-8") as out:
        out.write("readings,held_out_percent,p95_percent,worst_percent\n")
        out.write(f"{len(rows)},{unseen.mean():.2f},{np.percentile(errors, 95):.2f},{errors.max():.2f}\n")


if __name__ == "__main__":
    main()
