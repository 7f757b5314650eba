//! What goes with a result that is passed on: a plot's caption, its command line, and what its link gives away.

use crate::tabs::Descriptor;
use subpixel_report::panel_words::{also_holds, packed_in_link};

use super::data::State;
use crate::places::Tab;
use crate::tabs::{Command, file_name};

impl State {
    /// Says what the plot of this name shows, and names the image, the display and the settings behind it.
    pub fn caption(&self, plot: &str) -> String {
        if plot == "perception" {
            return "How often people saw a difference between RGB and RGBW. From Shlayan's study, with any answers \
                    of your class. Drawn by Subpixel Lab."
                .into();
        }
        let subject = self
            .descriptors()
            .flat_map(Descriptor::subjects)
            .find(|it| it.0 == plot)
            .map(|it| it.1.to_owned());
        let tab = if plot.starts_with("fitted-") { Tab::Fit } else { self.screen_tab() };
        let basis = self.descriptor(tab).map(|it| it.basis(self, plot)).unwrap_or_default();
        subject
            .into_iter()
            .chain(basis)
            .chain(["Modelled by Subpixel Lab.".into()])
            .collect::<Vec<_>>()
            .join(". ")
    }

    /// The call of `subpixel` that gives the figures on screen, for a POSIX shell in the folder of the images.
    /// `None` if the tab has no command, or if an image is a drawn sample, which has no file.
    pub fn command_line(&self) -> Option<String> {
        let words = match self.descriptor(self.view.tab)?.command(self)? {
            Command::Words(words) => words,
            Command::OnImage(name) => {
                let source = self.images.chosen()?;
                let mut words =
                    vec![name.into(), "--scenario".into(), self.scenario.to_link_within_limit()?];
                words.extend(
                    self.images
                        .crop(source)
                        .iter()
                        .flat_map(|it| ["--crop".into(), it.to_string()]),
                );
                words.push(file_name(source)?);
                words
            }
        };
        Some(words.iter().fold("subpixel".into(), |line, word| line + " " + &quoted(word)))
    }

    /// A sentence after a space on the user's own words that the link holds, so that nobody passes them on
    /// unseen; `None` if it holds none. The link holds those of every tab.
    pub fn own_words_in_link(&self) -> Option<String> {
        let mut things = packed_in_link(&self.scenario);
        things.extend(self.descriptors().filter_map(Descriptor::own_words));
        also_holds(&things)
    }
}

fn quoted(word: &str) -> String {
    if word.chars().all(|it| it.is_ascii_alphanumeric() || "-_.,/".contains(it)) {
        return word.into();
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}
