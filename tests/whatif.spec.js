import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { cli, expect, expectFiguresIn, inProject, png, test } from "./lab.js";

const BLUE = [0x25, 0x63, 0xeb];

/** An upright screen with a blue bar at its top, and stripes for text. */
const screen = (name, paper, ink) => png(name, 90, 200, (x, y) => (y < 40 ? BLUE : y % 20 === 0 && x > 9 ? ink : paper));
const [LIGHT, DARK] = [screen("light.png", [255, 255, 255], [0, 0, 0]), screen("dark.png", [18, 18, 18], [255, 255, 255])];

test("the first screen leads to a sample app that is already answered, with all of it in view", async ({ lab, page }) => {
  await lab.arrive();
  await lab.press("What if");
  await expect(page.getByTestId("answer")).toContainText(/Switching to “Dark app” gains \d+ minutes a charge/);
  for (const part of ["today", "changed", "heat-map", "costliest", "ranking"]) await expect(page.getByTestId(part)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("slider", { name: "Brightness" })).toBeInViewport();
  expect(await lab.drawn(page.getByTestId("changed").locator("canvas"), [0.99, 0.99])).toEqual([18, 18, 18, 255]);
  await lab.press("Evidence");
  await expect(page.getByTestId("evidence")).toContainText("AndroWatts");
  await expect(page.getByTestId("evidence").getByRole("img")).toBeInViewport();
});

test("drop, choose changes, save the slide; and the saved question gives the command line the page's figures", async ({ lab, page }, info) => {
  await lab.arrive("tab=whatif", [LIGHT, DARK]);
  await lab.press("Alternatives", page.getByTestId("arrivals"));
  await expect(page.getByTestId("arrivals")).toHaveCount(0);

  const today = page.getByTestId("today").locator("canvas");
  await today.click({ position: { x: 20, y: 10 } });
  await lab.ready();
  // As in reference/look-alikes.csv.
  await expect(page.getByTestId("look-alike")).toHaveText("#2f62da");
  expect(await lab.drawn(page.getByTestId("changed").locator("canvas"), [0.5, 0.1])).toEqual([0x2f, 0x62, 0xda, 255]);
  await lab.select("Combine with", "Night light");
  await lab.drag(today, [0.01, 0.5], [1.2, 1.2]);
  expect(lab.link().getAll("try").slice(-2)).toEqual(["cheapest=2563eb+warm=3400", expect.stringMatching(/^dim=50@[01],(99|100),(89|90),10[01]$/)]);
  await lab.type("A charge lasts, hours", "8");
  expect(await lab.figure("whatif.baseline.minutes")).toBeCloseTo(480, 6);

  const slide = PNG.sync.read(readFileSync(await lab.download("Save as slide")));
  const hasBlue = Array.from({ length: slide.width * slide.height }).some((_, at) => BLUE.every((code, c) => slide.data[4 * at + c] === code));
  expect([slide.width, slide.height, hasBlue]).toEqual([1920, 1080, true]);
  const saved = async (name) => {
    await lab.press("More ways to save");
    return readFileSync(await lab.download(name));
  };
  const changed = PNG.sync.read(await saved("Changed screens as PNG"));
  expect([changed.width, changed.height, changed.data.at(-2)]).toEqual([90, 200, 188]);
  expect((await saved("Table as CSV")).toString()).toContain("Dimming a region to 50%");

  const path = info.outputPath("question.subpixel");
  writeFileSync(path, await saved("Question with its images"));
  const paths = await expectFiguresIn(page, cli("whatif", path));
  expect(paths).toContain("whatif.options.4.minutes_gained");
  await lab.arrive("weights=tuned");
  await lab.reload();
  await lab.choose(path);
  expect(await expectFiguresIn(page, cli("whatif", path))).toEqual(paths);
});

test("on a phone, the answer and both pictures are in view, and nothing scrolls sideways", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await lab.arrive("tab=whatif", LIGHT);
  for (const part of ["answer", "today", "changed"]) await expect(page.getByTestId(part)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a transparent screenshot gets no number until its backdrop is chosen", async ({ lab, page }) => {
  await lab.arrive("tab=whatif", inProject("crates/decode/tests/inputs/frame-no-fill.png"));
  await expect(page.getByTestId("answer")).toContainText("What is behind the transparent parts");
  await expect(page.locator("[data-figure]")).toHaveCount(0);
  await lab.press("White");
  await expect(page.getByTestId("answer")).toContainText(/gains 94.minutes.*counted as white/);
});
