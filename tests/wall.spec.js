import { readFileSync } from "node:fs";
import { expect, png, test } from "./lab.js";

const WHITE = "tab=wall&wall-content=solid";

test("the overview gives the measured saving for white, and follows the size", async ({ lab, page }) => {
  await lab.arrive(WHITE);
  // Table 5.9: 0.91 A in place of 1.78 A.
  await expect(page.getByTestId("answer")).toContainText("saves 49% of");
  await lab.select("Size", "64×64");
  expect(await lab.figure("led.rgb.power_w")).toBeCloseTo(64 * 5.874, 0);
  await lab.press("Look closer");
  await expect(page.getByTestId("walls")).toContainText("64×64 pixels");
});

test("white draws the measured currents, and a larger wall needs more chains and a larger supply", async ({ lab, page }) => {
  await lab.open(WHITE);
  // Tables 5.9 and 5.10.
  for (const [name, value] of [["rgb.current_a", 1.78], ["rgbw.current_a", 0.91], ["rgb.power_w", 5.874], ["rgbw.power_w", 3.003]]) {
    expect(await lab.figure(`led.${name}`), name).toBeCloseTo(value, 2);
  }
  await expect(page.getByTestId("fit")).toContainText("Yes");
  const peak = await lab.figure("led.rgb.peak_a");
  // Lit for 255 × 858 of a frame's 448,200 clocks.
  expect(peak).toBeCloseTo((1.78 * 448_200) / (255 * 858), 2);
  await lab.pick("128");
  expect(await lab.figure("led.rgb.current_a")).toBeCloseTo(256 * 1.78, 0);
  await lab.type("Supply limit, A: another value", "100");
  expect(await lab.figure("led.rgbw.current_a")).toBeLessThanOrEqual(100);
  expect(await lab.figure("led.rgb.dimmed_to_percent")).toBeCloseTo((100 * 100) / (256 * 1.78), 0);
  await expect(page.getByRole("region", { name: "Results" })).toContainText("The limit of 100 A dims");

  await page.getByText("The driver", { exact: true }).click();
  await lab.type("Chains", "1");
  await expect(page.getByTestId("fit")).toContainText("No.");
  // 8 × 65,536 ÷ n clocks of shifting have to fit into 448,200 − 255 × 858.
  expect(await lab.figure("led.rgb.peak_a")).toBeCloseTo(256 * peak, 6);
  await lab.press("Use 3 chains");
  await expect(page.getByTestId("fit")).toContainText("Yes");
});

test("the cut moves over the image by pointer and by key", async ({ lab, page }) => {
  await lab.open("tab=wall&cut-size=0&cut-x=0&cut-y=0&wall-pixel=0,0", png("halves.png", 64, 32, (x) => (x < 32 ? [75, 90, 45] : [x, 0, 0])));
  // Figure 4.1.
  await expect(page.getByTestId("RGBW levels")).toHaveText("30, 45, 0, 45");
  const whole = page.getByRole("img", { name: /^The whole image/ });
  await lab.drag(whole, [0.1, 0.1], [0.99, 0.5]);
  await expect(page.getByTestId("RGB levels")).toHaveText("56, 0, 0");
  await whole.press("ArrowLeft");
  await expect(page.getByTestId("RGB levels")).toHaveText("55, 0, 0");
  await page.getByRole("img", { name: /^The RGB wall/ }).press("ArrowRight");
  await expect(page.getByTestId("RGB levels")).toHaveText("56, 0, 0");
  await lab.pick("Behind a diffuser");
  const [red, green] = await lab.drawn(page.locator(".boards canvas").first());
  expect([red > 100, green]).toEqual([true, 0]);
});

test("the planes add up to the picture", async ({ lab, page }) => {
  await lab.open(`${WHITE}&wall-colour=4b5a2d&leds=diffuser`);
  const [time, added] = [page.getByRole("slider", { name: "Time in the frame" }), page.getByTestId("added")];
  await time.fill("0");
  await expect(added).toHaveText("0, 0, 0, 0");
  await time.fill("200");
  await expect(page.getByTestId("plane")).toHaveText("bit 5, worth 32");
  await lab.press("Play");
  await expect(page.getByTestId("plane")).toHaveText("the frame is done", { timeout: 30_000 });
  await expect(added).toHaveText("30, 45, 0, 45");
  expect(await lab.colours(page.getByRole("img", { name: /added up so far/ }))).toEqual(await lab.colours(page.locator(".boards canvas").last()));
  expect(readFileSync(await lab.download("Save bit-planes as CSV"), "utf8")).toMatch(/\n5,[\d.]+,[\d.]+,0,1,0,1\n/);
});

test("the measurements stand beside the model", async ({ lab, page }) => {
  await lab.open("tab=wall");
  await expect(page.getByTestId("measured").getByRole("row", { name: /^Grey/ })).toContainText("1.400.9334%");
  await expect(page.getByTestId("perception").getByRole("row", { name: /^White/ })).toContainText("44/100 (34–54%)");
  await lab.press("Orange", page.getByTestId("measured"));
  expect(lab.link().get("wall-content")).toBe("solid");
  await expect(page.getByTestId("walls")).toBeInViewport();
  await lab.press("Cat");
  expect(lab.link().has("wall-content")).toBe(false);
});
