// The code of the other tabs and the closer looks, which is not in the first download.
import { expect, testInNewProfile as test } from "./lab.js";

const DEFERRED = /split_deferred-.*\.wasm/;

test("the opening screen needs no deferred code, and a tab is busy until its code arrives", async ({ lab, page, context }) => {
  let release;
  const released = new Promise((done) => (release = done));
  await context.route(DEFERRED, (route) => released.then(() => route.continue()));
  await lab.arrive();
  expect(await lab.saving()).toBeGreaterThan(0);
  await page.getByRole("radio", { name: "Learn", exact: true }).check();
  await expect(page.locator("body")).toHaveAttribute("data-state", "busy");
  release();
  await lab.ready();
  await expect(page.getByRole("heading", { name: /^Seventeen short lessons/ })).toBeVisible();
});

test("code that could not be loaded is reported, and can be tried again", async ({ lab, page, context }) => {
  await context.route(DEFERRED, (route) => route.abort());
  await lab.open("tab=learn");
  await expect(lab.alert).toContainText("could not be loaded");
  await context.unroute(DEFERRED);
  await lab.press("Try again");
  await expect(page.getByRole("heading", { name: /^Seventeen short lessons/ })).toBeVisible();
});
