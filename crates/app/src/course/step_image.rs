//! Copies the teacher's image into a step, even if they leave the editor before that is done.

use subpixel_formats::lesson::Image;
use subpixel_jobs::{CopyImage, STEP_PIXELS};
use subpixel_scenario::Scenario;

use super::records::{image_path, is_lesson_image};
use crate::core::Source;
use crate::state::State;

impl State {
    /// The teacher's image on show. It has no file until the engine has copied it.
    pub(super) fn image_for_step(&mut self, step: &str) -> Option<Image> {
        self.course.copying.remove(step);
        let source = self.own_images().into_iter().next()?;
        let named = |file: String| Some(Image { name: source.name(), file });
        if let Some(own) =
            source.own().filter(|it| is_lesson_image(&it.id) && self.images.crop(&source).is_none())
        {
            return named(own.id.clone());
        }
        let Some((path, is_smaller)) = self.copy_of(&source) else {
            self.course.copying.insert(step.into(), source.clone());
            return named(String::new());
        };
        // The key must be computed on what students get.
        if let Some(copy) = self.lesson_image(&path).cloned().filter(|_| is_smaller) {
            self.choose(copy, false);
        }
        named(path)
    }

    /// Its path and whether it was made smaller; `None` until the engine has made it.
    fn copy_of(&mut self, source: &Source) -> Option<(String, bool)> {
        let shown = self
            .images
            .shown()
            .filter(|it| it.source == *source && self.images.opening().is_none())?;
        let (id, [width, height]) = (shown.id, shown.info.size.map(f64::from));
        if self.course.copied.as_ref().is_none_or(|it| it.0 != id) {
            let request = self.request_under(Scenario::default(), CopyImage);
            let copy = self
                .answers
                .cached::<CopyImage>(&request)
                .map(|(file, checksum)| (image_path(file, *checksum), file.to_vec()));
            self.course.requests.push(request);
            let (path, file) = copy?;
            self.add_lesson_image(&path, &source.name(), &file);
            self.course.copied = Some((id, path));
        }
        Some((self.course.copied.as_ref()?.1.clone(), width * height > STEP_PIXELS))
    }

    /// A key that was computed on a larger image is dropped, and the draft then asks for it.
    pub(super) fn finish_copying(&mut self) {
        let waiting = self.course.copying.iter().find(|it| self.images.chosen() == Some(it.1));
        let Some((id, source)) = waiting.map(|it| (it.0.clone(), it.1.clone())) else { return };
        let Some((path, is_smaller)) = self.copy_of(&source) else { return };
        self.course.copying.remove(&id);
        if self.work.draft().is_some_and(|it| it.steps.iter().any(|step| step.id == id)) {
            self.try_change(None, |lesson| {
                for step in lesson.steps.iter_mut().filter(|it| it.id == id) {
                    step.image = Some(Image { name: source.name(), file: path.clone() });
                    if let Some(key) = step.question.as_mut().and_then(|it| it.key.as_mut()) {
                        key.number = key.number.filter(|_| !is_smaller);
                    }
                }
            });
        }
    }
}
