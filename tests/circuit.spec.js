import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cli, expect, inProject, reference, sample, test } from "./lab.js";

const exported = (page, ...words) => execFileSync(inProject("target/debug/subpixel"), ["export", ...words, "--scenario", page.url()], { encoding: "utf8" });

for (const design of ["adder", "concat"]) {
  test(`a pixel takes six clocks through the ${design} design, and gives what Can's VHDL gave`, async ({ lab, page }) => {
    const row = reference("ce-rrc-hardware").find((it) => it.adder_W !== it.concat_W);
    await lab.open(`detail=circuit&grouping=${design}&colour=${row.r},${row.g},${row.b}`);
    await lab.press("Reset the circuit");
    await expect.poll(async () => new Set(await page.locator("[data-register]").allTextContents())).toEqual(new Set(["0"]));
    for (let clock = 1; clock <= 5; clock++) {
      await lab.press("Next clock");
      await expect(page.locator(`[data-register=r_${clock}]`)).toHaveText(row.r);
      await expect(page.getByTestId("output")).toContainText("Nothing comes out");
    }
    await lab.press("Next clock");
    await expect(page.getByTestId("output")).toContainText([..."RGBW"].map((it) => row[`${design}_${it}`]).join(", "));
    await expect(page.getByTestId("output")).toContainText("The converter gives the same");
  });
}

test("the page shows the result on code values, and then exports what the command line does", async ({ lab, page }) => {
  await lab.open("weights=tuned&levels=8&detail=circuit");
  await lab.press("Export");
  await lab.press("VHDL, Verilog or C…");
  await expect(page.getByRole("button", { name: "VHDL", exact: true })).toBeInViewport();
  // Table 5.8.
  await expect(page.getByTestId("cost").getByRole("row", { name: /^Table entries/ })).toContainText("120512");
  const saving = cli("rgbw", sample("astronaut.png"), "--scenario", page.url(), "--domain", "code", "--rounding", "hardware").rgbw.saving_percent;
  await expect(page.getByTestId("as-circuit").locator(".chosen").first()).toHaveText(`${Math.round(saving)}%`);
  for (const [label, ...words] of [["VHDL", "vhdl"], ["Verilog test bench", "verilog", "--testbench"], ["C header", "c"]]) {
    expect(readFileSync(await lab.download(label), "utf8"), label).toBe(exported(page, ...words));
  }
  await lab.press("Show that in the picture");
  expect(await lab.saving()).toBeCloseTo(saving, 6);
  expect(readFileSync(await lab.exported("Weight table, CSV"), "utf8")).toBe(exported(page, "weights"));
  await lab.select("Converter", "kodak");
  expect(readFileSync(await lab.exported("Grid of colours, CSV"), "utf8")).toBe(exported(page, "csv"));
});
