//! Whether Compare and Video, which are about RGBW panels, also show the passive OLED.

use subpixel_settings::{choice_settings, choices};

choices! {
    /// When the passive OLED is shown.
    ShowPassive {
        Auto = "auto", "Auto";
        On = "on", "On";
        Off = "off", "Off";
    }
}

choice_settings! {
    SHOW_PASSIVE: ShowPassive = "show-passive", "Also show the passive OLED",
    "Adds the passive OLED, which is a different display. “Auto” adds it once you have changed any of its settings.";
}
