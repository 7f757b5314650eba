//! What was done to the images of a set, in few sentences, to stand beside an answer that rests on them.

use subpixel_jobs::compare::Comparison;

use crate::node::{Node, tag};
use crate::words::shortened;

/// Of more images with one note, the others are only counted.
const NAMED: usize = 2;

/// From each image's name and notes. Each kind of note is said once, after the images that have it.
pub fn of_set<'a>(images: impl IntoIterator<Item = (&'a str, &'a [String])>) -> String {
    // Crops and counts differ from image to image only in their numbers.
    let kind = |note: &str| note.replace(|it: char| it.is_ascii_digit(), "");
    let (mut groups, mut count) = (Vec::<(String, Vec<(&str, &str)>)>::new(), 0);
    for (name, notes) in images {
        count += 1;
        for note in notes {
            let own = kind(note);
            match groups.iter_mut().find(|it| it.0 == own) {
                Some(group) => group.1.push((name, note)),
                None => groups.push((own, vec![(name, note)])),
            }
        }
    }
    let (mut parts, mut last) = (Vec::new(), String::new());
    for (_, members) in groups {
        let first = members[0].1;
        let is_uniform = members.iter().all(|it| it.1 == first);
        let whose = match members.len() {
            _ if count == 1 => String::new(),
            all if all == count && is_uniform => "Every image:".into(),
            _ => named(members.iter().map(|it| it.0)),
        };
        if whose != last {
            parts.push(whose.clone());
            last = whose;
        }
        parts.push(match first.strip_suffix('.').filter(|_| !is_uniform) {
            Some(start) => format!("{start}, or the like."),
            None => first.into(),
        });
    }
    parts.join(" ")
}

/// The same for those images of a comparison that have screen time.
pub fn of_comparison(comparison: &Comparison) -> String {
    let images = comparison.decision.iter().flat_map(|it| &it.images);
    of_set(images.filter(|it| it.share_percent > 0.0).map(|it| (&*it.file, &*it.notes)))
}

/// That as a paragraph, if there is anything to say.
pub(crate) fn paragraph(comparison: &Comparison) -> Option<Node> {
    Some(of_comparison(comparison)).filter(|it| !it.is_empty()).map(|it| tag("p").add(it))
}

fn named<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let others = names.len().saturating_sub(NAMED);
    let quoted = |path: &str| {
        format!("“{}”", shortened(path.rsplit(['/', '\\']).next().unwrap_or(path), 40))
    };
    let first: Vec<String> = names.take(NAMED).map(quoted).collect();
    match others {
        0 => format!("{}:", first.join(" and ")),
        _ => format!("{} and {others} more:", first.join(", ")),
    }
}
