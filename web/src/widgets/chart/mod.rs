//! Small SVG charts with titled axes, and bars.

pub mod bars;
pub mod lines;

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

/// A pair of axes.
pub struct Chart {
    /// Of the whole drawing, in its own units.
    pub size: [f64; 2],
    /// The lowest value across, and up.
    pub bottom: [f64; 2],
    /// The highest.
    pub top: [f64; 2],
    /// The titles across, and up. Without the first, it shares the scale of a chart below it.
    pub titles: [String; 2],
}

impl Chart {
    const LEFT: f64 = 42.0;
    const ABOVE: f64 = 22.0;
    const RIGHT: f64 = 16.0;

    fn below(&self) -> f64 {
        if self.titles[0].is_empty() { 8.0 } else { 34.0 }
    }

    pub fn place(&self, point: [f64; 2]) -> [f64; 2] {
        let [width, height] = self.size;
        let [across, up] = [0, 1]
            .map(|axis| (point[axis] - self.bottom[axis]) / (self.top[axis] - self.bottom[axis]));
        [
            Self::LEFT + across * (width - Self::LEFT - Self::RIGHT),
            height - self.below() - up * (height - Self::ABOVE - self.below()),
        ]
    }

    /// The value across at a share of the drawing's width.
    pub fn across_at(&self, share: f64) -> f64 {
        let along = (share * self.size[0] - Self::LEFT) / (self.size[0] - Self::LEFT - Self::RIGHT);
        self.bottom[0] + along * (self.top[0] - self.bottom[0])
    }

    /// A path through points, broken where one is missing.
    pub fn path(&self, points: impl IntoIterator<Item = Option<[f64; 2]>>) -> String {
        let (mut path, mut joined) = (String::new(), false);
        for point in points {
            if let Some([x, y]) = point.map(|point| self.place(point)) {
                write!(path, "{}{x:.1},{y:.1}", if joined { 'L' } else { 'M' }).ok();
            }
            joined = point.is_some();
        }
        path
    }

    /// The same through the values at 0, 1, 2…
    pub fn line(&self, values: impl IntoIterator<Item = Option<f64>>) -> String {
        self.path(values.into_iter().enumerate().map(|(index, value)| Some([index as f64, value?])))
    }

    /// A path of upright strokes from the axis to each point.
    pub fn strokes(&self, points: impl IntoIterator<Item = [f64; 2]>) -> String {
        self.path(
            points
                .into_iter()
                .flat_map(|point| [Some([point[0], self.bottom[1]]), Some(point), None]),
        )
    }

    pub fn view(&self, label: &str, content: Html) -> Html {
        let ([width, height], [left, floor]) = (self.size, self.place(self.bottom));
        let right = self.place(self.top)[0];
        let across = ticks(self.bottom[0], self.top[0], width / 55.0);
        let up = ticks(
            self.bottom[1],
            self.top[1],
            ((height - Self::ABOVE - self.below()) / 20.0).max(3.0),
        );
        html! {
            <svg class="chart" viewBox={format!("0 0 {width} {height}")} role="img" aria-label={label.to_owned()}>
                for (y, label) in up.into_iter().map(|(value, label)| (self.place([0.0, value])[1], label)) {
                    <path class="grid" d={format!("M{left},{y:.1}H{right}")} />
                    { text("end", [left - 5.0, y], label) }
                }
                for (value, label) in across.into_iter().filter(|_| !self.titles[0].is_empty()) {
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
