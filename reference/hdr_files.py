"""Writes JPEG files with gain maps and AVIF files, and what their makers' decoders get from them.

libultrahdr and libavif do the decoding. Needs NumPy, colour-science, Pillow and imagecodecs; run it from this folder.
"""

import io
import struct
import zlib
from pathlib import Path

import colour  # type: ignore[import-not-found]
import imagecodecs  # type: ignore[import-not-found]
import numpy as np
from phone_power import Floats
from PIL import Image  # type: ignore[import-not-found]

FOLDER: Path = Path("../crates/decode/tests/inputs")
Y, X = np.mgrid[:64, :96]
SMOOTH: Floats = np.stack([0.3 + X / 200, 0.65 - Y / 200, 0.3 + X / 400 + Y / 400], -1)


def jpeg(pixels: Floats, description: str) -> bytes:
    """With one rdf:Description of XMP."""
    xmp = (
        '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
        f'<rdf:Description xmlns:hdrgm="http://ns.adobe.com/hdr-gain-map/1.0/" hdrgm:Version="1.0" {description}/></rdf:RDF></x:xmpmeta>'
    )
    file = io.BytesIO()
    Image.fromarray(np.round(255 * pixels).astype(np.uint8)).save(file, "JPEG", quality=98, subsampling=0, xmp=xmp.encode())
    return file.getvalue()


def gain_maps() -> None:
    light = np.dstack([SMOOTH**2.2 * (1 + X / 12)[..., None], np.ones(X.shape)]).astype(np.float16)
    metadata = 'hdrgm:GainMapMin="-0.3" hdrgm:GainMapMax="2.5" hdrgm:Gamma="1.4" hdrgm:OffsetSDR="0.02" hdrgm:OffsetHDR="0.01"'
    files = {
        # As libultrahdr writes it: ISO 21496-1, acting in another gamut than the picture's.
        "gain-map-iso.jpg": (imagecodecs.ultrahdr_encode(light, 98, gamut=2, transfer=0), "ITU-R BT.2020"),
        # As Android phones write it: XMP, and a grey map of a quarter of the size.
        "gain-map-xmp.jpg": (
            jpeg(SMOOTH, "") + jpeg((0.4 + X / 400 + Y / 300)[::4, ::4], f'{metadata} hdrgm:HDRCapacityMin="0" hdrgm:HDRCapacityMax="2.5"'),
            "sRGB",
        ),
    }
    lines = ["file,x,y,r,g,b"]
    for name, (file, space) in files.items():
        (FOLDER / name).write_bytes(file)
        own = imagecodecs.ultrahdr_decode(file)[..., :3].astype(float)
        srgb = colour.RGB_to_RGB(own, space, "sRGB", chromatic_adaptation_transform=None)
        lines += [f"{name},{x},{y},{','.join(f'{it:.5f}' for it in srgb[y, x])}" for y in range(3, 64, 14) for x in range(2, 96, 15)]
    Path("gain-maps.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")


def png(signals: Floats, cicp: bytes) -> bytes:
    own: bytes = imagecodecs.png_encode(np.round(65535 * signals).astype(np.uint16))
    chunk = b"cICP" + cicp
    return own[:33] + struct.pack(">I", len(cicp)) + chunk + struct.pack(">I", zlib.crc32(chunk)) + own[33:]


def avifs() -> None:
    """Each beside a PNG of what libavif decodes."""
    for name, bits, sampling, primaries, transfer, matrix in [("pq-420", 10, "yuv420", 9, 16, 9), ("hlg-422", 12, "yuv422", 9, 18, 9), ("p3-444", 8, "yuv444", 12, 13, 1)]:
        top = 2**bits - 1
        codes = np.round(top * SMOOTH[::2, ::2]).astype(np.uint8 if bits == 8 else np.uint16)
        file = imagecodecs.avif_encode(codes, 90, bitspersample=bits, pixelformat=sampling, primaries=primaries, transfer=transfer, matrix=matrix)
        (FOLDER / f"{name}.avif").write_bytes(file)
        (FOLDER / f"{name}.png").write_bytes(png(imagecodecs.avif_decode(file) / top, bytes([primaries, transfer, 0, 1])))
    # libavif turns Exif's orientation into the boxes irot and imir.
    profile = Image.open(FOLDER / "gain-map-iso.jpg").info["icc_profile"]
    for orientation in (2, 5, 6):
        exif = Image.Exif()
        exif[274] = orientation
        Image.new("RGB", (3, 2)).save(FOLDER / f"turned-{orientation}.avif", icc_profile=profile, exif=exif)
    (FOLDER / "plain.jxl").write_bytes(imagecodecs.jpegxl_encode(np.full((8, 16, 3), 255, np.uint8), lossless=True))


if __name__ == "__main__":
    gain_maps()
    avifs()
