//! Good inputs to start from.

use std::io::Cursor;

use image::codecs::png::PngEncoder;
use image::{ImageEncoder, ImageFormat, Rgba, RgbaImage};
use subpixel_formats::archive::{Archive, pack};
use tiff::encoder::{Compression, TiffEncoder, colortype};
use tiff::tags::Tag;

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(reference::path(&format!("crates/scenario/tests/fixtures/{name}")))
        .expect("a fixture")
}

fn of_course(name: &str) -> Vec<u8> {
    std::fs::read(reference::path(&format!("crates/course/tests/fixtures/{name}")))
        .expect("a fixture")
}

fn of_decoder(name: &str) -> Vec<u8> {
    std::fs::read(reference::path(&format!("crates/decode/tests/inputs/{name}"))).expect("an input")
}

fn of_readings(name: &str) -> Vec<u8> {
    std::fs::read(reference::path(&format!("tests/inputs/readings/{name}"))).expect("an input")
}

/// The question fixture's images, under another manifest.
pub fn question_with(manifest: &[u8]) -> Vec<u8> {
    let file = fixture("question-v1.subpixel");
    let (mut archive, _) = Archive::open(&file).expect("an archive");
    let images = ["images/1.png", "images/2.png", "images/3.png"]
        .map(|it| (it, archive.read(it).expect("an image")));
    let images = images.iter().map(|(path, image)| (*path, &**image));
    pack(images.chain([("manifest.json", manifest)])).unwrap_or_default()
}

/// For the parser of this name.
pub fn seeds(parser: &str) -> Vec<Vec<u8>> {
    match parser {
        "link" => vec![
            fixture("link-v1.txt"),
            fixture("view-v1.txt"),
            fixture("link-v1-whatif.txt"),
            [&b"lesson=gamma&step=2&"[..], &fixture("view-v1-learn.txt")].concat(),
            fixture("view-v1-fit.txt"),
            fixture("view-v1-versus.txt"),
            fixture("link-v1-passive.txt"),
            fixture("view-v1-passive.txt"),
            b"#v=1&device=amoled-phone&converter=philips&gain=1.8&weights=tuned&view=saving".into(),
            b"#v=1&device=tv&backdrop=white&hours=3&converter=optimal&set=cat:2:dark:1_2_3_4,text&crop=1,2,3,4".into(),
        ],
        "panel" => vec![fixture("panel-v1.json"), fixture("panel-v1-rgb.json"), fixture("panel-v1-windows.json")],
        "scenario" | "visit" => vec![fixture(&format!("{parser}-v1.json"))],
        "readings" => {
            let own = ["monitor.icc", "nits-heading.csv", "rgb-ww.csv", "srgb-curve.ti3", "strip-of-60.csv"];
            let fixtures = ["readings-v1.csv", "readings-v1.ti3", "readings-v1-windows.csv"].map(fixture);
            fixtures.into_iter().chain(own.map(of_readings)).collect()
        }
        "tables" => vec![fixture("tables-1d-v1.csv"), fixture("tables-2d-v1.csv")],
        "answers" => vec![of_course("answers-v1.json")],
        "lesson_answers" => vec![of_course("lesson-answers-v1.json")],
        "lesson" => {
            let manifest = of_course("lesson-v1.json");
            let file = pack([("manifest.json", &*manifest), ("images/1.png", b"an image")]);
            vec![manifest, file.expect("into memory")]
        }
        "typed" => ["#c86425", "rgb(1 2 3)", "1,2,30,40", "12,5%", "3:dark:1_2_3_4", "dim=70@1,2,3,4+cheapest=c86425:3"].map(Vec::from).into(),
        "question" => {
            let file = fixture("question-v1.subpixel");
            vec![Archive::open(&file).expect("an archive").1.into(), file, fixture("question-v2.subpixel")]
        }
        "tokens" => ["tokens.css", "tokens.json", "colors.xml"].map(fixture).into(),
        "work" => {
            let file = fixture("work-v1.subpixel");
            let (archive, manifest) = Archive::open(&file).expect("an archive");
            let records = subpixel_formats::work::unpack(archive, &manifest).expect("a fixture").records;
            records.into_iter().map(Vec::from).chain([file]).collect()
        }
        "image" => images().expect("into memory"),
        _ => vec![fixture(&format!("{parser}-v1.csv"))],
    }
}

fn images() -> Result<Vec<Vec<u8>>, Box<dyn std::error::Error>> {
    let pixels = RgbaImage::from_fn(8, 8, |x, y| {
        Rgba([30 * x, 30 * y, 99, 255 - x].map(|it| it.to_le_bytes()[0]))
    });
    let mut files = vec![Vec::new(); 5];
    let mut png = PngEncoder::new(&mut files[0]);
    let icc = moxcms::ColorProfile::new_display_p3().encode()?;
    png.set_icc_profile(icc.clone())?;
    png.write_image(&pixels, 8, 8, image::ExtendedColorType::Rgba8)?;
    jpeg_encoder::Encoder::new(&mut files[1], 90).encode(
        &pixels,
        8,
        8,
        jpeg_encoder::ColorType::CmykAsYcck,
    )?;
    let mut jpeg = jpeg_encoder::Encoder::new(&mut files[2], 90);
    jpeg.add_icc_profile(&icc)?;
    jpeg.encode(&pixels, 8, 8, jpeg_encoder::ColorType::Rgba)?;
    TiffEncoder::new(Cursor::new(&mut files[3]))?
        .with_compression(Compression::Lzw)
        .write_image::<colortype::RGBA8>(8, 8, &pixels)?;
    let mut tiff = TiffEncoder::new(Cursor::new(&mut files[4]))?;
    let mut page = tiff.new_image::<colortype::Gray8>(16, 16)?;
    page.encoder().write_tag(Tag::PhotometricInterpretation, 3_u16)?;
    page.encoder().write_tag(Tag::ColorMap, &[999_u16; 768][..])?;
    page.write_data(&pixels)?;
    for format in [ImageFormat::Gif, ImageFormat::Bmp, ImageFormat::WebP] {
        let mut file = Cursor::new(Vec::new());
        pixels.write_to(&mut file, format)?;
        files.push(file.into_inner());
    }
    let light = image::DynamicImage::from(pixels).into_rgb32f();
    for format in [ImageFormat::Hdr, ImageFormat::OpenExr] {
        let mut file = Cursor::new(Vec::new());
        light.write_to(&mut file, format)?;
        files.push(file.into_inner());
    }
    for name in [
        "exposure.hdr",
        "gain-map-iso.jpg",
        "gain-map-xmp.jpg",
        "interop-rec2020.exr",
        "layers.exr",
        "linear-float.tif",
        "phone-hdr-screenshot.png",
        "pq-named-profile.png",
        "pq.avif",
        "turned-5.avif",
        "video-still.png",
    ] {
        files.push(of_decoder(name));
    }
    files.push(subpixel_decode::with_notes(files[0].clone(), &["Cropped.".into()]));
    Ok(files)
}
