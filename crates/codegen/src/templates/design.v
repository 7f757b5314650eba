{header}

module ce_rrc (
  input  wire       clk,
  input  wire       rst_n, // Asynchronous, active low.
  input  wire [7:0] r_in,
  input  wire [7:0] g_in,
  input  wire [7:0] b_in,
  output wire [7:0] r_out,
  output wire [7:0] g_out,
  output wire [7:0] b_out,
  output wire [7:0] w_out
);
  function [7:0] lesser(input [7:0] a, input [7:0] b);
    lesser = a < b ? a : b;
  endfunction

{functions}

{registers}

  always @(posedge clk or negedge rst_n) begin
    if (!rst_n) begin
{resets}
    end else begin
{stages}
    end
  end

{outputs}
endmodule
