//! What stands in place of a comparison, when the browser did not hand over an image's own colours.

use subpixel_formats::image::Range;

use crate::slide::svg;
use crate::what_if::labels::shortened;

/// The answer, and its reason with a way out. `range` is that of the file.
pub fn words(range: Range) -> [String; 2] {
    let (lost, saved) = match range {
        Range::Hdr => ("HDR range", "an EXR file, or as a 16-bit PNG in PQ or HLG"),
        Range::Wide | Range::Srgb => ("wide gamut", "a PNG or a JPEG with its colour profile"),
    };
    [
        format!("No comparison: this image’s {lost} was lost in the browser"),
        format!(
            "Only the browser reads this format, and it hands over plain sRGB, which hides how panels \
             differ. Save the image as {saved}, and open that."
        ),
    ]
}

/// Those words as a slide on the image of this name.
pub fn slide(range: Range, image: &str) -> String {
    let [answer, reason] = words(range);
    let question = format!("How bright are the colours of “{}”?", shortened(image, 60));
    svg(answer.clone(), [&question, &answer, &reason], Vec::new(), "Nothing was modelled.")
}
