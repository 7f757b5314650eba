//! Everyday names for groups of colours.

use subpixel_color::{Uv, Xy};
use subpixel_settings::choices;

choices! {
    /// By direction from D65 in u′v′.
    Hue {
        Red = "red", "reds";
        Orange = "orange", "oranges";
        Yellow = "yellow", "yellows";
        Green = "green", "greens";
        Cyan = "cyan", "cyans";
        Blue = "blue", "blues";
        Purple = "purple", "purples";
        White = "white", "whites";
    }
}

impl Hue {
    /// The bounds lie between the directions of sRGB's primaries, secondaries and orange.
    #[inline]
    pub fn of(at: Uv) -> Self {
        let white = Xy::D65.uv();
        let (u, v) = (at.u - white.u, at.v - white.v);
        if u * u + v * v < 0.045 * 0.045 {
            return Self::White;
        }
        match v.atan2(u).to_degrees() {
            ..-125.0 | 170.0.. => Self::Cyan,
            -125.0..-75.0 => Self::Blue,
            -75.0..-20.0 => Self::Purple,
            -20.0..20.0 => Self::Red,
            20.0..55.0 => Self::Orange,
            55.0..105.0 => Self::Yellow,
            _ => Self::Green,
        }
    }
}
