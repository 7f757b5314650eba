//! The circuit, clock by clock.

use subpixel_color::Codes;

use super::cost::pre_level;
use super::netlist::{Logic, Netlist, OUTPUTS, Register};

/// A circuit with a value in each register.
#[derive(Clone, Debug)]
pub struct Circuit<'a> {
    netlist: &'a Netlist,
    values: Vec<u32>,
}

impl<'a> Circuit<'a> {
    /// As a reset leaves it: all zeros.
    pub fn new(netlist: &'a Netlist) -> Self {
        Self { netlist, values: vec![0; netlist.registers.len()] }
    }

    /// One rising edge. Every register takes what its logic made of the values before.
    pub fn clock(&mut self, input: Codes) {
        let next = |register: &Register| {
            self.evaluate(&register.logic, input) & (u32::MAX >> (32 - register.bits))
        };
        self.values = self.netlist.registers.iter().map(next).collect();
    }

    /// Each register with its value.
    pub fn registers(&self) -> impl Iterator<Item = (&'a Register, u32)> {
        self.netlist.registers.iter().zip(self.values.iter().copied())
    }

    /// R, G, B and W.
    pub fn output(&self) -> [u8; 4] {
        OUTPUTS.map(|(_, name)| self.read(name).to_le_bytes()[0])
    }

    fn read(&self, name: &str) -> u32 {
        self.registers()
            .find(|(register, _)| register.name() == name)
            .expect("a register of the netlist")
            .1
    }

    fn evaluate(&self, logic: &Logic, input: Codes) -> u32 {
        let (one, all) = (
            |name: &String| self.read(name),
            |names: &[String]| names.iter().map(|it| self.read(it)).collect::<Vec<_>>(),
        );
        match logic {
            Logic::Input(channel) => input.0[*channel].into(),
            Logic::Copy(name) => one(name),
            Logic::PreLevel(channel) => {
                pre_level(self.netlist.table.shape().band(input.0[*channel]))
            }
            Logic::TopBits(bits) => {
                input.0.iter().fold(0, |index, code| index << bits | u32::from(code >> (8 - bits)))
            }
            Logic::Sum(names) => all(names).iter().sum(),
            Logic::Least([r, g, b]) => one(r).min(one(g)).min(one(b)),
            Logic::AllEqual([r, g, b]) => (one(r) == one(g) && one(g) == one(b)).into(),
            Logic::Weight(table, name) => {
                let index = one(name);
                self.netlist
                    .entries(*table)
                    .find(|entry| entry.0 == index)
                    .map_or(0, |entry| entry.1.into())
            }
            Logic::Choose([condition, then, otherwise]) => {
                one(if one(condition) == 1 { then } else { otherwise })
            }
            Logic::Product(names) => all(names).iter().product(),
            Logic::ScaledProduct(names) => all(names).iter().product::<u32>() >> 8,
            Logic::UpperByte(name) => one(name) >> 8,
            Logic::Difference([from, less]) => one(from).wrapping_sub(one(less)),
        }
    }
}
