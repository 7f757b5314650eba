//! The device of a what-if question. It has settings of its own, so that nothing chosen for an RGBW
//! panel or a comparison changes the answer.

use subpixel_rgbw::panel::PRESETS;
use subpixel_settings::{Choice, Kind, Named, Setting, Typed, number_settings};

use super::device::{self, Device};
use super::rgbw::{self, EDITED};

/// The value of [`PANEL`] that leaves the panel to the device.
pub const AS_SOLD: &str = "as-sold";

/// Chooses the device. The measured one is the default.
pub static DEVICE: Typed<Device> = Typed::new(
    "whatif-device",
    "Device",
    "The product that shows your screens. Only the AMOLED phone's display was measured. Choosing a \
     device sets its panel, its brightness and its battery.",
    Kind::Choice(|| {
        let others = Device::ALL.iter().filter(|&&it| it != Device::AmoledPhone);
        [&Device::AmoledPhone].into_iter().chain(others).map(|it| it.choice()).collect()
    }),
);

/// Chooses the panel: [`AS_SOLD`], a preset's id or [`EDITED`].
pub static PANEL: Typed<&str> = Typed::new(
    "whatif-panel",
    "Panel",
    "Another display to put in the device, such as your own.",
    Kind::Choice(|| {
        let presets = PRESETS.iter().map(|preset| Choice { id: preset.id, label: preset.name });
        let sold = Choice { id: AS_SOLD, label: "The device's own" };
        [sold].into_iter().chain(presets).chain([Choice { id: EDITED, label: "Yours" }]).collect()
    }),
);

number_settings! {
    WHITE_MW = "whatif-white-mw", 0.0, 0.0..1e9 by 0.01, "Display at full white, mW",
    "Scales the panel to draw this much for a white screen at brightness 100. Use 0 to keep the \
     device's own.";
    BRIGHTNESS = "whatif-screen-brightness", 22.0, 1.0..100.0 by 0.01, "Brightness, %",
    "How bright the screen usually is. On the measured phone, 100 is the brightest that was \
     measured, and Android's slider at half way is about 22.";
    REST_MW = "whatif-rest-mw", 1200.0, 0.0..1e9 by 0.01, "Rest of the device, mW",
    "The power that everything but the display draws while the screen is on.";
    BATTERY_WH = "whatif-battery-wh", 17.0, 0.0..1e6 by 0.01, "Battery, Wh",
    "The battery's capacity. A phone's 4,400 mAh are about 17 Wh. Use 0 for a device that runs on \
     the mains.";
    CHARGE_HOURS = "charge-hours", 0.0, 0.0..1000.0 by 0.01, "A charge lasts, hours",
    "How long a charge lasts with today's screens on. The power of the rest of the device then \
     follows from it. Use 0 to give that power yourself.";
    APP_MINUTES = "app-minutes", 40.0, 0.0..1440.0 by 0.01, "Use a day, minutes",
    "How long people look at these screens each day.";
    USERS = "users", 0.0, 0.0..1e10 by 1.0, "Daily users",
    "How many people use the app each day. With a number, the answer adds what all of them save in a year.";
    OLED_PERCENT = "oled-percent", 50.0, 0.0..100.0 by 0.01, "Users with OLED, %",
    "The share of those people whose screen is an OLED. An LCD draws the same for any picture.";
    CHARGING_PERCENT = "charging-percent", 70.0, 1.0..100.0 by 0.01, "Charging efficiency, %",
    "The share of the energy from the socket that the battery gives back.";
    GRID = "grid-g-per-kwh", 450.0, 0.0..2000.0 by 0.01, "Grid, g CO₂ per kWh",
    "The carbon dioxide that making their electricity gives off.";
}

/// All of them. The device comes first, since it resets others.
pub static SETTINGS: [&Setting; 12] = [
    &DEVICE,
    &PANEL,
    &WHITE_MW,
    &BRIGHTNESS,
    &REST_MW,
    &BATTERY_WH,
    &CHARGE_HOURS,
    &APP_MINUTES,
    &USERS,
    &OLED_PERCENT,
    &CHARGING_PERCENT,
    &GRID,
];

/// Those that stand for a general setting, each with that one. `subpixel whatif` and a typed link to
/// the tab call them by the general names.
pub static STAND_INS: [[&Setting; 2]; 6] = [
    [&DEVICE, &device::DEVICE],
    [&PANEL, &rgbw::PANEL],
    [&WHITE_MW, &device::WHITE_MW],
    [&BRIGHTNESS, &device::BRIGHTNESS],
    [&REST_MW, &device::REST_MW],
    [&BATTERY_WH, &device::BATTERY_WH],
];

/// The general setting that this one stands for, if any.
pub fn general(setting: &Setting) -> Option<&'static Setting> {
    STAND_INS.iter().find(|[own, _]| *own == setting).map(|[_, general]| *general)
}
