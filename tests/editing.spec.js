import { readFileSync } from "node:fs";
import { cli, expect, fixture, flat, sample, test } from "./lab.js";

const astronaut = sample("astronaut.png");
const field = (page, name) => page.getByRole("textbox", { name, exact: true });

test("an edited panel travels in the link and in its file", async ({ lab, page }) => {
  await lab.open("converter=kodak");
  const before = await lab.saving();
  await lab.press("Edit the panel");
  await expect(page.getByRole("button", { name: "Red x is measured" })).toBeVisible();
  await lab.type("Red x", "0.62");
  await lab.type("White power", "50");
  await expect(page.getByRole("button", { name: "Red x is assumed" })).toBeVisible();
  const saving = await lab.saving();
  expect(saving).toBeLessThan(before);
  const file = await lab.download("Save panel");
  expect(cli("rgbw", astronaut, "--converter", "kodak", "--panel", file).rgbw.saving_percent).toBeCloseTo(saving, 6);
  await lab.reload();
  expect(await lab.saving()).toBe(saving);
  await lab.select("Panel", "ideal");
  await lab.select("Panel", { label: "Yours: White-OLED microdisplay, edited" });
  expect(await lab.saving()).toBe(saving);
});

test("an impossible panel is refused with the reason, and the last good one stays", async ({ lab, page }) => {
  await lab.open("converter=kodak");
  await lab.press("Edit the panel");
  const before = await lab.saving();
  for (const [name, text, reason] of [
    ["Green y", "0", "green has y = 0"],
    ["Blue power", "-3", "negative"],
    ["Gamma", "steep", "must be a number"],
    ["W's colour temperature", "20", "1,000 to 100,000 K"],
  ]) {
    await lab.type(name, text);
    await expect(lab.alert).toContainText(reason);
    expect(await lab.saving()).toBe(before);
  }
  await expect(field(page, "Green y")).toHaveValue("0.47");
});

test("W is set by colour temperature, and dragged on the diagram", async ({ lab, page }) => {
  await lab.open("converter=canon");
  await lab.press("Edit the panel");
  await lab.type("W's colour temperature", "3000");
  await expect(field(page, "White x")).toHaveValue("0.4369");
  await expect(field(page, "White y")).toHaveValue("0.4041");
  const warm = await lab.figure("rgbw.delta_uv_mean");
  await lab.drag(page.getByRole("button", { name: "Move white" }), [0.5, 0.5], [0.2, 1.4]);
  expect(Number(await field(page, "White x").inputValue())).toBeLessThan(0.4);
  expect(await lab.figure("rgbw.delta_uv_mean")).toBeLessThan(warm);
});

test("measured tables load, and Kodak's table form follows their drift", async ({ lab, page }) => {
  await lab.open("converter=kodak");
  await lab.press("Edit the panel");
  await page.getByLabel("Open a file").setInputFiles(fixture("measurements-v1.csv"));
  await lab.ready();
  await expect(page.getByTestId("editor")).toContainText("4 rows");
  const plain = await lab.figure("rgbw.delta_uv_mean");
  await lab.select("Converter", "kodak-lut");
  expect(await lab.figure("rgbw.delta_uv_mean")).toBeLessThan(plain / 2);
  await lab.expectAgreement(astronaut);
});

test("a dropped panel opens, and a dropped bad one is named", async ({ lab, page }) => {
  await lab.open("converter=kodak");
  await lab.transfer("drop", fixture("panel-v1.json"), "mine.json");
  await expect(field(page, "Panel name")).toHaveValue("Drifting white");
  await lab.transfer("drop", fixture("colours-v1.csv"), "other.json");
  await expect(lab.alert).toContainText("“other.json”: it is not valid JSON");
  await lab.expectAgreement(astronaut);
});

test("a weight is edited in the grid, saved and loaded", async ({ lab, page }) => {
  await lab.open("domain=code&detail=weights", flat([200, 100, 37]));
  await expect(lab.detail.locator(".weights > div", { hasText: "ABD" })).toContainText("100.0% of the image");
  await expect(field(page, "Weight of ABD")).toHaveValue("192");
  await lab.type("Weight of ABD", "128");
  await expect(page.getByTestId("readout")).toContainText("182, 82, 19, 18");
  await lab.type("Weight of ABD", "256");
  await expect(lab.alert).toContainText("from 0 to 255");
  expect(readFileSync(await lab.download("Save table"), "utf8")).toContain("\nABD,128\n");
  await page.reload();
  await expect(field(page, "Weight of ABD")).toHaveValue("128");
  await page.getByLabel("Load table").setInputFiles(fixture("weights-v1.csv"));
  await expect(field(page, "Weight of AAB")).toHaveValue("150");
});

test("the editor is not cut off on a small laptop", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await lab.open("");
  await lab.press("Edit the panel");
  await field(page, "Panel name").click({ trial: true });
  await expect(page.getByRole("button", { name: "White power is assumed" })).toBeInViewport({ ratio: 1 });
});

test("a panel without white shows its power, takes a load limit and nits, and gets a white emitter", async ({ lab, page }) => {
  await lab.arrive("panel=amoled");
  const answer = page.getByTestId("answer");
  await expect(answer).not.toContainText(/save|nits/);
  await expect(page.getByTestId("lens")).toHaveCount(1);
  await expect(page.getByRole("slider")).toHaveCount(0);
  const power = await lab.figure("rgbw.power_mw");
  expect(power).toBeCloseTo(cli("rgbw", astronaut, "--panel", "amoled").rgbw.power_mw, 6);
  await lab.press("Look closer");
  await lab.press("Edit the panel");
  await page.getByLabel("Load limit, mW").check();
  await lab.type("Load limit", "100");
  expect(await lab.figure("rgbw.power_mw")).toBeCloseTo(149 + 100, 6);
  await page.getByLabel("Luminance of R+G+B, nits").check();
  const loss = Math.round(100 - 1e4 / (power - 149));
  await expect(page.getByLabel("Results")).toContainText(new RegExp(`dims this picture by ${loss}%.*\\snits`));
  await page.getByRole("checkbox", { name: "White sub-pixel" }).check();
  await lab.ready();
  await lab.type("White power", "300");
  expect(await lab.saving()).toBeGreaterThan(0);
});
