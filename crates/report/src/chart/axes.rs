//! A pair of titled axes, and paths in their values.

use super::scale::{along, titled_ticks};
use super::shapes::{group, line, outline, path, svg, text};
use crate::node::Node;

/// The room around the plotted area.
const LEFT: f64 = 42.0;
const ABOVE: f64 = 22.0;
const RIGHT: f64 = 16.0;

#[derive(Debug)]
pub struct Axes {
    /// Of the whole drawing, in its own units.
    pub size: [f64; 2],
    /// The lowest value across, and up.
    pub bottom: [f64; 2],
    /// The highest.
    pub top: [f64; 2],
    /// The titles across, and up. Without the first, it shares the scale of a chart below it.
    pub titles: [String; 2],
}

impl Axes {
    fn range(&self, axis: usize) -> [f64; 2] {
        [self.bottom[axis], self.top[axis]]
    }

    /// The places of the lowest and the highest value, across and up.
    fn edges(&self) -> [[f64; 2]; 2] {
        let below = if self.titles[0].is_empty() { 8.0 } else { 34.0 };
        [[LEFT, self.size[0] - RIGHT], [self.size[1] - below, ABOVE]]
    }

    pub fn place(&self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| along(point[axis], self.range(axis), self.edges()[axis]))
    }

    /// The value across at a share of the drawing's width.
    pub fn across_at(&self, share: f64) -> f64 {
        along(share * self.size[0], self.edges()[0], self.range(0))
    }

    /// A path through points, broken where one is missing.
    pub fn curve(&self, class: &str, points: impl IntoIterator<Item = Option<[f64; 2]>>) -> Node {
        path(class, &outline(points.into_iter().map(|point| Some(self.place(point?)))))
    }

    /// The same through the values at 0, 1, 2…
    pub fn counted(&self, class: &str, values: impl IntoIterator<Item = Option<f64>>) -> Node {
        self.curve(class, (0..).zip(values).map(|(index, value)| Some([f64::from(index), value?])))
    }

    /// Upright strokes from the axis to each point.
    pub fn strokes(&self, class: &str, points: impl IntoIterator<Item = [f64; 2]>) -> Node {
        let stroke = |point: [f64; 2]| [Some([point[0], self.bottom[1]]), Some(point), None];
        self.curve(class, points.into_iter().flat_map(stroke))
    }

    /// The grid, the ticks and the titles, for paths to be added to.
    pub fn chart(&self, label: &str) -> Node {
        let ([width, height], [across, up]) = (self.size, self.edges());
        let mut chart = svg(self.size, label);
        let most = ((up[0] - up[1]) / 20.0).max(3.0);
        let [(across_ticks, across_title), (up_ticks, up_title)] = [(0, width / 55.0), (1, most)]
            .map(|(axis, most)| titled_ticks(self.range(axis), most, &self.titles[axis]));
        for (value, label) in up_ticks {
            let y = along(value, self.range(1), up);
            chart = chart.add(line("grid", across.map(|x| [x, y])));
            chart = chart.add(text("end", [LEFT - 5.0, y], label));
        }
        if !self.titles[0].is_empty() {
            for (value, label) in across_ticks {
                let x = along(value, self.range(0), across);
                chart = chart.add(text("middle", [x, up[0] + 13.0], label));
            }
        }
        chart.add(group("axis-title").all([
            text("end", [across[1], height - 7.0], across_title),
            text("start", [0.0, 8.0], up_title),
        ]))
    }
}

#[cfg(test)]
mod tests {
    use super::Axes;

    #[test]
    fn values_fill_the_area_inside_the_margins() {
        let titles = ["x", "y"].map(String::from);
        let axes = Axes { size: [258.0, 156.0], bottom: [10.0, 0.0], top: [20.0, 4.0], titles };
        let curve = axes.curve("", [[10.0, 0.0], [15.0, 1.0], [20.0, 4.0]].map(Some));
        assert_eq!(curve.to_string(), r#"<path d="M42.0,122.0L142.0,97.0L242.0,22.0"></path>"#);
        assert!((axes.across_at(142.0 / 258.0) - 15.0).abs() < 1e-12);
    }
}
