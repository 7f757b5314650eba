use subpixel_color::Codes;
use subpixel_engine::Image;
use subpixel_engine::session::{Attachment, Session};
use subpixel_formats::Sample;
use subpixel_formats::intake::Intake;
use subpixel_jobs::{
    AnyOutput, ImageInfo, Job, JobError, OpenImage, Opening, Order, Purpose, Raster, Reply, Request,
};
use subpixel_scenario::Scenario;

pub fn scenario(link: &str) -> Scenario {
    let (scenario, problems) = Scenario::from_link(link);
    assert_eq!(problems, []);
    scenario
}

pub fn sample(name: &str) -> Image {
    Image::decode(&std::fs::read(reference::path(&format!("web/samples/{name}"))).unwrap()).unwrap()
}

pub fn image(size: [u32; 2], colour: impl Fn(u32, u32) -> [u8; 3]) -> Image {
    let pixels = image::RgbImage::from_fn(size[0], size[1], |x, y| image::Rgb(colour(x, y)));
    Image::from_rgb(size, pixels.into_raw()).unwrap()
}

pub fn encoded(image: impl Into<image::DynamicImage>, format: image::ImageFormat) -> Vec<u8> {
    let mut file = std::io::Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn pixel(raster: &Raster, x: usize, y: usize) -> [u8; 4] {
    raster.rgba.as_chunks().0[y * raster.size[0] as usize + x]
}

pub const OPEN: Opening = Opening {
    sample: None,
    keep: None,
    purpose: Purpose { show: true, digest: false, screen: false },
    intake: Intake { backdrop: Codes([0; 3]), crop: None },
};

pub fn request(link: &str, job: impl Job) -> Request {
    Request { job: job.into(), image: Some(1), scenario: scenario(link) }
}

/// Every result, in the order that they come.
pub fn results(session: &mut Session) -> Vec<(u32, Result<AnyOutput, JobError>)> {
    let finished = |reply| match reply {
        Reply::Finished(ticket, result) => Some((ticket, result)),
        Reply::Progress(..) | Reply::Interim(..) => None,
    };
    std::iter::from_fn(|| session.step()).filter_map(finished).collect()
}

pub fn run<J: Job<Output: Clone>>(
    session: &mut Session,
    link: &str,
    job: J,
    file: Attachment,
) -> Result<J::Output, JobError> {
    session.order(Order::only(0, request(link, job)), Attachment::default);
    session.order(Order::Attach(0), || file);
    results(session).remove(0).1.map(|output| J::output(&output).unwrap().clone())
}

pub fn session_with(image: &Image) -> Session {
    let [width, height] = image.size();
    let pixels = image::RgbImage::from_raw(width, height, image.rgb().to_vec()).unwrap();
    let mut session = Session::default();
    run(
        &mut session,
        "",
        OpenImage(OPEN),
        Attachment::File(encoded(pixels, image::ImageFormat::Bmp)),
    )
    .unwrap();
    session
}

/// With a built-in image.
pub fn session_of(sample: Sample) -> (Session, ImageInfo) {
    let file = sample
        .file()
        .map(|name| std::fs::read(reference::path(&format!("web/samples/{name}"))).unwrap());
    let mut session = Session::default();
    let file = file.map_or(Attachment::None, Attachment::File);
    let info =
        run(&mut session, "", OpenImage(Opening { sample: Some(sample), ..OPEN }), file).unwrap();
    (session, info)
}

pub fn ask<J: Job<Output: Clone>>(image: &Image, link: &str, job: J) -> J::Output {
    run(&mut session_with(image), link, job, Attachment::None).unwrap()
}
