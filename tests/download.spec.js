import { downloadKilobytes } from "./download.js";
import { expect, sample, test } from "./lab.js";

const CEILING_KB = 1000;

test("the code that the opening screen waits for is within its ceiling", async ({ lab }) => {
  const { web, worker, all } = await downloadKilobytes(lab);
  expect(Math.min(web, worker)).toBeGreaterThan(0);
  expect(all).toBeLessThanOrEqual(CEILING_KB);
});

test("the full worker is started by the first file that needs it, and replaces the basic one", async ({ lab, page }) => {
  const areFull = () => Promise.all(page.workers().map((it) => it.evaluate("performance.getEntriesByType('resource').some((it) => it.name.includes('worker-full'))")));
  await lab.open();
  expect(await areFull()).toEqual([false]);
  await lab.choose(sample("hubble_deep_field.jpg"));
  await expect.poll(areFull).toEqual([true]);
  expect(await lab.saving()).toBeGreaterThan(0);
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
