// The figures that the first release showed for a spread of links.
import { readFileSync } from "node:fs";
import { expect, inProject, readFigures, test } from "./lab.js";

const released = JSON.parse(readFileSync(inProject("tests/snapshots.json"), "utf8"));

test("links show the figures that they always did", async ({ lab, page }) => {
  expect(Object.keys(released).length).toBeGreaterThan(0);
  for (const [link, figures] of Object.entries(released)) {
    await page.goto("about:blank");
    await (link.includes("lesson=") ? lab.arrive(link) : lab.open(link));
    if (link.includes("lesson=")) for (const name of ["More for this lesson", "Explore this view"]) await lab.press(name);
    const shown = Object.fromEntries(await page.locator("[data-figure]").evaluateAll(readFigures));
    // Sums that are added in another order differ in their last digits.
    const near = (now, then) => now === then || Math.abs(now - then) <= 1e-9 * Math.max(1, Math.abs(then));
    const changed = Object.entries(figures).filter(([path, then]) => !near(shown[path], then));
    expect(changed.map(([path, then]) => [path, shown[path], then]), link).toEqual([]);
  }
});
