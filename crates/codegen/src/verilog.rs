//! The circuit and its test bench in Verilog-2001.

use subpixel_rgbw::hardware::{INPUTS, LATENCY, Logic, Netlist, OUTPUTS, Register, Table, Vector};

use crate::lines::{comment, indented};

/// The module `ce_rrc`, under a `header`.
pub fn design(netlist: &Netlist, header: &[String]) -> String {
    let functions =
        pre_level(netlist).into_iter().chain(Table::BOTH.map(|table| weights(netlist, table)));
    let each = |line: fn(&Register) -> String| netlist.registers.iter().map(line);
    format!(
        include_str!("templates/design.v"),
        header = comment("//", header),
        functions = functions.collect::<Vec<_>>().join("\n\n"),
        registers = indented(2, each(|it| format!("reg [{}:0] {};", it.bits - 1, it.name()))),
        resets = indented(6, each(|it| format!("{} <= {}'d0;", it.name(), it.bits))),
        stages = indented(
            6,
            netlist.by_stage("//", |it| format!("{} <= {};", it.name(), expression(&it.logic)))
        ),
        outputs =
            indented(2, OUTPUTS.map(|(port, register)| format!("assign {port} = {register};"))),
    )
}

/// The module `ce_rrc_tb`, which fails at the first wrong pixel.
pub fn bench(vectors: &[Vector], header: &[String]) -> String {
    format!(
        include_str!("templates/bench.v"),
        header = comment("//", header),
        latency = LATENCY,
        count = vectors.len(),
        vectors = indented(
            4,
            vectors
                .iter()
                .enumerate()
                .map(|(index, it)| format!("vectors[{index}] = 56'h{};", it.hex()))
        ),
    )
}

fn expression(logic: &Logic) -> String {
    match logic {
        Logic::Input(channel) => INPUTS[*channel].into(),
        Logic::Copy(name) => name.clone(),
        Logic::PreLevel(channel) => format!("pre_level({})", INPUTS[*channel]),
        Logic::TopBits(top) => {
            format!("{{{}}}", INPUTS.map(|port| format!("{port}[7:{}]", 8 - top)).join(", "))
        }
        Logic::Sum(names) => names.join(" + "),
        Logic::Least([r, g, b]) => format!("lesser(lesser({r}, {g}), {b})"),
        Logic::AllEqual([r, g, b]) => format!("{r} == {g} && {g} == {b}"),
        Logic::Weight(table, index) => format!("{}({index})", table.name()),
        Logic::Choose([condition, then, otherwise]) => {
            format!("{condition} ? {then} : {otherwise}")
        }
        Logic::Product([a, b]) => format!("{a} * {b}"),
        // Without the wider operand, the product would lose its upper byte before the shift.
        Logic::ScaledProduct([a, b]) => format!("({{8'd0, {a}}} * {b}) >> 8"),
        Logic::UpperByte(name) => format!("{name}[15:8]"),
        Logic::Difference([from, less]) => format!("{from} - {less}"),
    }
}

fn pre_level(netlist: &Netlist) -> Option<String> {
    let (bands, bits) = netlist.pre_levels()?;
    let ((_, last), lower) = bands.split_last()?;
    let tests =
        lower.iter().map(|(highest, level)| format!("code <= 8'd{highest} ? {bits}'d{level} :"));
    Some(format!(
        "  // A number for each band, such that any three have a sum of their own.\n  \
         function [{}:0] pre_level(input [7:0] code);\n    pre_level =\n{}\n      {bits}'d{last};\n  endfunction",
        bits - 1,
        indented(6, tests)
    ))
}

fn weights(netlist: &Netlist, table: Table) -> String {
    let (name, bits) = (table.name(), netlist.index_bits());
    let cases = netlist
        .entries(table)
        .map(|(index, weight, group)| format!("{bits}'d{index}: {name} = 8'd{weight}; // {group}"));
    format!(
        "  function [7:0] {name}(input [{}:0] index);\n    case (index)\n{}\n      default: {name} = 8'd0;\n    \
         endcase\n  endfunction",
        bits - 1,
        indented(6, cases)
    )
}
