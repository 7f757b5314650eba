//! Why a table is refused.

use subpixel_pmoled::DisplayError;
use subpixel_pmoled::tables::MeasuredError;
use subpixel_rgbw::cil::ShapeError;
use subpixel_rgbw::panel::PanelError;
use subpixel_settings::OverLimit;
use subpixel_settings::one_of;

/// Why a table is refused. It prints as a clause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[expect(missing_docs, reason = "each message says what its variant and fields are")]
pub enum TableError {
    #[error("it is version {0}, but this release reads version 1")]
    Version(String),
    #[error("no line near its top is a header with the columns {}", .0.join(", "))]
    NoHeader(Vec<&'static str>),
    #[error("line {line}: the header has no column {}", one_of(.columns))]
    MissingColumns { line: usize, columns: Vec<&'static str> },
    #[error("line {line}: both “{first}” and “{second}” could be {column}; rename one of them")]
    TwoColumns { line: usize, column: &'static str, first: String, second: String },
    #[error("line {line}: {column} cannot be converted from “{unit}”; {}", advice(.known))]
    Unit { line: usize, column: &'static str, unit: String, known: Vec<&'static str> },
    #[error("it has no rows under its header")]
    NoRows,
    #[error(
        "line {0} has more cells than the header; with decimal commas, separate cells by semicolons"
    )]
    TooManyCells(usize),
    #[error("line {0}: a quotation mark is not closed, so its cell takes in the rows below it")]
    OpenQuote(usize),
    #[error("line {line}: {column} must be {wanted}, not {}", shown(.found))]
    Cell { line: usize, column: &'static str, wanted: &'static str, found: String },
    #[error(transparent)]
    Limit(#[from] OverLimit),
    #[error(transparent)]
    Panel(#[from] PanelError),
    #[error(transparent)]
    Shape(#[from] ShapeError),
    #[error(transparent)]
    Measured(#[from] MeasuredError),
    #[error(transparent)]
    Display(#[from] DisplayError),
    #[error(
        "it is a test chart, which holds expected values: nothing was measured. Bring the .ti3 file that was made by measuring it"
    )]
    TestChart,
    #[error(
        "line {line}: its device class is {class}, so it is of a printer, a scanner or a camera, and not of a display"
    )]
    NotADisplay { line: usize, class: String },
    #[error("it is cut short before {0}")]
    CutShort(&'static str),
    #[error("its first table has no field {0}, so it holds no readings of a display")]
    MissingField(&'static str),
    #[error("line {line}: the row has fewer than {values} values, or the file is cut short")]
    ShortRow { line: usize, values: usize },
    #[error("it announces {announced} readings, but has {found}")]
    OtherCount { announced: usize, found: usize },
    /// Every cell is good, but together they are incomplete or impossible.
    #[error("{0}")]
    Content(String),
}

fn advice(known: &[&str]) -> String {
    if known.is_empty() { "it has no unit".into() } else { format!("use {}", one_of(known)) }
}

fn shown(cell: &str) -> String {
    if cell.is_empty() {
        return "empty".into();
    }
    format!("“{}”", cell.chars().take(60).collect::<String>())
}
