// The main job in a stock Firefox. Playwright drives only a patched one, so this test uses Puppeteer.
import { test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { cli, expect, expectAllIn, readFigures, sample } from "./lab.js";

test("in Firefox, an image is opened, converted, driven and compared", async ({ baseURL }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: { width: 1440, height: 900 } });
  try {
    const [page, image, faults] = [await browser.newPage(), sample("coffee.png"), []];
    page.on("pageerror", (error) => faults.push(error.message));
    const ready = () => page.waitForSelector("body[data-state=ready]", { timeout: 100_000 });
    const pick = async (name, value) => {
      await page.click(`input[name=${name}][value="${value}"]`);
      await ready();
    };
    const expectAgreement = async (...commands) => {
      const scenario = ["--scenario", await page.evaluate(() => location.hash)];
      const json = Object.assign(...commands.map((command) => cli(command, image, ...scenario)));
      expect(expectAllIn(await page.$$eval("[data-figure]", readFigures), json).length).toBeGreaterThan(20);
    };
    await page.goto(`${baseURL}#v=1&weights=tuned`);
    await ready();
    await (await page.$("input[data-testid=open]")).uploadFile(image);
    await page.waitForSelector("[data-testid=caption]::-p-text(coffee.png)");
    await pick("levels", 8);
    await expectAgreement("rgbw", "pmoled");
    const drawn = (canvas) => new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;
    expect(await page.$eval(".pane + .pane canvas", drawn)).toBeGreaterThan(1000);
    await pick("tab", "passive");
    await expectAgreement("pmoled");
    await pick("tab", "compare");
    expect(await page.$eval("[data-testid=advice]", (it) => it.textContent)).toContain("%");
    await page.waitForSelector("[data-testid=offline]::-p-text(works offline)");
    expect([await page.$("[role=alert]"), faults, await browser.version()]).toEqual([null, [], expect.stringMatching(/firefox/i)]);
  } finally {
    await browser.close();
  }
});
