//! The registers of both designs, and what each takes at a rising edge.

use super::cost::{Cost, pre_level, width};
use crate::cil::{Group, Grouping, WeightTable};

/// Clocks from a pixel at the input to its result at the output.
pub const LATENCY: u8 = 6;

/// The input ports, by channel.
pub const INPUTS: [&str; 3] = ["r_in", "g_in", "b_in"];

/// The output ports, and the registers that drive them.
pub const OUTPUTS: [(&str, &str); 4] =
    [("r_out", "r_6"), ("g_out", "g_6"), ("b_out", "b_6"), ("w_out", "w_6")];

/// Logic in front of a register. It names registers of the stage before.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Logic {
    Input(usize),
    Copy(String),
    /// The pre-level index of an input's band.
    PreLevel(usize),
    /// The inputs' top bits, side by side; this many of each.
    TopBits(u32),
    Sum([String; 3]),
    Least([String; 3]),
    AllEqual([String; 3]),
    /// A table's weight at an index.
    Weight(Table, String),
    /// The second if the first is 1, and otherwise the third.
    Choose([String; 3]),
    Product([String; 2]),
    /// The product's upper byte.
    ScaledProduct([String; 2]),
    UpperByte(String),
    Difference([String; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    Colours,
    Greys,
}

impl Table {
    pub const BOTH: [Self; 2] = [Self::Colours, Self::Greys];

    /// Its function in the source code.
    pub fn name(self) -> &'static str {
        if self == Self::Colours { "colour_weight" } else { "grey_weight" }
    }
}

/// A row of flip-flops.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Register {
    /// What it holds, without its stage.
    pub role: &'static str,
    /// From 1 to [`LATENCY`].
    pub stage: u8,
    /// Its width.
    pub bits: u32,
    pub logic: Logic,
}

impl Register {
    /// As the source code has it.
    pub fn name(&self) -> String {
        format!("{}_{}", self.role, self.stage)
    }

    /// Whether it only delays a value.
    pub fn is_delay(&self) -> bool {
        matches!(self.logic, Logic::Copy(_))
    }
}

/// The circuit for one table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Netlist {
    pub table: WeightTable,
    /// By stage.
    pub registers: Vec<Register>,
    /// What each stage does.
    pub stages: [&'static str; LATENCY as usize],
}

const CHANNELS: [&str; 3] = ["r", "g", "b"];

impl Netlist {
    /// The design that the table's grouping asks for.
    pub fn new(table: &WeightTable) -> Self {
        let (shape, cost) = (table.shape(), Cost::of(table.shape()));
        let mut netlist =
            Self { table: table.clone(), registers: Vec::new(), stages: [""; LATENCY as usize] };
        for (channel, role) in CHANNELS.into_iter().enumerate() {
            netlist.add(1, role, 8, Logic::Input(channel));
            netlist.delay(role, 8, 2..=5);
        }
        netlist.add(2, "least", 8, Logic::Least(of(1, CHANNELS)));
        netlist.add(2, "is_grey", 1, Logic::AllEqual(of(1, CHANNELS)));
        if shape.grouping() == Grouping::Adder {
            netlist.stages =
                ["Find the bands", "Add them up", "Look up", "Choose", "Multiply", "Subtract"];
            let levels = ["level_r", "level_g", "level_b"];
            for (channel, role) in levels.into_iter().enumerate() {
                netlist.add(
                    1,
                    role,
                    width(pre_level(shape.levels() - 1)),
                    Logic::PreLevel(channel),
                );
            }
            netlist.add(2, "index", cost.index_bits, Logic::Sum(of(1, levels)));
            netlist.delay("is_grey", 1, 3..=3);
            netlist.weigh(3);
            netlist.add(5, "w", 8, Logic::ScaledProduct(of(4, ["least", "weight"])));
        } else {
            netlist.stages =
                ["Join the top bits", "Look up", "Choose", "Multiply", "Shift", "Subtract"];
            netlist.add(1, "index", cost.index_bits, Logic::TopBits(cost.checked_bits));
            netlist.weigh(2);
            netlist.add(4, "product", 16, Logic::Product(of(3, ["least", "weight"])));
            netlist.add(5, "w", 8, Logic::UpperByte("product_4".into()));
        }
        for role in CHANNELS {
            netlist.add(6, role, 8, Logic::Difference(of(5, [role, "w"])));
        }
        netlist.delay("w", 8, 6..=6);
        netlist.registers.sort_by_key(|register| register.stage);
        netlist
    }

