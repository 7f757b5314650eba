import { readFileSync, writeFileSync } from "node:fs";
import { cli, expect, expectFiguresIn, png, reference, sample, test } from "./lab.js";

const SECTIONS = ["Curves", "Where the power goes", "Robustness", "Lifetime", "In colour", "Figures and method"];
const board = (side) => png("board.png", 96, 64, (x, y) => Array(3).fill((Math.floor(x / side) + Math.floor(y / side)) % 2 ? 0 : 255));
const tile = (page, name) => page.getByTestId("bitmaps").locator("figure", { hasText: name });

test("the overview scans until it is paused, and has the command line's figures", async ({ lab, page }) => {
  await lab.arrive("tab=passive&sample=cat&rotate=90");
  await expectFiguresIn(page, cli("pmoled", sample("chelsea.png"), "--rotate", "90"));
  await expect(page.getByTestId("answer")).toContainText(/saves \d+% of.*Modelled.*Rotate: 90°/);
  await expect(page.getByRole("main")).not.toContainText("mA");
  const row = page.getByRole("slider", { name: "Row" });
  await expect(row).not.toHaveValue(await row.inputValue());
  await lab.press("Pause");
  const paused = await page.getByTestId("scan").innerHTML();
  await page.waitForTimeout(400);
  expect(await page.getByTestId("scan").innerHTML()).toBe(paused);
});

test("under reduced motion the scan stands still, and SQC dumps charge only before black", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.arrive("tab=passive", png("half.png", 96, 64, (_, y) => Array(3).fill(y < 32 ? 255 : 0)));
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  // Whether the tanks hold charge of a kind, under conventional driving and under SQC.
  const filled = (kind) => page.getByTestId("scan").locator(`svg > :nth-last-child(1 of .${kind})`).evaluateAll((all) => all.map((it) => it.getBBox().height > 2));
  await page.getByRole("slider", { name: "Row" }).fill("16");
  expect([await filled("dumped"), await filled("reused")]).toEqual([[true, false], [false, true]]);
  await page.getByRole("slider", { name: "Row" }).fill("32");
  expect([await filled("dumped"), await filled("reused")]).toEqual([[true, true], [false, false]]);
});

test("every figure of every section is the command line's", async ({ lab, page }) => {
  await lab.open("tab=passive&sample=coffee&display=128x64&scheme=sqc-2d&rotate=90&real-current=95&converter=kodak&oled-pixel=70,30");
  const json = cli("pmoled", sample("coffee.png"), "--scenario", page.url());
  const seen = new Set();
  for (const section of SECTIONS) {
    await lab.pick(section);
    const paths = await expectFiguresIn(page, json);
    expect(paths.length, "a path names one element").toBe(new Set(paths).size);
    paths.forEach((path) => seen.add(path.split(".")[1]));
  }
  expect([...seen]).toEqual(expect.arrayContaining(["saving_percent", "schemes", "pixel", "power", "robustness", "decay", "lifetime", "colour"]));
  await expect(page.getByTestId("schemes").getByRole("table").locator("tbody tr")).toHaveCount(7);
});

test("both SQC algorithms give Table 6.7's checkerboard", async ({ lab }) => {
  const measured = reference("pmoled-table-6-7").find((row) => row.picture === "checkerboard 4");
  await lab.open("tab=passive", board(4));
  for (const scheme of ["SQC, 2D table", "SQC, 1D tables"]) {
    await lab.press(scheme);
    expect(Math.abs((await lab.figure("pmoled.saving_percent")) - measured.saving_percent)).toBeLessThan(3);
  }
  expect(await lab.figure("pmoled.schemes.sqc-2d.discharge_ma")).toBeGreaterThan(0);
});

test("one cursor and one zoom serve all bitmaps, the oscilloscope and the balance", async ({ lab, page }) => {
  await lab.open("tab=passive", board(8));
  const surface = tile(page, "SQC time").getByRole("application");
  const { width, height } = await surface.boundingBox();
  // The last lit row of the first square, which a discharge follows.
  await surface.click({ position: { x: (width * 3.5) / 96, y: (height * 7.5) / 64 } });
  await lab.ready();
  expect(lab.link().get("oled-pixel")).toBe("3,7");
  await expect(page.getByTestId("scope")).toContainText("column 3");
  await expect(tile(page, "Conventional time").locator("b")).toHaveText("124");
  await expect(tile(page, "SQC discharges").locator("b")).toHaveText("1");
  // Rows 3 to 10: SQC discharges after row 7, and after the three black rows.
  await expect(page.getByTestId("scope").locator("h3")).toHaveText([/8 discharged/, /4 discharged/]);
  const charge = (name) => lab.figure(`pmoled.pixel.schemes.conventional.charge.${name}_nc`);
  const ngspice = reference("pmoled-ngspice").find((row) => row.start_v === "2.5" && row.ticks === "124" && row.row_lsb === "31");
  expect(await charge("light")).toBeCloseTo(Number(ngspice.light_nc), 1);
  expect(await charge("thrown_away")).toBeCloseTo(64 * 0.078 * (ngspice.end_v - 2.5), 1);

  await surface.press("ArrowDown");
  await expect(tile(page, "Source").locator("b")).toHaveText("0");
  await lab.press("Zoom in");
  const sheets = await page.getByTestId("bitmaps").locator(".sheet").evaluateAll((all) => all.map((it) => Math.round(it.clientWidth / it.parentNode.clientWidth)));
  expect(sheets).toEqual([2, 2, 2, 2, 2]);
  await lab.reload();
  await expect(page.getByTestId("balance")).toContainText("Pixel 3, 8");
});

