//! Which column of a file is which, and in what unit.

use super::error::TableError;
use super::records::Record;
use super::units::{Unit, Units, is_unit};

/// Columns that together are another colour space, and share a letter with one of ours.
const OTHER_SPACES: [[&str; 3]; 3] = [["l", "a", "b"], ["h", "s", "b"], ["X", "Y", "Z"]];

pub const BRACKETS: [char; 6] = ['(', ')', '[', ']', '（', '）'];

/// Each heading is held against the others, so their number needs a limit.
pub const MOST_COLUMNS: usize = 1024;

/// One column of a format.
#[derive(Clone, Copy)]
pub struct Column {
    /// The heading that is written, and that messages use.
    pub label: &'static str,
    /// What a heading may be without its unit, in any letter case.
    pub names: &'static [&'static str],
    /// A symbol that it goes by if no heading has one of its names.
    pub symbol: Option<&'static str>,
    /// `None` if it holds words.
    pub units: Option<Units>,
    /// Its value at 100%, if it may be given as a share.
    pub full: Option<f64>,
}

impl Column {
    pub const fn of_words(names: &'static [&'static str]) -> Self {
        Self { label: names[0], names, symbol: None, units: None, full: None }
    }

    pub const fn of_shares(names: &'static [&'static str], units: Units, full: f64) -> Self {
        Self { units: Some(units), full: Some(full), ..Self::of_words(names) }
    }

    pub const fn measured(
        label: &'static str,
        names: &'static [&'static str],
        units: Units,
    ) -> Self {
        Self { label, units: Some(units), ..Self::of_words(names) }
    }

    /// `None` unless this column can be converted from it.
    pub fn unit(&self, text: &str) -> Option<Unit> {
        let is_taken = |unit: &Unit| self.full.is_some() || matches!(unit, Unit::Times(_));
        Unit::parse(text, self.units?).filter(is_taken)
    }

    pub fn unit_refusal(&self, line: usize, unit: &str) -> TableError {
        let known = self.units.unwrap_or_default().iter().map(|unit| unit.0[0]);
        let known = known.chain(self.full.map(|_| "%")).collect();
        TableError::Unit { line, column: self.label, unit: unit.into(), known }
    }
}

/// A heading that has a column's name.
#[derive(Clone)]
pub struct Heading<'a> {
    pub place: usize,
    pub text: &'a str,
    /// As it is spelled there.
    name: &'a str,
    /// Those after the name, then those in brackets.
    pub units: Vec<&'a str>,
    /// What it has in brackets, if that holds no unit.
    pub remark: Option<&'a str>,
}

impl<'a> Heading<'a> {
    /// Reads `power`, `power_mw`, `Power in W` or `Power (mean, W)`.
    fn read(place: usize, text: &'a str, name: &str) -> Option<Self> {
        const JOINERS: [char; 7] = [' ', '_', '-', '\n', ',', '/', ':'];
        let bare = text.trim_start_matches(['#', ' ']);
        let (stem, brackets) = bare.split_once(BRACKETS).unwrap_or((bare, ""));
        let (own, rest) = stem.split_at_checked(name.len())?;
        let is_same = |(own, wanted): (char, char)| {
            own.eq_ignore_ascii_case(&wanted) || wanted == '_' && JOINERS.contains(&own)
        };
        if !own.chars().zip(name.chars()).all(is_same) || rest.starts_with(char::is_alphanumeric) {
            return None;
        }
        let without_in = |text: &'a str| {
            let text = text.trim();
            ["in ", "in_", "IN ", "IN_", "In "]
                .iter()
                .find_map(|it| text.strip_prefix(it))
                .unwrap_or(text)
        };
        let after = Some(without_in(rest.trim_matches(JOINERS))).filter(|it| !it.is_empty());
        if after.is_some_and(|it| !is_unit(it)) {
            return None;
        }
        // In a phrase such as “W off” or “at 5 V”, a word is no unit of the column.
        let in_brackets = brackets.split(BRACKETS).map(without_in);
        let parts = |text: &'a str| {
            if is_unit(text) { vec![text] } else { text.split([',', ';']).collect() }
        };
        let within: Vec<&str> =
            in_brackets.flat_map(parts).map(without_in).filter(|it| is_unit(it)).collect();
        let remark = Some(brackets.trim_end_matches(BRACKETS))
            .filter(|it| within.is_empty() && !it.is_empty());
        Some(Self {
            place,
            text,
            name: own,
            units: after.into_iter().chain(within).collect(),
            remark,
        })
    }

    /// A heading under whatever name it has.
    pub fn of_any_name(place: usize, text: &'a str) -> Option<Self> {
        let stem = text.trim_start_matches(['#', ' ']).split(BRACKETS).next()?;
        Self::read(place, text, stem)
    }

    /// Whether it is one letter, and whether that is a capital: `R`, `G` and `B` belong together.
    fn style(&self) -> [bool; 2] {
        [self.name.len() == 1, self.name.starts_with(char::is_uppercase)]
    }
}

