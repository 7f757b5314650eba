{header}
-- Run: ghdl -a ce_rrc.vhd ce_rrc_tb.vhd && ghdl --elab-run ce_rrc_tb

library ieee;
use ieee.std_logic_1164.all;

entity ce_rrc_tb is
end entity;

architecture check of ce_rrc_tb is
  constant LATENCY : positive := {latency};

  -- Each is r, g and b, and then the expected R, G, B and W.
  type vector_list is array (natural range <>) of std_logic_vector(55 downto 0);
  constant VECTORS : vector_list := (
{vectors}
  );

  signal clk, rst_n : std_logic := '0';
  signal rgb : std_logic_vector(23 downto 0) := (others => '0');
  signal rgbw : std_logic_vector(31 downto 0);
begin
  converter : entity work.ce_rrc port map (
    clk => clk, rst_n => rst_n,
    r_in => rgb(23 downto 16), g_in => rgb(15 downto 8), b_in => rgb(7 downto 0),
    r_out => rgbw(31 downto 24), g_out => rgbw(23 downto 16),
    b_out => rgbw(15 downto 8), w_out => rgbw(7 downto 0)
  );

  process
    variable due : integer;
  begin
    wait for 10 ns;
    rst_n <= '1';
    for cycle in 0 to VECTORS'length + LATENCY - 2 loop
      rgb <= VECTORS(cycle mod VECTORS'length)(55 downto 32);
      wait for 5 ns;
      clk <= '1';
      wait for 5 ns;
      clk <= '0';
      due := cycle + 1 - LATENCY;
      if due >= 0 then
        assert rgbw = VECTORS(due)(31 downto 0)
          report "FAILED at vector " & integer'image(due) severity failure;
      end if;
    end loop;
    rst_n <= '0';
    wait for 1 ns;
    assert rgbw = x"00000000" report "FAILED to reset" severity failure;
    report "PASSED " & integer'image(VECTORS'length) & " vectors";
    wait;
  end process;
end architecture;
