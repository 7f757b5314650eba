//! The circuit and its test bench in VHDL-93.

use subpixel_rgbw::hardware::{INPUTS, LATENCY, Logic, Netlist, OUTPUTS, Register, Table, Vector};

use crate::lines::{comment, indented};

/// The entity `ce_rrc`, under a `header`.
pub fn design(netlist: &Netlist, header: &[String]) -> String {
    let functions =
        pre_level(netlist).into_iter().chain(Table::BOTH.map(|table| weights(netlist, table)));
    let each = |line: fn(&Register) -> String| netlist.registers.iter().map(line);
    format!(
        include_str!("templates/design.vhd"),
        header = comment("--", header),
        functions = functions.collect::<Vec<_>>().join("\n\n"),
        signals = indented(
            2,
            each(|it| format!(
                "signal {} : unsigned({} downto 0) := (others => '0');",
                it.name(),
                it.bits - 1
            ))
        ),
        resets = indented(6, each(|it| format!("{} <= (others => '0');", it.name()))),
        stages = indented(
            6,
            netlist.by_stage("--", |it| format!("{} <= {};", it.name(), expression(it)))
        ),
        outputs = indented(
            2,
            OUTPUTS.map(|(port, register)| format!("{port} <= std_logic_vector({register});"))
        ),
    )
}

/// The entity `ce_rrc_tb`, which fails at the first wrong pixel.
pub fn bench(vectors: &[Vector], header: &[String]) -> String {
    format!(
        include_str!("templates/bench.vhd"),
        header = comment("--", header),
        latency = LATENCY,
        vectors = vectors
            .iter()
            .map(|it| format!("    x\"{}\"", it.hex()))
            .collect::<Vec<_>>()
            .join(",\n"),
    )
}

fn expression(Register { bits, logic, .. }: &Register) -> String {
    match logic {
        Logic::Input(channel) => format!("unsigned({})", INPUTS[*channel]),
        Logic::Copy(name) => name.clone(),
        Logic::PreLevel(channel) => format!("pre_level(unsigned({}))", INPUTS[*channel]),
        Logic::TopBits(top) => {
            INPUTS.map(|port| format!("unsigned({port}(7 downto {}))", 8 - top)).join(" & ")
        }
        Logic::Sum(names) => {
            names.each_ref().map(|name| format!("resize({name}, {bits})")).join(" + ")
        }
        Logic::Least([r, g, b]) => format!("lesser(lesser({r}, {g}), {b})"),
        Logic::AllEqual([r, g, b]) => format!("choose({r} = {g} and {g} = {b}, \"1\", \"0\")"),
        Logic::Weight(table, index) => format!("{}({index})", table.name()),
        Logic::Choose([condition, then, otherwise]) => {
            format!("choose({condition} = 1, {then}, {otherwise})")
        }
        Logic::Product([a, b]) => format!("{a} * {b}"),
        Logic::ScaledProduct([a, b]) => format!("resize(shift_right({a} * {b}, 8), 8)"),
        Logic::UpperByte(name) => format!("{name}(15 downto 8)"),
        Logic::Difference([from, less]) => format!("{from} - {less}"),
    }
}

fn pre_level(netlist: &Netlist) -> Option<String> {
    let (bands, bits) = netlist.pre_levels()?;
    let ((_, last), lower) = bands.split_last()?;
    let tests = lower.iter().map(|(highest, level)| {
        format!("if code <= {highest} then return to_unsigned({level}, {bits}); end if;")
    });
    Some(format!(
        "  -- A number for each band, such that any three have a sum of their own.\n  \
         function pre_level(code : unsigned) return unsigned is\n  begin\n{}\n    \
         return to_unsigned({last}, {bits});\n  end function;",
        indented(4, tests)
    ))
}

fn weights(netlist: &Netlist, table: Table) -> String {
    let cases = netlist
        .entries(table)
        .map(|(index, weight, group)| format!("when {index} => weight := {weight}; -- {group}"));
    format!(
        "  function {}(index : unsigned) return unsigned is\n    variable weight : natural range 0 to 255;\n  \
         begin\n    case to_integer(index) is\n{}\n      when others => weight := 0;\n    end case;\n    \
         return to_unsigned(weight, 8);\n  end function;",
        table.name(),
        indented(6, cases)
    )
}