/// For each column, the headings of a record that could be it.
pub struct Candidates<'a, const N: usize> {
    line: usize,
    headings: [Vec<Heading<'a>>; N],
    /// Headings with a column's symbol, beside one with its name.
    symbols: [Option<&'a str>; N],
}

impl<'a, const N: usize> Candidates<'a, N> {
    pub fn in_record(record: &'a Record, columns: &[Column; N]) -> Self {
        let named = |name: &str| {
            let cells = record.cells().enumerate().take(MOST_COLUMNS);
            cells.filter_map(|(place, text)| Heading::read(place, text, name)).collect::<Vec<_>>()
        };
        let (mut taken, mut symbols) = (Vec::new(), [None; N]);
        let headings = std::array::from_fn(|index| {
            let column = &columns[index];
            let mut found: Vec<Heading> = column.names.iter().flat_map(|it| named(it)).collect();
            // Two of a column's names may be spellings of one heading.
            let mut places = Vec::new();
            found.retain(|it| {
                !places.contains(&it.place) && {
                    places.push(it.place);
                    true
                }
            });
            let is_tristimulus = OTHER_SPACES[2].contains(&column.label);
            found.retain(|it| {
                !taken.contains(&it.place) && (is_tristimulus || !is_of_other_space(record, it))
            });
            let mut by_symbol = column.symbol.map(named).unwrap_or_default();
            by_symbol.retain(|it| !taken.contains(&it.place));
            if found.is_empty() {
                found = by_symbol;
            } else {
                symbols[index] =
                    by_symbol.iter().find(|it| !is_of_other_space(record, it)).map(|it| it.text);
            }
            prefer(&mut found, |it| it.units.iter().all(|unit| column.unit(unit).is_some()));
            // A chromaticity's x and y are not the tristimulus values X and Y.
            prefer(&mut found, |it| ["X", "Y"].contains(&it.name) == is_tristimulus);
            taken.extend(found.iter().map(|heading| heading.place));
            found
        });
        Self { line: record.line, headings, symbols }
    }

    /// The columns that no heading names.
    pub fn missing(&self) -> impl Iterator<Item = usize> {
        (0..N).filter(|&column| self.headings[column].is_empty())
    }

    /// Of two for one column, the one that is spelled like all the other columns.
    pub fn choose(
        self,
        columns: &[Column; N],
        notes: &mut Vec<String>,
    ) -> Result<[Option<Heading<'a>>; N], TableError> {
        let (line, mut chosen) = (self.line, [const { None }; N]);
        for (index, own) in self.headings.iter().enumerate() {
            let (mut found, column) = (own.clone(), columns[index].label);
            if let [first, second, ..] = &own[..] {
                let others = self.headings.iter().enumerate().filter(|it| it.0 != index);
                let styles: Vec<_> = others.flat_map(|it| it.1).map(Heading::style).collect();
                found.retain(|it| styles.iter().all(|&style| style == it.style()));
                if found.len() != 1 {
                    let [first, second] = [first.text, second.text].map(String::from);
                    return Err(TableError::TwoColumns { line, column, first, second });
                }
            }
            if let Some(read) = found.first() {
                let rivals = own.iter().filter(|it| it.place != read.place).map(|it| it.text);
                notes.extend(rivals.chain(self.symbols[index]).take(1).map(|rival| {
                    format!(
                        "Line {line}: “{}” was read as {column}, though “{rival}” could be too.",
                        read.text
                    )
                }));
            }
            chosen[index] = found.pop();
        }
        Ok(chosen)
    }
}

fn prefer(headings: &mut Vec<Heading>, is_better: impl Fn(&Heading) -> bool) {
    if headings.iter().any(&is_better) {
        headings.retain(is_better);
    }
}

fn is_of_other_space(record: &Record, heading: &Heading) -> bool {
    let has = |place: usize, letter: &str| {
        let own = record.cell(place).split(['*', ' ', '(', '[']).next().unwrap_or_default();
        own == letter || own.to_ascii_lowercase() == letter
    };
    let mut starts = (0..3).filter_map(|back| heading.place.checked_sub(back));
    starts.any(|start| OTHER_SPACES.iter().any(|space| (0..3).all(|at| has(start + at, space[at]))))
}
