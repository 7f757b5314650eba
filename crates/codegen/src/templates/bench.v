{header}
// Run: iverilog -o ce_rrc_tb ce_rrc.v ce_rrc_tb.v && vvp ce_rrc_tb

module ce_rrc_tb;
  localparam LATENCY = {latency};
  localparam COUNT = {count};

  // Each is r, g and b, and then the expected R, G, B and W.
  reg [55:0] vectors [0:COUNT-1];
  reg clk = 0, rst_n = 1;
  reg [23:0] rgb = 0;
  wire [31:0] rgbw;
  integer cycle, due;

  ce_rrc converter (
    .clk(clk), .rst_n(rst_n),
    .r_in(rgb[23:16]), .g_in(rgb[15:8]), .b_in(rgb[7:0]),
    .r_out(rgbw[31:24]), .g_out(rgbw[23:16]), .b_out(rgbw[15:8]), .w_out(rgbw[7:0])
  );

  initial begin
    fill;
    #5 rst_n = 0;
    #5 rst_n = 1;
    for (cycle = 0; cycle < COUNT + LATENCY - 1; cycle = cycle + 1) begin
      rgb = vectors[cycle % COUNT][55:32];
      #5 clk = 1;
      #5 clk = 0;
      due = cycle + 1 - LATENCY;
      if (due >= 0 && rgbw !== vectors[due][31:0])
        $fatal(1, "FAILED at vector %0d: %h gave %h", due, vectors[due], rgbw);
    end
    rst_n = 0;
    #1 if (rgbw !== 0) $fatal(1, "FAILED to reset");
    $display("PASSED %0d vectors", COUNT);
    $finish;
  end

  task fill; begin
{vectors}
  end endtask
endmodule
