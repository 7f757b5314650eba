import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as plain } from "@playwright/test";
import sirv from "sirv";
import { Lab, expect, inProject } from "./lab.js";

/** Reads it in the Present menu, and closes that again. */
async function expectStatus(page, words) {
  const lab = new Lab(page);
  await lab.ready();
  await lab.press("Present");
  await expect(page.getByTestId("offline")).toContainText(words);
  await page.locator(":popover-open").evaluateAll((all) => all.forEach((it) => it.hidePopover()));
}

/** Chromium holds an update back for half a minute if the old service worker gets a request just then. The spare worker's code is a page's last. */
async function untilDownloaded(page) {
  const hasCode = (worker) => worker.evaluate(() => performance.getEntriesByType("resource").some((it) => /worker-full.*wasm/.test(it.name)));
  await expect.poll(async () => (await Promise.all(page.workers().map(hasCode))).includes(true)).toBe(true);
}

async function acceptUpdate(page) {
  for (const tab of page.context().pages()) await untilDownloaded(tab);
  await page.getByRole("button", { name: "Update", exact: true }).click();
}

const test = plain.extend({
  serviceWorkers: "allow",
  // A host of its own, which a test can stop or give another version.
  host: async ({ page }, use, info) => {
    let files = sirv(inProject("dist"), { dev: true });
    const server = createServer((request, response) => files(Object.assign(request, { url: request.url.slice("/lab".length) }), response));
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    const stop = () => server.close().closeAllConnections();
    const publish = (name, spoil = () => {}) => {
      const folder = info.outputPath(name);
      cpSync(inProject("dist"), folder, { recursive: true });
      writeFileSync(`${folder}/index.html`, readFileSync(`${folder}/index.html`, "utf8").replace("<title>Subpixel Lab", `<title>${name}`));
      appendFileSync(`${folder}/manifest.json`, `\n${" ".repeat(name.length)}`);
      execFileSync(inProject("target/debug/stamp-site"), [folder]);
      spoil(folder);
      files = sirv(folder, { dev: true });
    };
    const address = `http://127.0.0.1:${server.address().port}/lab/`;
    await page.goto(`${address}#v=1&converter=kodak`);
    await expectStatus(page, "works offline");
    await use({ address, stop, publish, serve: (handler) => (files = handler) });
    stop();
  },
});

const manifestLength = (page) => page.evaluate(async () => (await (await fetch("manifest.json")).text()).length);

/** Has the browser look for an update, and gives the state in which that ends. */
const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.getRegistration()).update();
    return new Promise((done) => installing.addEventListener("statechange", () => done(installing.state)));
  });

test("after one visit everything works with the server gone", async ({ page, context, host }) => {
  const lab = new Lab(page);
  const saving = await lab.saving();
  host.stop();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await lab.reload();
  expect(await lab.saving()).toBe(saving);
  await lab.press("Hubble deep field");
  expect([lab.link().get("sample"), (await lab.saving()) === saving]).toEqual(["galaxies", false]);
  await page.goto(`${host.address}index.html#v=1&lesson=sqc&step=3`);
  await lab.ready();
  for (const name of ["More for this lesson", "Explore this view"]) await lab.press(name);
  expect(await lab.figure("pmoled.saving_percent")).toBeGreaterThan(0);
  await expect(lab.alert).toHaveCount(0);
});

test("the browser finds it installable", async ({ page, context, host }) => {
  const session = await context.newCDPSession(page);
  const { errors, manifest } = await session.send("Page.getAppManifest");
  expect([errors, manifest.startUrl]).toEqual([[], host.address]);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.map((it) => it.errorId).filter((id) => id !== "in-incognito")).toEqual([]);
});

test("an update is offered and not forced, and each tab keeps one whole version", async ({ page, context, host }) => {
  const [lab, other, length] = [new Lab(page), await context.newPage(), await manifestLength(page)];
  await other.goto(host.address);
  host.publish("Second");
  expect(await lookForUpdate(page)).toBe("installed");
  await lab.press("Later");
  await lab.reload();
  expect([await page.title(), await manifestLength(page)]).toEqual(["Subpixel Lab", length]);

  host.stop();
  await acceptUpdate(page);
  await expect(page).toHaveTitle("Second");
  await lab.ready();
  expect([lab.link().get("converter"), await manifestLength(page)]).toEqual(["kodak", length + 7]);
  await expect(page.getByText("A new version is ready.")).toHaveCount(0);

  await expect(other).toHaveTitle("Subpixel Lab");
  await new Lab(other).press("Cat");
  await other.getByRole("button", { name: "Update", exact: true }).click();
  await expect(other).toHaveTitle("Second");
});

test("a tab keeps its code through an update that it skips", async ({ page, context, host }) => {
  const other = await context.newPage();
  await other.goto(host.address);
  const [first] = await page.evaluate(() => caches.keys());
  for (const title of ["Second", "Third"]) {
    host.publish(title);
    expect(await lookForUpdate(page)).toBe("installed");
  }
  await acceptUpdate(page);
  await expect(page).toHaveTitle("Third");
  expect(await other.evaluate(() => caches.keys())).toContain(first);
});

test("a half-published update is not installed", async ({ page, host }) => {
  host.publish("Files", (folder) => cpSync(inProject("dist/manifest.json"), `${folder}/manifest.json`));
  expect(await lookForUpdate(page)).toBe("redundant");
  host.publish("The page", (folder) => cpSync(inProject("dist/index.html"), `${folder}/index.html`));
  expect(await lookForUpdate(page)).toBe("redundant");
  await page.reload();
  await new Lab(page).ready();
  await expect(page).toHaveTitle("Subpixel Lab");
  await expect(page.getByText("A new version is ready.")).toHaveCount(0);
});

test("a copy that the browser deleted is fetched again, or said to be gone", async ({ page, host }) => {
  const deleteCopy = () => page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await deleteCopy();
  await page.reload();
  await expectStatus(page, "works offline");
  host.stop();
  await page.reload();
  await expectStatus(page, "works offline");
  await deleteCopy();
  await expectStatus(page, "no copy");
});

test("another site at the same address takes over, but a failing host does not", async ({ page, host }) => {
  host.serve((_, response) => response.writeHead(503).end("Back soon"));
  await page.reload();
  await expectStatus(page, "works offline");
  host.serve((_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end("<title>Another site</title>"));
  await page.reload({ waitUntil: "commit" });
  await expect(page).toHaveTitle("Another site");
  expect(await page.evaluate(async () => [await navigator.serviceWorker.getRegistrations(), await caches.keys()])).toEqual([[], []]);
});
