//! A browser compiles a WebAssembly function when it is first called, and optimises it only for a call
//! after that. So a visit's first photograph would take half as long again as the next.

use subpixel_formats::intake::Intake;
use subpixel_jobs::{
    AnyJob, ComputeFigures, Estimate, ImageId, Layer, OpenImage, Opening, Order, Paint, Picture,
    Purpose, Reply, Request, Viewport,
};
use subpixel_scenario::Scenario;

use super::attachment::Attachment;
use super::queue::Session;

/// Ramps and waves, with chroma at half the resolution, as cameras save it.
const JPEG: &[u8] = include_bytes!("warm-up.jpg");

/// Its size, which is just enough to be counted and previewed as a large image is.
const SIZE: [u32; 2] = [640, 480];

/// Enough for V8 to optimise the loops over pixels and colours.
const ROUNDS: usize = 2;

/// Does a first photograph's work on a small one, a step for each reply, and keeps nothing.
pub fn warm_up() -> impl Iterator<Item = Reply> {
    let purpose = Purpose { show: true, digest: false, screen: false };
    let opening = Opening { sample: None, keep: None, purpose, intake: Intake::default() };
    let result = Paint::Appearance { as_driven: false, mark_clipped: false };
    let picture = Picture {
        layers: [Paint::Source, result].map(Layer::from).into(),
        viewport: Viewport::covering(SIZE, SIZE),
        highlight: None,
        thorough: false,
    };
    let jobs: [AnyJob; 3] =
        [OpenImage(opening).into(), ComputeFigures.into(), Estimate(Some(picture)).into()];
    let request =
        |job| Request { job, image: Some(ImageId::default()), scenario: Scenario::default() };
    (0..ROUNDS).flat_map(move |_| {
        let (mut session, added) =
            (Session::default(), (0..).zip(jobs.clone().map(request)).collect());
        session.order(Order::Queue { added, tickets: vec![0, 1, 2] }, Attachment::default);
        session.order(Order::Attach(0), || Attachment::File(JPEG.into()));
        std::iter::from_fn(move || session.step())
    })
}

#[cfg(test)]
mod tests {
    use subpixel_jobs::{AnyOutput, Reply};

    #[test]
    fn each_job_is_done_on_an_image_of_the_stated_size() {
        let output =
            |reply| if let Reply::Finished(_, result) = reply { Some(result) } else { None };
        let outputs: Vec<_> = super::warm_up().filter_map(output).map(Result::unwrap).collect();
        assert_eq!(outputs.len(), 3 * super::ROUNDS);
        assert!(matches!(&outputs[0], AnyOutput::OpenImage(it) if it.size == super::SIZE));
    }
}
