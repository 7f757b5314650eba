"""Writes pmoled-one-bit.csv: the light of each row of a one-bit column, from a run of the whole column in ngspice.

The drives are the input: conventional driving, and the ticks that SQC chooses. Run it from this folder.
"""

import re
import subprocess

LIT: str = "1111111101010101110011001110111000100100111110000001101101110100"
SQC_TICKS: str = "3222222204040403220032003220322000400400322220000003203203220400"
ROW_US: float = 170.0
DRIVING_US: float = 155.0
TICK_US: float = DRIVING_US / 4


def pulses(spans: list[tuple[float, float]]) -> str:
    """A source that is 1 for each start and length, with edges of 2 ns."""
    edges = (f"+ {at + 0.001}u 0 {at + 0.003}u 1 {at + time - 0.002}u 1 {at + time}u 0" for at, time in spans if time)
    return "PWL(0 0\n" + "\n".join(edges) + " )"


def lights(ticks: list[int], light_us: list[float]) -> list[float]:
    """In nC. A row's light lasts for its `light_us`, and the column is held at 2.5 V for the rest."""
    starts = [ROW_US * row for row in range(len(ticks))]
    ends = [start + time for start, time in zip(starts, light_us, strict=True)]
    measures = [f".measure tran q{row} INTEG I(Vlight) FROM={starts[row]}u TO={end + 0.0001}u" for row, end in enumerate(ends)]
    netlist = "\n".join([
        "A one-bit column",
        "Vinject inject 0 " + pulses([(start, TICK_US * count) for start, count in zip(starts, ticks, strict=True)]),
        "Vdrain drain 0 " + pulses([(end, ROW_US - time) for end, time in zip(ends, light_us, strict=True)]),
        "Gsource 0 anode inject 0 330u",
        "Bdrain anode 0 I = V(drain) * (V(anode) - 2.5) / 100",
        f"Ccolumn anode 0 {64 * 78}p IC=2.5",
        "Vlight anode pixel 0",
        "Dpixel pixel 0 oled",
        ".model oled D(IS=4.934n N=17.83 RS=6300)",
        ".options temp=16.96 tnom=16.96 reltol=1e-5",
        f".tran 100n {ROW_US * len(ticks)}u uic",
        *measures,
        ".end",
    ])
    printed = subprocess.run(["ngspice", "-b"], input=netlist, capture_output=True, text=True, check=True).stdout
    return [1e9 * float(it) for it in re.findall(r"^q\d+\s*=\s*(\S+)", printed, re.MULTILINE)]


def main() -> None:
    conventional = [4 * int(it) for it in LIT]
    hands_on = [own == following == "1" for own, following in zip(LIT, LIT[1:] + LIT[0], strict=True)]
    drives = {
        "conventional": (conventional, [TICK_US * it for it in conventional]),
        "sqc-1d": ([int(it) for it in SQC_TICKS], [ROW_US if it else DRIVING_US for it in hands_on]),
    }
    with open("pmoled-one-bit.csv", "w", encoding="utf-8") as out:
        out.write("scheme,level,ticks,light_nc\n")
        for scheme, (ticks, light_us) in drives.items():
            rows = zip(LIT, ticks, lights(ticks, light_us), strict=True)
            out.writelines(f"{scheme},{level},{count},{light:.4f}\n" for level, count, light in rows)


if __name__ == "__main__":
    main()
