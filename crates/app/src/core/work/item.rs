//! One thing of the user's, and its record.

use std::cell::OnceCell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::rc::Rc;
use std::sync::Arc;
use subpixel_formats::FileError;

use subpixel_course::experiment::Sheet;
use subpixel_formats::lesson::Lesson;
use subpixel_formats::lesson_answers::LessonAnswers;
use subpixel_formats::set::Entry;
use subpixel_formats::work::{self, Kind, MAX_NAME};
use subpixel_formats::{panel, tables, weights};
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::Saved;

use super::picture::Picture;
use crate::core::set::KeptImage;
use crate::core::source::{FileHandle, OwnFile, Source};

/// Whose a lesson is, if it is not ours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shelf {
    /// A teacher's own, with its key.
    Draft,
    /// One that was handed out.
    Received,
}

/// [`Kind`] says what each is.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Image(String),
    Settings(String),
    Question(String),
    Panel(Arc<Panel>, Option<Rc<str>>),
    Weights(WeightTable),
    /// Of one kind.
    Tables(Measured),
    Comparison(Box<Saved>),
    Lesson(Shelf, Arc<Lesson>),
    /// With whose lesson they are to. Ours count as received.
    Answers(Shelf, Arc<LessonAnswers>),
    Results(Vec<Arc<LessonAnswers>>),
    Sheets(Vec<Rc<Sheet>>),
    /// Its id, and its answers so far.
    Subject(Rc<Sheet>),
}

impl Content {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Image(_) => Kind::Image,
            Self::Settings(_) => Kind::Settings,
            Self::Question(_) => Kind::Question,
            Self::Panel(..) => Kind::Panel,
            Self::Weights(_) => Kind::Weights,
            Self::Tables(_) => Kind::Tables,
            Self::Comparison(_) => Kind::Comparison,
            Self::Lesson(Shelf::Draft, _) => Kind::Draft,
            Self::Lesson(Shelf::Received, _) => Kind::Lesson,
            Self::Answers(Shelf::Draft, _) => Kind::Trial,
            Self::Answers(Shelf::Received, _) => Kind::Answers,
            Self::Results(_) => Kind::Results,
            Self::Sheets(_) => Kind::Sheets,
            Self::Subject(_) => Kind::Subject,
        }
    }

    /// Each is a file of its own format, or a link.
    pub fn texts(&self) -> Vec<String> {
        match self {
            Self::Image(link) | Self::Settings(link) | Self::Question(link) => vec![link.clone()],
            Self::Panel(own, readings) => [panel::write(own)]
                .into_iter()
                .chain(readings.as_deref().map(String::from))
                .collect(),
            Self::Weights(table) => vec![weights::write(table)],
            Self::Tables(Measured { curves, grid }) => curves
                .as_deref()
                .map(tables::write_curves)
                .into_iter()
                .chain(grid.as_deref().map(tables::write_grid))
                .collect(),
            Self::Comparison(saved) => vec![saved.write()],
            Self::Lesson(_, lesson) => vec![lesson.write()],
            Self::Answers(_, answers) => vec![answers.write()],
            Self::Results(all) => all.iter().map(|it| it.write()).collect(),
            Self::Sheets(all) => all.iter().map(|it| it.write()).collect(),
            // The experiment's file has at least one answer.
            Self::Subject(sheet) if sheet.answers.is_empty() => vec![sheet.id.clone()],
            Self::Subject(sheet) => vec![sheet.write()],
        }
    }

    /// `None` if they are not of that kind.
    pub fn read(kind: Kind, texts: &[String]) -> Option<Self> {
        let first = texts.first()?;
        let lesson = |shelf| Some(Self::Lesson(shelf, Lesson::read(first).ok()?.into()));
        let answers = |text: &String| LessonAnswers::read(text).ok().map(Arc::new);
        let sheet = |text: &String| Sheet::read(text).ok().map(Rc::new);
        Some(match kind {
            Kind::Image => Self::Image(first.clone()),
            Kind::Settings => Self::Settings(first.clone()),
            Kind::Question => Self::Question(first.clone()),
            Kind::Panel => {
                Self::Panel(panel::read(first).ok()?.into(), texts.get(1).map(|it| (**it).into()))
            }
            Kind::Weights => Self::Weights(weights::read(first).ok()?.0),
            Kind::Tables => Self::Tables(tables::read(first, &Measured::default()).ok()?.0),
            Kind::Comparison => Self::Comparison(Saved::read(first).ok()?.into()),
            Kind::Draft => lesson(Shelf::Draft)?,
            Kind::Lesson => lesson(Shelf::Received)?,
            Kind::Trial => Self::Answers(Shelf::Draft, answers(first)?),
            Kind::Answers => Self::Answers(Shelf::Received, answers(first)?),
            Kind::Results => Self::Results(texts.iter().map(answers).collect::<Option<_>>()?),
            Kind::Sheets => Self::Sheets(texts.iter().map(sheet).collect::<Option<_>>()?),
            Kind::Subject if u64::from_str_radix(first, 16).is_ok() => {
                Self::Subject(Sheet { id: first.clone(), answers: [].into() }.into())
            }
            Kind::Subject => Self::Subject(sheet(first)?),
        })
    }
}

