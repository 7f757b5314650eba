//! The user's own panels, weights and tables, as a scenario holds them and as a link packs them.
//!
//! Each is packed when it is put in. So a program that is given none needs no code to pack or read them.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use subpixel_formats::{panel, tables};
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::panel::Panel;
use subpixel_settings::Named;

use crate::slot::Slot;

/// For each [`Slot`].
pub const PANEL_KEYS: [&str; 4] =
    ["panel-data", "whatif-panel-data", "panel-a-data", "panel-b-data"];
pub const WEIGHTS_KEY: &str = "weight-table";
pub const TABLE_KEYS: [&str; 2] = ["tables-1d", "tables-2d"];

#[derive(Clone, Debug, PartialEq)]
pub struct Packed<T> {
    pub value: Arc<T>,
    text: Arc<str>,
}

impl From<Arc<Panel>> for Packed<Panel> {
    fn from(value: Arc<Panel>) -> Self {
        Self { text: pack(panel::compact(&value).as_bytes()).into(), value }
    }
}

impl From<WeightTable> for Packed<WeightTable> {
    fn from(table: WeightTable) -> Self {
        Self { text: pack_weights(&table).into(), value: table.into() }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OwnData {
    /// For each [`Slot`]. Only the first stays while a preset is chosen.
    pub panels: [Option<Packed<Panel>>; 4],
    /// It stays while other weights are chosen.
    pub weights: Option<Packed<WeightTable>>,
    /// Those of the passive OLED, which holds their values.
    pub tables: [Option<Arc<str>>; 2],
}

impl OwnData {
    pub fn panel(&self, slot: Slot) -> Option<&Arc<Panel>> {
        self.panels[slot as usize].as_ref().map(|it| &it.value)
    }

    /// Only the panels of these slots.
    pub fn of_slots(&self, is_kept: impl Fn(Slot) -> bool) -> Self {
        let panels =
            std::array::from_fn(|at| self.panels[at].clone().filter(|_| is_kept(Slot::ALL[at])));
        Self { panels, ..Self::default() }
    }

    pub fn pack_tables(&mut self, Measured { curves, grid }: &Measured) {
        let texts =
            [curves.as_deref().map(tables::write_curves), grid.as_deref().map(tables::write_grid)];
        self.tables = texts.map(|text| Some(pack(text?.as_bytes()).into()));
    }

    /// Its part of a link. A slot without a key of its own has the first one's panel.
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let text = |at: usize| self.panels[at].as_ref().map(|it| &it.text);
        let panels = [0, 1, 2, 3]
            .map(|at| (PANEL_KEYS[at], text(at).filter(|_| at == 0 || text(at) != text(0))));
        let others = [
            (WEIGHTS_KEY, self.weights.as_ref().map(|it| &it.text)),
            (TABLE_KEYS[0], self.tables[0].as_ref()),
            (TABLE_KEYS[1], self.tables[1].as_ref()),
        ];
        panels
            .into_iter()
            .chain(others)
            .filter_map(|(key, text)| Some((key, text?.to_string())))
            .collect()
    }
}

/// The value of a link's key cannot be unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0} is damaged; the link may have been cut short")]
pub struct Damaged(pub &'static str);

/// As it can stand in a link.
pub fn pack(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6))
}

/// What [`pack`] made.
pub fn unpack(text: &str) -> Option<Vec<u8>> {
    let packed = URL_SAFE_NO_PAD.decode(text).ok()?;
    miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, subpixel_formats::LIMIT).ok()
}

/// The same for a text.
///
/// # Errors
/// If the value of this key is damaged.
pub fn unpack_text(key: &'static str, packed: &str) -> Result<String, Damaged> {
    unpack(packed).and_then(|bytes| String::from_utf8(bytes).ok()).ok_or(Damaged(key))
}

pub fn pack_weights(table: &WeightTable) -> String {
    let shape = table.shape();
    let weights: Vec<u8> = shape.groups().map(|group| table.get(group)).collect();
    format!("{}.{}.{}", shape.levels(), shape.grouping().choice().id, pack(&weights))
}

pub fn unpack_weights(text: &str) -> Option<WeightTable> {
    let [levels, grouping, packed] = text.split('.').collect::<Vec<_>>().try_into().ok()?;
    let shape = Shape::new(levels.parse().ok()?, Grouping::from_id(grouping)?).ok()?;
    let mut weights = unpack(packed)?.into_iter();
    (weights.len() == shape.groups().count())
        .then(|| WeightTable::from_fn(shape, |_| weights.next().unwrap_or_default()))
}
