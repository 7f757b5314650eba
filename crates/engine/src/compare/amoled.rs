//! A converter's panel in the place of the measured AMOLED phone display.

use subpixel_jobs::compare::AgainstAmoled;
use subpixel_report::audience::is_phone;
use subpixel_rgbw::tally::Tally;
use subpixel_rgbw::{PowerSplit, saving_percent};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{BRIGHTNESS, DEVICE, Device, RIVAL_EFFICIENCY};

use super::evaluator::Evaluator;
use crate::device::{for_light, ratio};

/// `None` unless this is a phone with a white sub-pixel, and the images give light.
pub async fn against(evaluator: &Evaluator<'_>, scenario: &Scenario) -> Option<AgainstAmoled> {
    if !is_phone(scenario) || !scenario.panel().has_white() {
        return None;
    }
    let (phone, items) =
        (Scenario::default().with(&[DEVICE.to(Device::AmoledPhone)]), evaluator.watched());
    let counted = evaluator.count_all([&phone, scenario], &items).await;
    // A mean over screen time, of an image's tally on the AMOLED and that on the panel.
    let mean = |value: &dyn Fn(&Tally, &Tally) -> f64| -> f64 {
        let both = counted[0].iter().zip(&counted[1]);
        both.map(|((item, amoled), (_, own))| item.share * value(amoled, own)).sum()
    };
    let [amoled_white, own_white] = [&phone, scenario].map(|it| PowerSplit::of_white(it.panel()));
    let scale = ratio(for_light(&amoled_white), for_light(&own_white))?;
    // What the panel's light would draw if its white, with W off, were as efficient as the AMOLED's.
    let equally_efficient = |power: fn(&Tally) -> &PowerSplit| {
        mean(&|amoled, own| {
            let matching = ratio(amoled.reference_luminance, own.reference_luminance);
            scale * for_light(power(own)) * matching.unwrap_or(1.0)
        })
    };
    let amoled = Some(mean(&|amoled, _| for_light(&amoled.reference))).filter(|&it| it > 0.0)?;
    let (rgb, rgbw) = (equally_efficient(|it| &it.reference), equally_efficient(|it| &it.power));
    let efficiency = scenario.get(&RIVAL_EFFICIENCY);
    let device = crate::device::Device::of_panel(phone.panel().clone(), scenario.get(&BRIGHTNESS));
    let [amoled_mw, rgb_mw, rgbw_mw] = [amoled, efficiency * rgb, efficiency * rgbw]
        .map(|light_mw| device.idle_mw() + device.light_mw(light_mw));
    Some(AgainstAmoled {
        amoled_mw,
        rgb_mw,
        rgbw_mw,
        saving_percent: saving_percent(rgbw_mw, amoled_mw)?,
        assumed_efficiency: efficiency,
        break_even_efficiency: ratio(amoled, rgbw),
    })
}