/// It never changes once it is in the list. An edit puts another in its place, so two tabs of the browser
/// cannot overwrite each other.
#[derive(Debug)]
pub struct Item {
    pub id: String,
    pub name: String,
    /// When its first version was made, in milliseconds since 1970.
    pub made: u64,
    /// The same for this version.
    pub changed: u64,
    pub content: Content,
    pub images: Vec<KeptImage>,
    pub picture: Option<Picture>,
    record: OnceCell<String>,
}

impl Item {
    /// The list gives it its id and its dates.
    pub fn new(name: &str, content: Content) -> Self {
        let (id, images, picture, record) = Default::default();
        Self {
            id,
            name: name.chars().take(MAX_NAME).collect(),
            made: 0,
            changed: 0,
            content,
            images,
            picture,
            record,
        }
    }

    /// Its next version.
    pub fn with(&self, content: Content) -> Self {
        Self {
            made: self.made,
            images: self.images.clone(),
            picture: self.picture.clone(),
            ..Self::new(&self.name, content)
        }
    }

    pub fn named(self, name: &str) -> Self {
        Self { name: name.chars().take(MAX_NAME).collect(), ..self }
    }

    pub fn with_images(self, images: Vec<KeptImage>) -> Self {
        Self { images, ..self }
    }

    pub fn files(&self) -> impl Iterator<Item = &Rc<OwnFile>> {
        self.images.iter().filter_map(|it| it.source.own())
    }

    /// Whether it holds nothing that `other` lacks. An image is the same whatever it was last seen under.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let is_image = |it: &Self| matches!(it.content, Content::Image(_));
        self.name == other.name
            && self.files().eq(other.files())
            && (is_image(self) && is_image(other) || self.content == other.content)
    }

    /// Two tabs of the browser that take in the same item at once then store it under one key.
    pub(super) fn id_from_content(&self) -> String {
        let files: Vec<_> = self.files().map(|it| &it.id).collect();
        let parts = (&self.name, self.content.kind() as u8, self.content.texts(), files);
        format!("{:012x}", BuildHasherDefault::<DefaultHasher>::new().hash_one(parts) >> 16)
    }

    /// The room that it takes, with its images.
    pub fn bytes(&self) -> u64 {
        self.record().len() as u64 + self.files().map(|it| it.bytes).sum::<u64>()
    }

    pub fn record(&self) -> &str {
        self.record.get_or_init(|| {
            let item = work::Item {
                id: self.id.clone(),
                kind: self.content.kind(),
                name: self.name.clone(),
                made: self.made,
                changed: self.changed,
                texts: self.content.texts(),
                images: self.images.iter().filter_map(stored_image).collect(),
                picture: self.picture.as_ref().map(|it| it.0.to_string()),
            };
            item.write()
        })
    }

    /// From its record. `handle` gives each image's file by its id.
    ///
    /// # Errors
    /// If it is damaged, or from a later version.
    pub fn read(record: &str, handle: impl Fn(&str) -> FileHandle) -> Result<Self, FileError> {
        let work::Item { id, kind, name, made, changed, texts, images, picture } =
            work::Item::read(record)?;
        let content =
            Content::read(kind, &texts).filter(|_| kind != Kind::Image || images.len() == 1);
        Ok(Self {
            id,
            made,
            changed,
            images: images.into_iter().map(|it| kept_image(handle(&it.id), it)).collect(),
            picture: picture.map(|it| Picture(it.into())),
            ..Self::new(&name, content.ok_or(FileError::DamagedItem)?)
        })
    }
}

/// `None` for a sample.
pub fn stored_image(KeptImage { source, entry, in_set }: &KeptImage) -> Option<work::Image> {
    let OwnFile { id, name, bytes, .. } = &**source.own()?;
    Some(work::Image {
        id: id.clone(),
        name: name.clone(),
        bytes: *bytes,
        entry: entry.text(),
        checksum: entry.checksum,
        in_set: *in_set,
    })
}

pub fn kept_image(
    handle: FileHandle,
    work::Image { id, name, bytes, entry, checksum, in_set }: work::Image,
) -> KeptImage {
    let entry = Entry::parse(name.clone(), &entry).unwrap_or_else(|_| Entry::new(name.clone()));
    let source = Source::Own(OwnFile { id, name, bytes, handle: handle.into() }.into());
    KeptImage { source, entry: Entry { checksum, ..entry }, in_set }
}
