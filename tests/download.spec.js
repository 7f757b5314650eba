import { gzipSync } from "node:zlib";
import { downloadKilobytes } from "./download.js";
import { cli, expect, sample, testInNewProfile as test } from "./lab.js";

const CEILING_KB = 1000;

test("the code that the opening screen waits for is within its ceiling", async ({ lab }) => {
  const { web, worker, all } = await downloadKilobytes(lab);
  expect(Math.min(web, worker)).toBeGreaterThan(0);
  expect(all).toBeLessThanOrEqual(CEILING_KB);
});

test("the full worker waits beside the basic one, and replaces it for the first file that needs it", async ({ lab, page }) => {
  const areFull = () => Promise.all(page.workers().map((it) => it.evaluate("performance.getEntriesByType('resource').some((it) => it.name.includes('worker-full'))")));
  await lab.open();
  await expect.poll(areFull).toEqual([false, true]);
  await lab.choose(sample("hubble_deep_field.jpg"));
  await expect.poll(areFull).toEqual([true]);
  expect(await lab.saving()).toBeGreaterThan(0);
});

test("the page is drawn and takes input before the worker has arrived", async ({ lab, page, context }) => {
  let release;
  const released = new Promise((done) => (release = done));
  await context.route(/subpixel-worker/, (route) => released.then(() => route.continue()));
  await page.goto("");
  await page.locator("#app").getByRole("combobox", { name: "More converters", exact: true }).selectOption("canon");
  await expect(page.locator("body")).toHaveAttribute("data-state", "busy");
  await expect(page.locator("[data-figure][data-value]")).toHaveCount(0);
  release();
  await lab.ready();
  expect(lab.link().get("converter")).toBe("canon");
  expect(await lab.saving()).toBeGreaterThan(0);
});

test("the first screen can be read before any WebAssembly, from 200 KB, and only without a link", async ({ page, context }) => {
  const bodies = [];
  await context.route(/\.wasm$|start-/, (route) => route.abort());
  page.on("response", (response) => bodies.push(response.body()));
  await page.goto("");
  const { rgbw } = cli("rgbw", sample("astronaut.png"), "--converter", "kodak");
  const sentence = page.getByRole("heading", { name: `A white sub-pixel saves ${Math.round(rgbw.saving_percent)}% of this picture’s power` });
  await expect(sentence).toBeVisible();
  await expect(page.getByRole("button", { name: `${rgbw.shift} show` })).toBeVisible();
  await expect(page.getByRole("img", { name: /^7 by 9 pixels/ })).toHaveCount(2);
  await page.waitForLoadState("networkidle");
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(200_000);
  await page.goto("about:blank");
  await page.goto("#v=1&converter=kodak");
  await expect(sentence).toBeHidden();
});
