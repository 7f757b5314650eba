//! The tabs, in the order of the header.

use subpixel_settings::choices;

choices! {
    /// The pages.
    Tab {
        Rgbw = "rgbw", "RGBW";
        Passive = "passive", "Passive OLED";
        WhatIf = "whatif", "What if";
        Versus = "versus", "Panel against panel";
        Wall = "wall", "LED wall";
        Fit = "fit", "Your display";
        Video = "video", "Video";
        Compare = "compare", "Compare";
        Learn = "learn", "Learn";
    }
}
