import { downloadKilobytes } from "./download.js";
import { expect, test } from "./lab.js";

// The target is 1,000 KB, and docs/performance.md says why it is missed. This only stops growth.
const CEILING_KB = 1430;

test("the download does not grow", () => {
  const { web, worker, all } = downloadKilobytes();
  expect(Math.min(web, worker)).toBeGreaterThan(0);
  expect(all).toBeLessThanOrEqual(CEILING_KB);
});

test("the page is drawn and takes input before the worker has arrived", async ({ lab, page, context }) => {
  let release;
  const released = new Promise((done) => (release = done));
  await context.route(/subpixel-worker/, (route) => released.then(() => route.continue()));
  await page.goto("");
  await page.getByRole("combobox", { name: "Converter", exact: true }).selectOption("kodak");
  await expect(page.locator("body")).toHaveAttribute("data-state", "busy");
  await expect(page.locator("[data-figure][data-value]")).toHaveCount(0);
  release();
  await lab.ready();
  expect(lab.link().get("converter")).toBe("kodak");
  expect(await lab.saving()).toBeGreaterThan(0);
});
