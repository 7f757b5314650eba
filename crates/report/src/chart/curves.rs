//! Draws a [`Plot`].

use subpixel_jobs::legend::family;
use subpixel_jobs::plot::Plot;

use super::axes::Axes;
use super::shapes::path;
use crate::node::{Node, tag};

/// How many curves have a colour and dashes of their own. More are a family, told by their order.
const STYLES: usize = 5;

/// The chart at this width, and its legend if it has several curves.
pub fn curves(plot: &Plot, width: f64) -> (Node, Option<Node>) {
    // Only the upright axis has to hold zero.
    let least =
        |axis: usize| plot.points().map(|point| point[axis]).fold([f64::MAX, 0.0][axis], f64::min);
    let most =
        |axis: usize| plot.points().map(|point| point[axis]).fold(least(axis) + 1e-12, f64::max);
    let axes = Axes {
        size: [width, (0.5 * width).clamp(170.0, 280.0)],
        bottom: [least(0), least(1)],
        top: [most(0), 1.04 * most(1)],
        titles: plot.axes.clone(),
    };
    let count = plot.series.len();
    let styled = |index: usize, path: Node| {
        if count > STYLES {
            let colour = family(index as f64 / (count - 1) as f64).packed();
            path.class("curve").set("style", format!("color:#{colour:06x}"))
        } else {
            path.class(&format!("curve series-{index}"))
        }
    };
    let series = plot.series.iter().enumerate();
    let drawn = (series.clone())
        .map(|(index, it)| styled(index, axes.curve("", it.points.iter().copied().map(Some))));
    let keys = series.map(|(index, it)| (styled(index, path("", "M0,4H24")), &*it.name));
    (axes.chart(&described(plot)).all(drawn), (count > 1).then(|| legend(keys)))
}

/// Each name beside its sample, which is a path in a box of 24 by 8.
pub fn legend<'a>(keys: impl IntoIterator<Item = (Node, &'a str)>) -> Node {
    tag("div").class("keys").all(keys.into_iter().map(|(sample, name)| {
        let frame = tag("svg").class("chart dash").set("viewBox", "0 0 24 8");
        tag("span").class("key").add(frame.set("aria-hidden", "true").add(sample)).add(name)
    }))
}

/// Where each curve starts and ends, for those who cannot see it.
fn described(plot: &Plot) -> String {
    let ends = plot.series.iter().filter_map(|series| {
        let ([_, first], [_, last]) = (series.points.first()?, series.points.last()?);
        Some(format!("{} goes from {first:.1} to {last:.1}", series.name))
    });
    let ([across, up], ends) = (&plot.axes, ends.collect::<Vec<_>>().join("; "));
    format!("{}: {up} against {across}. {ends}.", plot.title)
}
