//! How often each code and each drive level occurs.

use subpixel_jobs::{CountLevels, Histograms};
use subpixel_report::chart::{Axes, group};
use subpixel_rgbw::panel::EMITTERS;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons;
use crate::widgets::figure::INITIALS;
use crate::widgets::part::paint;

pub fn view(state: &Store) -> Html {
    let Some(Histograms { input, output, full_scale }) = state.answers.current::<CountLevels>()
    else {
        return Html::default();
    };
    let binned = usize::from(*full_scale) >= output[0].len();
    let across = if binned {
        format!("drive level ÷ {}", (u32::from(*full_scale) + 1) / 256)
    } else {
        "drive level".into()
    };
    let code = |index: usize| {
        histogram(&input[index], index, &format!("Input {}", EMITTERS[index]), "code")
    };
    let level = |index: usize| {
        histogram(&output[index], index, &format!("Drive {}", INITIALS[index]), &across)
    };
    let columns = [&input[..], &output[..]].concat();
    let csv = move |()| {
        let cell =
            |counts: &Vec<u64>, bin: usize| counts.get(bin).map(u64::to_string).unwrap_or_default();
        let row = |bin| {
            format!(
                "{bin},{}\n",
                columns.iter().map(|it| cell(it, bin)).collect::<Vec<_>>().join(",")
            )
        };
        "bin,r,g,b,R,G,B,W\n".to_owned() + &(0..256).map(row).collect::<String>()
    };
    let has_white = state.scenario.panel().has_white();
    let unused = unused(&output[3]).count();
    let (noun, count) = (if binned { "bins" } else { "levels" }, output[3].len());
    html! {
        <>
            <div class="histograms" data-plot="histograms">
                { for (0..3).flat_map(|index| [code(index), level(index)]) }
                <p>
                    if has_white {
                        <b>{ format!("Unused W {noun}: {unused} of {count}.") }</b>
                    }
                    { " Orange ticks under an axis mark those that this image never takes." }
                    if state.scenario.shape().is_some() {
                        { " CE-RRC gives W only a share of the grey part, and that share jumps from \
                           group to group. Levels at the edges of bands are thinned or skipped, \
                           unless exact greys fill them." }
                    }
                </p>
                { has_white.then(|| level(3)) }
            </div>
            { plot_buttons(state, "histograms", Some(csv.into())) }
        </>
    }
}

fn unused(counts: &[u64]) -> impl Iterator<Item = usize> {
    (0..counts.len()).filter(|&level| counts[level] == 0)
}

fn histogram(counts: &[u64], emitter: usize, title: &str, across: &str) -> Html {
    let total: u64 = counts.iter().sum();
    let shares: Vec<f64> =
        counts.iter().map(|&count| 100.0 * count as f64 / total as f64).collect();
    // A background of one colour would flatten every other bar.
    let mut sorted = shares.clone();
    sorted.sort_by(|a, b| b.total_cmp(a));
    let top = if sorted[3] > 0.0 { sorted[0].min(2.0 * sorted[3]) } else { sorted[0] };
    let cut = if top < sorted[0] {
        format!(" (cut; the peak is {:.1})", sorted[0])
    } else {
        String::new()
    };
    let axes = Axes {
        size: [360.0, 130.0],
        bottom: [0.0; 2],
        top: [(counts.len() - 1) as f64, top],
        titles: [across.into(), format!("{title}, % of pixels{cut}")],
    };
    let bars = shares.iter().enumerate().map(|(level, share)| [level as f64, share.min(top)]);
    let gaps = unused(counts).map(|level| [level as f64, -0.06 * top]);
    let width = format!("{:.2}", 302.0 / counts.len() as f64);
    let strokes = group("").set("stroke-width", width).all([
        axes.strokes(&format!("bars {}", EMITTERS[emitter]), bars),
        axes.strokes("bars unused", gaps),
    ]);
    paint(axes.chart(&format!("Histogram: {title}")).add(strokes))
}
