//! What stands in place of a comparison, when the browser did not hand over an image's own colours.

use subpixel_formats::image::Range;

use crate::slide::svg;
use crate::words::shortened;

/// The answer, and its reason with a way out. `range` is that of the file, or sRGB if that is unknown.
pub fn words(range: Range) -> [String; 2] {
    const AS_HDR: &str = "an EXR file, or as a 16-bit PNG in PQ or HLG";
    const WITH_PROFILE: &str = "a PNG or a JPEG with its colour profile";
    let (lost, saved) = match range {
        Range::Hdr => ("this image’s HDR range was", AS_HDR),
        Range::Wide => ("this image’s wide gamut was", WITH_PROFILE),
        Range::Srgb => {
            ("any HDR range or wide gamut of this image was", "a PNG with its colour profile")
        }
    };
    [
        format!("No comparison: {lost} lost in the browser"),
        format!(
            "Only the browser reads this format, and for this file it hands over plain sRGB, which hides how \
             panels differ. Save the image as {saved}, and open that."
        ),
    ]
}

/// Those words as a slide on the image of this name.
pub fn slide(range: Range, image: &str) -> String {
    let [answer, reason] = words(range);
    let question = format!("How bright are the colours of “{}”?", shortened(image, 60));
    svg(answer.clone(), [&question, &answer, &reason], Vec::new(), "Nothing was modelled.")
}
