//! The way to a panel from a meter's readings.

use subpixel_app::tabs::fit::{FitAction, Guide};
use subpixel_jobs::FitPanel;
use subpixel_jobs::fit::FitError;
use subpixel_report::fit::refusal;
use subpixel_report::words::capitalised;
use yew::prelude::*;

use super::{guide, result, start};
use crate::store::Store;
use crate::widgets::overview::{answer, answer_with_evidence, line_and_evidence};
use crate::widgets::part::{held, paint};

/// Its sentence, and all else.
pub fn view(store: &Store) -> [Html; 2] {
    let has_guide = store.tabs.fit.view.guide() != Guide::Off;
    let is_awaited = store.fit().fit().is_none() && !store.state.is_ready();
    let latest = store.answers.latest::<FitPanel>().map(|it| it.1).filter(|_| is_awaited);
    let shown = store.fit().fit().or(latest);
    let said = match shown {
        Some(Ok(fit)) => {
            let (line, evidence) = line_and_evidence(&subpixel_report::fit::basis(fit), 140);
            answer_with_evidence(paint(subpixel_report::fit::sentence(fit).node()), line.into(), evidence)
        }
        Some(Err(FitError::NoVoltage)) => answer("At what voltage were these currents read?".into(), "Their power is current times voltage, and the file does not give it.".into()),
        Some(Err(cause)) => answer("These readings give no panel yet".into(), format!("{}.", capitalised(&refusal(cause))).into()),
        None if has_guide => answer("Show each patch, and type what your meter reads".into(), guide::advice(store).into()),
        None => answer(
            "Bring a meter’s readings, and get a panel of your own display".into(),
            "Most of the lab’s milliwatts are assumed. Yours can be measured, and a USB power meter is enough.".into(),
        ),
    };
    let while_fresh = |part: Html| {
        if latest.is_some() { held(None, || Some(part)) } else { held(Some(part), || None) }
    };
    let fit = shown.and_then(|it| it.as_ref().ok());
    let body = html! {
        <>
            if store.fit().kept_readings().is_some() && !store.fit().uses_fit() && !is_awaited {
                <p><button onclick={store.on(|_| FitAction::ShowKeptReadings)}>{ format!("Show the readings behind “{}”", store.fit().panel().description().name) }</button></p>
            }
            if has_guide || shown.is_some() {
                <div class="sides">
                    { if has_guide { guide::view(store) } else { start::files(store) } }
                    // Yew pairs children from the end, so a missing one would restart the guide.
                    { fit.map(|it| while_fresh(result::view(store, it))).unwrap_or_default() }
                </div>
                { result::options(store, shown) }
            } else {
                { start::view(store) }
            }
        </>
    };
    [while_fresh(said), body]
}
