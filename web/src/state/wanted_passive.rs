//! The requests of the Passive OLED tab. Each names only the settings that its answer depends on.

use subpixel_app::view::Section;
use subpixel_jobs::passive::Inquiry;
use subpixel_jobs::{ImageId, Lane, Request, Task};
use subpixel_pmoled::Scheme;
use subpixel_scenario::settings::passive::{AGEING, FAULTS, SCHEME, START_ERROR};
use subpixel_settings::Setting;

use super::State;

impl State {
    /// The link of the passive OLED alone, with the `other` settings.
    pub(super) fn passive_link(&self, other: &[&'static Setting]) -> String {
        self.scenario.passive_only(other).to_link()
    }

    pub(super) fn overview_request(&self, image: ImageId, shown: Scheme) -> Request {
        Request {
            image,
            scenario: self.passive_link(&[&SCHEME]),
            task: Task::Passive(Inquiry::Overview(shown)),
        }
    }

    pub(super) fn passive_requests(&self, image: ImageId) -> Vec<(Lane, Request)> {
        let (view, cursor, of_scheme) =
            (self.view.passive, self.cursor(), self.passive_link(&[&SCHEME]));
        let ask = |lane, scenario, inquiry| {
            (lane, Request { image, scenario, task: Task::Passive(inquiry) })
        };
        let mut requests = vec![
            (Lane::Pmoled, self.overview_request(image, self.scenario.scheme().or_rival())),
            ask(Lane::Scope, of_scheme.clone(), Inquiry::Scope(cursor, view.scope_rows.count())),
            ask(Lane::Schemes, self.passive_link(&[]), Inquiry::Schemes),
        ];
        match view.section {
            Section::Curves => requests.push(ask(Lane::Detail, of_scheme, Inquiry::Curves)),
            Section::Power => requests.push(ask(Lane::Detail, of_scheme, Inquiry::Power)),
            Section::Robustness => requests.extend([
                ask(
                    Lane::Detail,
                    self.passive_link(&[&FAULTS[..], &[&SCHEME]].concat()),
                    Inquiry::Robustness,
                ),
                ask(
                    Lane::Decay,
                    self.passive_link(&[&SCHEME, &START_ERROR]),
                    Inquiry::Decay(cursor),
                ),
            ]),
            Section::Lifetime => {
                requests.push(ask(Lane::Detail, self.passive_link(&AGEING), Inquiry::Lifetime));
            }
            Section::Colour => {
                requests.push(ask(Lane::Detail, self.scenario.to_link(), Inquiry::Colour));
            }
            Section::Figures => {}
        }
        requests
    }
}