    /// Reads both tables in this stage, and chooses between them in the next.
    fn weigh(&mut self, stage: u8) {
        for (role, table) in ["k_colour", "k_grey"].into_iter().zip(Table::BOTH) {
            self.add(stage, role, 8, Logic::Weight(table, format!("index_{}", stage - 1)));
        }
        self.delay("least", 8, 3..=stage + 1);
        self.add(
            stage + 1,
            "weight",
            8,
            Logic::Choose(of(stage, ["is_grey", "k_grey", "k_colour"])),
        );
    }

    fn add(&mut self, stage: u8, role: &'static str, bits: u32, logic: Logic) {
        self.registers.push(Register { role, stage, bits, logic });
    }

    fn delay(&mut self, role: &'static str, bits: u32, stages: std::ops::RangeInclusive<u8>) {
        for stage in stages {
            self.add(stage, role, bits, Logic::Copy(format!("{role}_{}", stage - 1)));
        }
    }

    /// The flip-flops of all registers.
    pub fn flip_flops(&self) -> u32 {
        self.registers.iter().map(|register| register.bits).sum()
    }

    /// Each entry of a table: its index, its weight and its group.
    pub fn entries(&self, table: Table) -> impl Iterator<Item = (u32, u8, Group)> {
        let shape = self.table.shape();
        let own = shape
            .groups()
            .filter(move |group| matches!(group, Group::Greys(_)) == (table == Table::Greys));
        own.map(move |group| {
            let bands = match group {
                Group::Colours(bands) => bands,
                Group::Greys(band) => [band; 3],
            };
            // Eq. 5.3, or the bands as digits.
            let index = match shape.grouping() {
                Grouping::Adder => bands.into_iter().map(pre_level).sum(),
                Grouping::Concat => bands
                    .into_iter()
                    .fold(0, |index, band| index * u32::from(shape.levels()) + u32::from(band)),
            };
            (index, self.table.get(group), group)
        })
    }

    /// Each band's highest code and its pre-level index, with the width of those. Only the adder has them.
    pub fn pre_levels(&self) -> Option<(Vec<(u8, u32)>, u32)> {
        let shape = self.table.shape();
        let bits = self.registers.iter().find(|it| matches!(it.logic, Logic::PreLevel(_)))?.bits;
        Some((
            (0..shape.levels()).map(|band| (*shape.codes(band).end(), pre_level(band))).collect(),
            bits,
        ))
    }

    pub fn index_bits(&self) -> u32 {
        Cost::of(self.table.shape()).index_bits
    }

    /// A statement for each register, with each stage under a comment that starts with `mark`.
    pub fn by_stage(&self, mark: &str, statement: impl Fn(&Register) -> String) -> Vec<String> {
        let stage = |(title, stage): (&&str, u8)| {
            let own = self.registers.iter().filter(move |it| it.stage == stage).map(&statement);
            [format!("{mark} Stage {stage}: {}.", title.to_lowercase())].into_iter().chain(own)
        };
        self.stages.iter().zip(1..).flat_map(stage).collect()
    }
}

/// The names of these registers of one stage.
fn of<const N: usize>(stage: u8, roles: [&str; N]) -> [String; N] {
    roles.map(|role| format!("{role}_{stage}"))
}
