#![allow(dead_code, reason = "each test file uses its own part")]

use subpixel_engine::Image;
use subpixel_engine::session::{Attachment, Session};
use subpixel_formats::intake::Intake;
use subpixel_jobs::{Answer, Lane, Order, Purpose, Raster, Reply, Request, Task};
use subpixel_scenario::Scenario;

pub const SHOW: Purpose = Purpose { show: true, compare: false };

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

pub fn start(
    session: &mut Session,
    lane: Lane,
    ticket: u32,
    link: &str,
    task: Task,
    file: Vec<u8>,
) {
    let request = Request { image: 1, scenario: link.into(), task };
    session.order(Order::Start(lane, ticket, request), Attachment::File(file));
}

/// Every result, in the order that they come.
pub fn results(session: &mut Session) -> Vec<(u32, Result<Answer, String>)> {
    let finished = |reply| match reply {
        Reply::Finished(_, ticket, result) => Some((ticket, result)),
        Reply::Progress(..) | Reply::Interim(..) => None,
    };
    std::iter::from_fn(|| session.step()).filter_map(finished).collect()
}

pub fn session_with(image: &Image) -> Session {
    let [width, height] = image.size();
    let pixels = image::RgbImage::from_raw(width, height, image.rgb().to_vec()).unwrap();
    let mut session = Session::default();
    let open = Task::Open { drawn: None, keep: None, purpose: SHOW, intake: Intake::default() };
    start(&mut session, Lane::Open, 0, "", open, encoded(pixels, image::ImageFormat::Bmp));
    results(&mut session).remove(0).1.unwrap();
    session
}

pub fn ask(image: &Image, link: &str, task: Task) -> Answer {
    let mut session = session_with(image);
    start(&mut session, Lane::Detail, 1, link, task, Vec::new());
    results(&mut session).remove(0).1.unwrap()
}
