import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { Lab, expect, fixture, flat, png, sample, test, testInNewProfile } from "./lab.js";

const names = (page) => page.getByTestId("work").getByRole("textbox");

async function expectNames(lab, wanted) {
  await expect.poll(() => names(lab.page).evaluateAll((all) => all.map((it) => it.value).sort())).toEqual(wanted);
}

test("a reload keeps the work with no click, and a new visit shows none of it until the list is opened", async ({ lab, page }, info) => {
  const secret = info.outputPath("secret.png");
  writeFileSync(secret, png("", 40, 30, (x) => [250, 250, x]).buffer);
  await lab.open("converter=kodak&tab=compare", [secret, sample("coffee.png")]);
  await lab.type("Screen time of secret.png", "7");
  await lab.press("Remove coffee.png");
  await lab.pick("Watch (concept)");
  const before = await lab.figure("compare.decision.images.0.figures.power_mw");
  rmSync(secret);

  await lab.reload();
  await lab.unfold();
  await expect(page.locator(".member button")).toHaveText(["secret.png"]);
  await expect(page.getByRole("textbox", { name: "Screen time of secret.png" })).toHaveValue("7");
  expect(await lab.figure("compare.decision.images.0.figures.power_mw")).toBe(before);

  await page.goto("about:blank");
  await lab.arrive();
  expect(await page.content()).not.toContain("secret");
  await lab.press("Your work");
  await expectNames(lab, ["coffee.png", "secret.png"]);
  await expect(page.getByTestId("work").locator("canvas")).toHaveCount(2);
});

test("a link that names a kept image offers it, and gives no answer meanwhile", async ({ lab, page }) => {
  await lab.open("converter=canon", sample("coffee.png"));
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByTestId("offer")).toBeVisible();
  await expect(page.locator("[data-figure]")).toHaveCount(0);
  await lab.press("Open it");
  await lab.expectAgreement(sample("coffee.png"));
});

test("an item is renamed, copied and deleted with Undo, and another tab of the browser sees that", async ({ lab, page, context }) => {
  const other = new Lab(await context.newPage());
  await other.arrive();
  await other.press("Your work");
  await lab.arrive("", fixture("panel-v1.json"));
  await lab.press("Your work");
  await lab.type("Name of Drifting white", "Mine");
  await lab.press("Copy Mine");
  await lab.press("Delete Mine");
  await expectNames(other, ["Mine, copy"]);
  await lab.press("Undo this", page.getByTestId("work"));
  await expectNames(other, ["Mine", "Mine, copy"]);
  expect(other.link().has("panel-data")).toBe(false);
});

test("Save everything is taken in by another browser, without duplicates", async ({ lab, browser, baseURL }) => {
  await lab.arrive("converter=kodak", [sample("coffee.png"), fixture("panel-v1.json")]);
  const saving = await lab.saving();
  await lab.press("Your work");
  const archive = { name: "work.subpixel", mimeType: "application/zip", buffer: readFileSync(await lab.download("Save everything")) };
  const other = new Lab(await browser.newPage({ baseURL, serviceWorkers: "block" }));
  await other.arrive("", archive);
  await other.choose(archive);
  await expectNames(other, ["Drifting white", "coffee.png"]);
  await other.press("Open coffee.png");
  expect(await other.saving()).toBe(saving);
  await other.page.close();
});

test("Back returns to one's own image and its crop, though the link names neither", async ({ lab, page }) => {
  await lab.open("", sample("coffee.png"));
  await lab.press("Select or crop");
  await lab.drag(lab.stage, [0.2, 0.2], [0.4, 0.5]);
  await lab.press("Crop to selection");
  await lab.choose(sample("chelsea.png"));
  await page.goBack();
  await expect(lab.caption).toContainText(/coffee.png.*Cropped/);
  await page.goBack();
  await expect(lab.caption).toContainText("coffee.png, 600 × 400");
  await page.evaluate(() => history.go(2));
  await expect(lab.caption).toContainText("chelsea.png, 451 × 300");
});

test("version 1 storage opens whole", async ({ lab, page }) => {
  await page.goto("samples/coffee.png");
  await page.evaluate(async (record) => {
    const bytes = await (await fetch("coffee.png")).blob();
    const opening = indexedDB.open("subpixel-lab", 1);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("work");
      store.put(record, "visit:1700000000000");
      store.put(new File([bytes], "old.png", { lastModified: 5 }), "file:5:9:shots/old.png");
    };
    await new Promise((done) => (opening.onsuccess = done));
    opening.result.close();
  }, readFileSync(fixture("visit-v1.json"), "utf8"));
  await lab.open();
  await lab.press("Your work");
  await page.getByRole("button", { name: "Open shots/old.png" }).click();
  await lab.ready();
  expect([lab.link().get("converter"), lab.link().get("crop")]).toEqual(["samsung", "10,20,300,200"]);
  await lab.pick("Which converter?");
  await expect(page.getByRole("combobox", { name: "Group of shots/old.png" })).toHaveValue("other");
});

for (const state of ["full", "denied"]) {
  testInNewProfile(`storage that is ${state} is reported, and is not fatal`, async ({ lab, page, baseURL }) => {
    if (state === "full") {
      const system = await page.context().newCDPSession(page);
      await system.send("Storage.overrideQuotaForOrigin", { origin: new URL(baseURL).origin, quotaSize: 50_000 });
    } else {
      await page.addInitScript(() => {
        const get = () => {
          throw new DOMException("denied", "SecurityError");
        };
        for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { get });
      });
    }
    await lab.open("", sample("coffee.png"));
    await expect(lab.alert).toContainText("storage is full or switched off");
    await lab.select("Converter", "kodak");
    await lab.expectAgreement(sample("coffee.png"));
  });
}

test("undo and redo cover settings, and a drag is one step", async ({ lab, page }) => {
  await lab.open("converter=canon");
  await expect(page.getByRole("button", { name: "Undo" })).toHaveCount(0);
  const savings = [await lab.saving()];
  await lab.select("Converter", "kodak");
  savings.push(await lab.saving());
  await lab.drag(page.getByRole("slider", { name: "White mixing ratio" }), [0.97, 0.5], [0.3, 0.5]);
  savings.push(await lab.saving());
  await lab.pick("Colour error");
  for (const [keys, expected] of [["Control+z", 1], ["Control+z", 0], ["Control+Shift+z", 1]]) {
    await page.keyboard.press(keys);
    await lab.ready();
    expect(await lab.saving()).toBe(savings[expected]);
  }
  await lab.press("Redo");
  expect([await lab.saving(), lab.link().get("view")]).toEqual([savings[2], "error"]);
});

test("hostile names stay text, in the page and in what it saves", async ({ lab, page }) => {
  const name = `=1+1"><img src=x onerror=alert(1)>&amp;.png`;
  await lab.open("tab=compare", { ...flat([250, 250, 250]), name });
  await lab.press("Edit the panel");
  await lab.type("Panel name", name);
  await expect(page.locator(".member button")).toHaveText(name);
  const read = async (saving) => readFileSync(await saving, "utf8");
  expect(await read(lab.exported("Images CSV"))).toContain(`"'=1+1""><img`);
  expect(await read(lab.exported("Assumptions CSV"))).toMatch(/^\uFEFF.*±/su);
  expect(await read(lab.exported("One-page report"))).not.toContain("<img src=x");
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});
