//! Our own lessons. They are lesson files like any other, but for their [claims](crate::claims).

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use subpixel_formats::lesson::Lesson;

use crate::claims::plain;

/// The story, and then the lessons, so that a lesson's place is its number.
const FILES: [&str; 18] = [
    include_str!("../lessons/story.json5"),
    include_str!("../lessons/cones.json5"),
    include_str!("../lessons/deficiency.json5"),
    include_str!("../lessons/matching.json5"),
    include_str!("../lessons/mixing.json5"),
    include_str!("../lessons/uniformity.json5"),
    include_str!("../lessons/cielab.json5"),
    include_str!("../lessons/standards.json5"),
    include_str!("../lessons/gamut.json5"),
    include_str!("../lessons/codes.json5"),
    include_str!("../lessons/gamma.json5"),
    include_str!("../lessons/volume.json5"),
    include_str!("../lessons/text.json5"),
    include_str!("../lessons/white.json5"),
    include_str!("../lessons/resolution.json5"),
    include_str!("../lessons/brighter.json5"),
    include_str!("../lessons/passive.json5"),
    include_str!("../lessons/sqc.json5"),
];

/// The parts of the course, each with its lessons' numbers.
pub const PARTS: [(&str, Range<usize>); 4] =
    [("The eye", 1..3), ("Measuring colour", 3..7), ("Displays", 7..13), ("Saving power", 13..18)];

/// As they are written.
pub fn with_claims() -> [Lesson; 18] {
    FILES.map(|file| Lesson::read(file).expect("one of our lessons"))
}

/// As they are read.
pub fn lessons() -> &'static [Arc<Lesson>] {
    static ALL: LazyLock<[Arc<Lesson>; 18]> = LazyLock::new(|| {
        with_claims().map(|mut lesson| {
            for step in &mut lesson.steps {
                step.text = plain(&step.text);
                let Some(question) = &mut step.question else { continue };
                let because = question.key.as_mut().map(|key| &mut key.because);
                for text in [&mut question.ask, &mut question.task].into_iter().chain(because) {
                    *text = plain(text);
                }
            }
            lesson.into()
        })
    });
    &*ALL
}

/// A lesson's number; the story's is 0.
pub fn number(id: &str) -> Option<usize> {
    lessons().iter().position(|it| it.id == id)
}
