//! Curves on a pair of axes, which the page draws and anyone can save as CSV.

use serde::{Deserialize, Serialize};
use subpixel_formats::csv;
use subpixel_settings::short;

/// Curves that share their axes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    /// The stem of its files.
    pub name: String,
    /// What it shows.
    pub title: String,
    /// The titles across and up, with their units.
    pub axes: [String; 2],
    /// The curves.
    pub series: Vec<Series>,
}

/// One curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    /// As the legend has it.
    pub name: String,
    /// Across and up.
    pub points: Vec<[f64; 2]>,
}

impl Series {
    pub fn new(name: impl Into<String>, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self { name: name.into(), points: points.into_iter().collect() }
    }

    /// Of the values at 0, 1, 2…
    pub fn counted(name: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        Self::new(name, values.into_iter().enumerate().map(|(index, value)| [index as f64, value]))
    }
}

impl Plot {
    pub fn new(
        name: &str,
        title: &str,
        axes: [&str; 2],
        series: impl IntoIterator<Item = Series>,
    ) -> Self {
        Self {
            name: name.into(),
            title: title.into(),
            axes: axes.map(String::from),
            series: series.into_iter().collect(),
        }
    }

    /// Every point of every curve.
    pub fn points(&self) -> impl Iterator<Item = [f64; 2]> + Clone {
        self.series.iter().flat_map(|series| series.points.iter().copied())
    }

    /// A row for each point.
    pub fn csv(&self) -> String {
        let rows = self.series.iter().flat_map(|series| {
            series
                .points
                .iter()
                .map(|&[across, up]| [series.name.clone(), short(across), short(up)])
        });
        csv(["curve", &self.axes[0], &self.axes[1]], rows)
    }
}
