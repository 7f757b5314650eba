//! One cell's text as a number in its column's unit.

use std::rc::Rc;

use subpixel_color::quantize::round_u8;

use super::error::TableError;
use super::header::Column;
use super::units::{Unit, Units};

pub const MARKS: [char; 2] = ['.', ','];

/// One cell, with its place for messages.
pub struct Cell {
    pub text: String,
    pub(super) line: usize,
    pub(super) column: &'static Column,
    /// What its heading or the row of units states, and how that is spelled.
    pub(super) unit: Option<(Unit, Rc<str>)>,
    /// For each of [`MARKS`]: whether its table has that as a decimal mark, so that the other
    /// may group thousands.
    pub(super) marks_in_use: [bool; 2],
}

impl Cell {
    pub fn refusal(&self, wanted: &'static str) -> TableError {
        let (line, column) = (self.line, self.column.label);
        TableError::Cell { line, column, wanted, found: self.text.clone() }
    }

    /// In its column's unit.
    pub fn number(&self) -> Result<f64, TableError> {
        let converted = match self.as_written()? {
            (number, None) => return Ok(number),
            (number, Some(Unit::Times(times))) => number * times,
            (number, Some(Unit::FullScale(all))) => number * self.column.full.unwrap_or(1.0) / all,
            // A display shows what lies below video black as black.
            (number, Some(Unit::Video([black, white]))) => {
                (number - black).max(number.min(0.0)) * self.column.full.unwrap_or(1.0)
                    / (white - black)
            }
        };
        // So that 0.0052 W is the very number that 5.2 mW is.
        let rounded = format!("{converted:.14e}").parse().ok();
        rounded.filter(|it: &f64| it.is_finite()).ok_or_else(|| self.refusal("a number"))
    }

    /// Two columns of one quantity are in the same unit, unless each states its own.
    pub fn share_unit_with(&mut self, other: &mut Self) {
        self.unit = self.unit.take().or_else(|| other.unit.clone());
        other.unit = other.unit.take().or_else(|| self.unit.clone());
    }

    /// Whether it, its heading or the row of units states one of these units, or a scale.
    pub fn states(&self, units: Units) -> bool {
        let own = Some(split_unit(&self.text).1).filter(|it| !it.is_empty());
        own.or(self.unit.as_ref().map(|it| &*it.1))
            .is_some_and(|it| Unit::parse(it, units).is_some())
    }

    /// Its number before any unit or scale is applied.
    pub fn bare_number(&self) -> Option<f64> {
        self.as_written().ok().map(|it| it.0)
    }

    /// Whether it is a percentage, or on a stated scale.
    pub fn is_share(&self) -> bool {
        matches!(self.as_written(), Ok((_, Some(Unit::FullScale(_) | Unit::Video(_)))))
    }

    /// Whether this mark could separate its thousands.
    pub fn could_be_grouped(&self, mark: char) -> bool {
        could_be_grouped(split_unit(&self.text).0, mark)
    }

    /// Whether this mark can only be its decimal one.
    pub fn has_decimal_mark(&self, mark: char) -> bool {
        has_decimal_mark(split_unit(&self.text).0, mark)
    }

    /// A whole number from 0 to 255, or a share of 255.
    pub fn byte(&self) -> Result<u8, TableError> {
        let (is_share, number) = (self.is_share(), self.number().ok());
        let wanted = if is_share { "within its scale" } else { "a whole number from 0 to 255" };
        let is_byte = |it: &f64| (0.0..=255.0).contains(it) && (is_share || it.fract() == 0.0);
        number.filter(is_byte).map(round_u8).ok_or_else(|| self.refusal(wanted))
    }

    /// A unit in the cell itself wins.
    fn as_written(&self) -> Result<(f64, Option<Unit>), TableError> {
        let (digits, own) = split_unit(&self.text);
        let [points, commas] = self.marks_in_use;
        if points && could_be_grouped(digits, ',') || commas && could_be_grouped(digits, '.') {
            return Err(self.refusal("a number without a thousands separator"));
        }
        let unit = if own.is_empty() {
            Some(self.unit.as_ref().map(|it| it.0))
        } else {
            self.column.unit(own).map(Some)
        };
        number(digits).zip(unit).ok_or_else(|| self.refusal("a number"))
    }
}

/// Whether it is a number, with a unit or without.
pub fn is_number(text: &str) -> bool {
    number(split_unit(text).0).is_some()
}

/// Whether this mark can only be a decimal one in it.
pub fn has_decimal_mark(text: &str, mark: char) -> bool {
    text.rfind(MARKS).is_some_and(|place| text[place..].starts_with(mark))
        && !could_be_grouped(text, mark)
        && number(text).is_some()
}

/// As `2,000` could, and `0,125` or `1234,567` could not.
fn could_be_grouped(text: &str, mark: char) -> bool {
    let Some((first, rest)) = text.split_once(mark) else { return false };
    let is_group = |it: &str| it.len() == 3 && it.bytes().all(|byte| byte.is_ascii_digit());
    first.parse().is_ok_and(|it: u32| (1..1000).contains(&it)) && rest.split(mark).all(is_group)
}

/// `5.2 mW` as `5.2` and `mW`.
fn split_unit(text: &str) -> (&str, &str) {
    let starts_unit = |it: char| it == '%' || it.is_alphabetic() && !matches!(it, 'e' | 'E');
    let (digits, unit) = text.split_at(text.find(starts_unit).unwrap_or(text.len()));
    (digits.trim_end(), unit)
}

fn number(text: &str) -> Option<f64> {
    let tidied = || {
        let plain = text.replace('−', "-").replace([' ', '\u{A0}', '\u{202F}'], "");
        // With both marks, the last one is the decimal mark.
        match (plain.rfind(','), plain.rfind('.')) {
            (Some(comma), Some(point)) if comma < point => plain.replace(',', ""),
            (Some(_), _) => plain.replace('.', "").replace(',', "."),
            (None, _) => plain,
        }
    };
    text.parse().or_else(|_| tidied().parse()).ok().filter(|number: &f64| number.is_finite())
}
