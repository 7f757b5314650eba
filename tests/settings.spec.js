import { expectAccessible } from "./axe.js";
import { expect, flat, sample, test } from "./lab.js";

const astronaut = sample("astronaut.png");

test("settings change the figures, and are kept in the link", async ({ lab }) => {
  await lab.open();
  await lab.select("Panel", "woled-tv");
  await lab.pick("8 levels");
  await lab.pick("Code values");
  await lab.pick("0.04");
  expect(lab.link().toString()).toBe("v=1&panel=woled-tv&domain=code&tolerance=0.04&weights=tuned&levels=8&closer=on");
  await lab.expectAgreement(astronaut);
  const saving = await lab.saving();
  await lab.reload();
  expect(await lab.saving()).toBe(saving);
});

test("the chart rises with resolution, and its bars are the figures", async ({ lab, page }) => {
  await lab.open();
  const bar = async (levels) => Number(await page.locator(`[data-saving]:has([value="${levels}"])`).getAttribute("data-saving"));
  let lower = 0;
  for (const levels of [2, 4, 8, 16]) {
    await lab.pick(`${levels} levels`);
    expect(await lab.saving()).toBeGreaterThan(lower);
    lower = await lab.saving();
    expect(await bar(levels)).toBe(lower);
  }
});

test("editing the link and going back update the page", async ({ lab, page }) => {
  await lab.open("converter=canon", sample("coffee.png"));
  const canon = await lab.saving();
  await lab.select("Converter", "samsung");
  await page.evaluate(() => (location.hash = "v=1&converter=kodak&panel=ideal&closer=on"));
  await expect(page.getByRole("combobox", { name: "Converter" })).toHaveValue("kodak");
  await lab.ready();
  await lab.expectAgreement(sample("coffee.png"));
  await page.goBack();
  await page.goBack();
  await expect.poll(() => lab.saving()).toBe(canon);
});

test("no stale number stands beside new settings", async ({ lab, page }) => {
  await lab.open();
  const atOnce = await page.getByRole("combobox", { name: "Converter" }).evaluate(async (list) => {
    for (const id of ["canon", "philips", "kodak"]) {
      list.value = id;
      list.dispatchEvent(new Event("change", { bubbles: true }));
    }
    // Only microtasks run here, so no answer from the worker can have arrived.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    return [document.body.dataset.state, document.querySelectorAll("[data-figure^=rgbw][data-value]").length];
  });
  expect(atOnce).toEqual(["busy", 0]);
  await lab.ready();
  expect(lab.link().get("converter")).toBe("kodak");
  await lab.expectAgreement(astronaut);
});

test("a slider that moves shows an estimate, and ready means exact", async ({ lab, page }) => {
  await lab.open();
  await page.getByText("More settings").click();
  const estimate = await page.getByRole("slider", { name: "Colour tolerance" }).evaluate((slider) => {
    const found = () => document.querySelector("[data-estimate]");
    const shown = new Promise((done) => {
      const tell = () => found() && done([document.body.dataset.state, found().dataset.estimate, found().textContent[0], "value" in found().dataset]);
      new MutationObserver(tell).observe(document.body, { attributes: true, subtree: true });
    });
    slider.value = 0.7;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    return shown;
  });
  expect(estimate).toEqual(["busy", "0.039", "≈", false]);
  await lab.ready();
  await expect(page.locator("[data-estimate]")).toHaveCount(0);
  await lab.expectAgreement(astronaut);
});

test("every converter has its description, and only its own settings", async ({ lab, page }) => {
  await lab.open("", flat([200, 150, 100]));
  const list = page.getByRole("combobox", { name: "Converter" });
  await list.waitFor();
  const ids = await list.locator("option").evaluateAll((all) => all.map((option) => option.value));
  expect(ids.slice(0, 5)).toEqual(["ce-rrc", "canon", "kodak", "philips", "samsung"]);
  expect(ids).toEqual(expect.arrayContaining(["kodak-lut", "wang4", "hyperion-cool", "rgb-only"]));
  await page.getByText("Formula and source").click();
  for (const id of ids) {
    await lab.select("Converter", id);
    await expect(page.locator(".source pre")).toContainText("=");
    await expect(page.getByRole("radiogroup", { name: "CIL" })).toHaveCount(Number(id === "ce-rrc"));
    await expect(page.getByRole("textbox", { name: "Brightness gain" })).toHaveCount(Number(id === "philips"));
    expect(await lab.saving()).not.toBeNull();
  }
});

test("a refused value is explained, and the setting stays", async ({ lab, page }) => {
  await lab.open("converter=philips");
  await lab.type("Brightness gain", "9");
  await expect(lab.alert).toContainText("gain must be a number from 1 to 2.3333");
  await expect(page.getByRole("textbox", { name: "Brightness gain" })).toHaveValue("1.5");
  await lab.type("Brightness gain", "1,8");
  await expect(lab.alert).toHaveCount(0);
  expect(lab.link().get("gain")).toBe("1.8");
});

test("white on a warm strip is flagged under Canon, and not under Kodak", async ({ lab, page }) => {
  await lab.open("panel=led-strip-warm&converter=canon", flat([255, 255, 255]));
  await expect(page.getByLabel("Results").locator(".shift strong")).toHaveText(/^\W*visible$/);
  await lab.select("Converter", "kodak");
  await expect(page.getByLabel("Results").locator(".shift strong")).toContainText("invisible");
  expect(await lab.figure("rgbw.delta_uv_max")).toBeLessThan(0.002);
});

for (const width of [1440, 900, 360]) {
  test(`at ${width} pixels nothing overflows, and axe finds nothing`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height: 900 });
    await lab.open();
    for (const detail of ["Figures and method", "Arithmetic", "Histograms", "Ramp", "Weight table", "ColorChecker", "Edit the panel"]) {
      await (detail === "Edit the panel" ? lab.press(detail) : lab.pick(detail));
      expect(await page.evaluate(() => document.documentElement.scrollWidth), detail).toBeLessThanOrEqual(width);
      await expectAccessible(page, detail);
    }
  });
}

test("one click sets CE-RRC as in Can's thesis, and another opens the credits", async ({ lab, page }) => {
  await lab.open("weights=tuned");
  await expect(page.locator(".source .badge")).toHaveText("Our weights");
  await lab.press("As in the thesis");
  await expect(page.locator(".source .badge")).toHaveText("Exact");
  await expect(page.getByTestId("thesis")).toContainText("49% of its drive levels. Can reports at least 20%");
  await lab.press("Credits");
  await expect(page.getByRole("main")).toContainText("Cosmin Codrea");
});
