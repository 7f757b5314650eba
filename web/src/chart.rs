//! Small SVG charts with titled axes.

use std::fmt::Write;

use subpixel_report::ticks;
use yew::prelude::*;

/// Text that is centred vertically on a place, and anchored there at its start, middle or end.
pub fn text(anchor: &'static str, [x, y]: [f64; 2], content: impl Into<String>) -> Html {
    html! {
        <text x={format!("{x:.1}")} y={format!("{y:.1}")} text-anchor={anchor} dy="0.35em">
            { content.into() }
        </text>
    }
}

/// Axes from zero.
pub struct Chart {
    /// Of the whole drawing, in its own units.
    pub size: [f64; 2],
    /// The highest value across, and up.
    pub top: [f64; 2],
    /// The titles across, and up.
    pub titles: [String; 2],
}

impl Chart {
    const LEFT: f64 = 42.0;
    const ABOVE: f64 = 22.0;
    const RIGHT: f64 = 16.0;
    const BELOW: f64 = 34.0;

    pub fn place(&self, [across, up]: [f64; 2]) -> [f64; 2] {
        let [width, height] = self.size;
        [
            Self::LEFT + across / self.top[0] * (width - Self::LEFT - Self::RIGHT),
            height - Self::BELOW - up / self.top[1] * (height - Self::ABOVE - Self::BELOW),
        ]
    }

    /// A path through the values at 0, 1, 2…, broken where one is missing.
    pub fn line(&self, values: impl IntoIterator<Item = Option<f64>>) -> String {
        let (mut path, mut joined) = (String::new(), false);
        for (index, value) in values.into_iter().enumerate() {
            if let Some([x, y]) = value.map(|value| self.place([index as f64, value])) {
                write!(path, "{}{x:.1},{y:.1}", if joined { 'L' } else { 'M' }).ok();
            }
            joined = value.is_some();
        }
        path
    }

    /// A path of upright strokes from the axis to each point.
    pub fn strokes(&self, points: impl IntoIterator<Item = [f64; 2]>) -> String {
        let floor = self.place([0.0; 2])[1];
        points.into_iter().map(|point| self.place(point)).fold(String::new(), |mut path, [x, y]| {
            write!(path, "M{x:.1},{floor}V{y:.1}").ok();
            path
        })
    }

    pub fn view(&self, label: &str, content: Html) -> Html {
        let ([width, height], [left, floor]) = (self.size, self.place([0.0; 2]));
        let right = self.place(self.top)[0];
        let across = ticks(0.0, self.top[0], width / 55.0);
        let up = ticks(0.0, self.top[1], (height - Self::ABOVE - Self::BELOW) / 20.0);
        html! {
            <svg class="chart" viewBox={format!("0 0 {width} {height}")} role="img" aria-label={label.to_owned()}>
                for (y, label) in up.into_iter().map(|(value, label)| (self.place([0.0, value])[1], label)) {
                    <path class="grid" d={format!("M{left},{y:.1}H{right}")} />
                    { text("end", [left - 5.0, y], label) }
                }
                for (value, label) in across {
                    { text("middle", [self.place([value, 0.0])[0], floor + 13.0], label) }
                }
                <g class="axis-title">
                    { text("end", [right, height - 7.0], &self.titles[0]) }
                    { text("start", [0.0, 8.0], &self.titles[1]) }
                </g>
                { content }
            </svg>
        }
    }
}
