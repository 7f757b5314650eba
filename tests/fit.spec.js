import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cli, expect, expectFiguresIn, fixture, inProject, test } from "./lab.js";

test("dropped readings give the command line's panel, and then a supply and firmware", async ({ lab, page }) => {
  const files = ["readings-v1.csv", "readings-v1.ti3"].map(fixture);
  await lab.arrive("converter=kodak", files[0]);
  expect(await expectFiguresIn(page.locator(".drawer"), cli("fit", files[0]))).toEqual(["fit.held_out_error_percent"]);
  await expect(page.locator(".reading")).toHaveCount(24);
  const { panel } = JSON.parse(readFileSync(await lab.download("Save panel"), "utf8"));
  expect(panel.white.power_mw).toBe(cli("fit", files[0]).fit.white_mw);
  await lab.choose(files[1]);
  await expect(page.locator(".reading")).toHaveCount(40);

  await lab.press("Size a supply");
  await expect(page.getByTestId("answer")).toContainText("How many LEDs");
  await lab.type("LEDs in the readings", "1");
  await lab.type("Voltage", "5");
  // These readings do not tell green's power from their noise.
  await expect(page.getByTestId("answer")).toContainText("“My display”, whose assumed milliwatts count for one pixel");
  await lab.press("Export code");
  await page.getByRole("checkbox", { name: /true white/ }).check();
  await lab.select("Byte order", "wrgb");
  const exported = (...words) => execFileSync(inProject("target/debug/subpixel"), ["export", ...words, "--scenario", page.url()]).toString();
  expect(readFileSync(await lab.download("C header"), "utf8")).toBe(exported("c"));
  expect(readFileSync(await lab.download("Arduino example"), "utf8")).toBe(exported("arduino", "--order", "wrgb"));
});

test("the guide fills the screen with each patch, and goes on after a reload", async ({ lab, page }) => {
  await lab.arrive("tab=fit");
  await lab.press("Measure this screen");
  await lab.pick("W");
  const patch = page.getByRole("dialog");
  const read = async (all) => {
    await lab.press("Show the patches full screen");
    for (const [colour, watts] of all) {
      await expect(patch).toHaveCSS("background-color", `rgb(${colour})`);
      await expect(patch.getByRole("textbox")).toBeFocused();
      expect(await patch.boundingBox()).toMatchObject({ x: 0, y: 0, ...page.viewportSize() });
      await page.keyboard.type(`${watts}\n`);
    }
    await lab.press("Stop");
  };
  await read([["0, 0, 0", "5"], ["255, 0, 0", "10,5 W"]]);
  await expect(page.getByTestId("answer")).toContainText("Take full green");
  await page.reload();
  await read([["0, 255, 0", "9"], ["0, 0, 255", "13"], ["255, 255, 255", "17"]]);
  await expect(page.getByTestId("answer")).toContainText("does not add up");
  await page.getByRole("checkbox", { name: "Fit it with a load limit" }).check();
  await lab.ready();
  expect(await lab.figure("fit.load_limit_mw")).toBe(12_000);
});

test("the passive OLED takes one bit with dithering, and says what a stock controller cannot do", async ({ lab, page }) => {
  await lab.arrive("tab=passive");
  await lab.select("Display", "ssd1306");
  await lab.pick("Dithering");
  await expect(page.getByTestId("stock-controller")).toContainText("cannot do SQC");
  const expected = cli("pmoled", inProject("web/samples/astronaut.png"), "--display", "128x64", "--grey-bits", "1", "--dither", "on");
  expect(await lab.figure("pmoled.saving_percent")).toBeCloseTo(expected.pmoled.saving_percent, 6);
});
