"""Writes a photograph at 3840 by 2160 for the benchmark: as an 8-bit sRGB PNG, and as a 16-bit PQ one.

Needs NumPy, Pillow and colour-science. Its arguments are the photograph and the two new files.
"""

import struct
import sys
import zlib

import colour  # type: ignore[import-not-found]
import numpy as np
from numpy.typing import NDArray
from PIL import Image  # type: ignore[import-not-found]


def write_png(path: str, samples: NDArray[np.unsignedinteger], tags: list[bytes]) -> None:
    """Pillow writes no 16-bit RGB. Both files get the same filter and compression."""
    rows = samples.reshape(len(samples), -1).view(np.uint8)
    filtered = np.insert(np.diff(rows, axis=0, prepend=np.uint8(0)), 0, 2, axis=1)
    header = struct.pack(">4s2I5B", b"IHDR", samples.shape[1], len(samples), 8 * samples.itemsize, 2, 0, 0, 0)
    chunks = [header, *tags, b"IDAT" + zlib.compress(filtered.tobytes()), b"IEND"]
    with open(path, "wb") as out:
        out.write(b"\x89PNG\r\n\x1a\n")
        out.writelines(struct.pack(">I", len(it) - 4) + it + struct.pack(">I", zlib.crc32(it)) for it in chunks)


def main(photograph: str, plain: str, deep: str) -> None:
    codes = np.asarray(Image.open(photograph).resize((3840, 2160)))
    # Noise within a code's width gives the frame millions of colours, as a real one has.
    exact = np.clip(codes + np.random.default_rng(19).uniform(-0.5, 0.5, codes.shape), 0, 255) / 255
    nits = 203 * colour.RGB_to_RGB(colour.cctf_decoding(exact), "sRGB", "ITU-R BT.2020")
    write_png(plain, codes, [])
    write_png(deep, np.round(65535 * colour.models.eotf_inverse_BT2100_PQ(nits)).astype(">u2"), [b"cICP\x09\x10\x00\x01"])


if __name__ == "__main__":
    main(*sys.argv[1:])
