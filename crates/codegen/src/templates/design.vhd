{header}

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity ce_rrc is
  port (
    clk   : in  std_logic;
    rst_n : in  std_logic; -- Asynchronous, active low.
    r_in  : in  std_logic_vector(7 downto 0);
    g_in  : in  std_logic_vector(7 downto 0);
    b_in  : in  std_logic_vector(7 downto 0);
    r_out : out std_logic_vector(7 downto 0);
    g_out : out std_logic_vector(7 downto 0);
    b_out : out std_logic_vector(7 downto 0);
    w_out : out std_logic_vector(7 downto 0)
  );
end entity;

architecture pipeline of ce_rrc is
  function choose(condition : boolean; if_so, if_not : unsigned) return unsigned is
  begin
    if condition then return if_so; else return if_not; end if;
  end function;

  function lesser(a, b : unsigned) return unsigned is
  begin
    return choose(a < b, a, b);
  end function;

{functions}

{signals}
begin
  process (clk, rst_n)
  begin
    if rst_n = '0' then
{resets}
    elsif rising_edge(clk) then
{stages}
    end if;
  end process;

{outputs}
end architecture;