test("a display's limits are warned of", async ({ lab, page }) => {
  await lab.open("tab=passive");
  await expect(page.getByTestId("warning")).toHaveCount(0);
  await lab.select("Display", "320x240");
  await expect(page.getByTestId("warning")).toContainText(["15.7 V"]);
  await lab.select("Display", "osram");
  await lab.pick("8");
  await expect(page.getByTestId("warning")).toContainText("cannot reach");
  await lab.type("Columns", "200");
  await expect(page.getByRole("combobox", { name: "Display" })).toHaveValue("custom");
  await expect(page.locator("body")).not.toContainText("NaN");
});

test("tables save, load by dropping, travel in the link, and can be removed", async ({ lab, page }, info) => {
  await lab.open("tab=passive&pixel-pf=120");
  await page.getByText("Characterisation tables").click();
  const file = info.outputPath("other.csv");
  writeFileSync(file, readFileSync(await lab.download("Save 2D")));
  await lab.open("");
  await lab.transfer("drop", file, "other.csv");
  await expect(page.getByTestId("warning")).toContainText("tables that you loaded differ");
  await lab.reload();
  await expectFiguresIn(page, cli("pmoled", sample("astronaut.png"), "--tables", file, "--scheme", "sqc-2d", "--weights", "tuned"));
  await lab.press("Remove your 2D table");
  expect(await lab.figure("pmoled.level_error_max")).toBeLessThan(0.5);
  await lab.press("Undo");
  expect(lab.link().has("tables-2d")).toBe(true);
});

test("the drive exports as the command line writes it, and plots save", async ({ lab }, info) => {
  await lab.open("tab=passive&scheme=hz");
  cli("pmoled", sample("astronaut.png"), "--scheme", "hz", "--out", info.outputPath());
  const files = { "Times, PNG": "injection-ticks.png", "Times, CSV": "injection.csv", "Discharges, .coe": "discharge.coe", "Both, C arrays": "drive.h" };
  for (const [label, name] of Object.entries(files)) {
    expect(readFileSync(await lab.exported(label)).equals(readFileSync(info.outputPath("astronaut", name))), name).toBe(true);
  }
  expect(readFileSync(await lab.download("Save transfer as CSV"), "utf8")).toContain("Conventional,124,31");
  expect(readFileSync(await lab.download("Save bitmaps as CSV"), "utf8").trim().split("\n")).toHaveLength(1 + 96 * 64);
  expect(readFileSync(await lab.download("Save oscilloscope as SVG"), "utf8")).toMatch(/Image: Astronaut.*Driving scheme: hZ.*Anode, V/s);
});

test("Codrea's trials change the rebuilt picture, and nothing else", async ({ lab }) => {
  await lab.open("tab=passive&section=robustness");
  const saving = await lab.figure("pmoled.saving_percent");
  await lab.press("10% less current");
  // §7.1.3: the picture is about a tenth darker, and keeps its structure.
  expect(Math.abs((await lab.figure("pmoled.robustness.sqc-1d.brightness_percent")) - 90)).toBeLessThan(1);
  expect(await lab.figure("pmoled.robustness.sqc-1d.pattern_error_mean")).toBeLessThan(0.5);
  expect(await lab.figure("pmoled.saving_percent")).toBe(saving);
  expect(await lab.figure("pmoled.decay.errors_v.1")).toBeLessThan(0.2);
});

test("under conventional driving, the answer and the bitmaps are of that scheme", async ({ lab, page }) => {
  await lab.arrive("tab=passive&scheme=conventional");
  // As in the manual's table.
  await expect(page.getByTestId("answer")).toContainText("Driven conventionally, this picture draws 245 mW");
  await expect(page.getByRole("main").getByRole("img", { name: "SQC" })).toHaveCount(0);
  await lab.press("Look closer");
  await expect(page.getByRole("region", { name: "Results" })).not.toContainText("SQC");
  await expect(page.getByTestId("bitmaps").locator("figcaption span")).toHaveText(["Source", "Conventional time", "Conventional discharges"]);
});
