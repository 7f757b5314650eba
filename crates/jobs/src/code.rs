//! The converter as something to take away: source code, or a table.

use subpixel_settings::choices;

/// The steps along each channel of a grid of colours, unless another number is asked for.
pub const GRID_STEPS: u8 = 17;

choices! {
    /// The files, by their names.
    CodeFile {
        Vhdl = "ce_rrc.vhd", "VHDL";
        VhdlBench = "ce_rrc_tb.vhd", "VHDL test bench";
        Verilog = "ce_rrc.v", "Verilog";
        VerilogBench = "ce_rrc_tb.v", "Verilog test bench";
        C = "ce_rrc.h", "C header";
        CBench = "ce_rrc_tb.c", "C test program";
        Weights = "weights.csv", "Weight table, CSV";
        Grid = "grid.csv", "Grid of colours, CSV";
    }
}
