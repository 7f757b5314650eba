// The main job in a stock Firefox. Playwright drives only a patched one, so this test uses Puppeteer.
import { test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { cli, expect, expectAllIn, fixture, inProject, readFigures, sample } from "./lab.js";

const launch = () => puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: { width: 1440, height: 900 } });

test("in Firefox, an image is opened, converted, driven and compared, and a question reopens", async ({ baseURL }) => {
  const browser = await launch();
  try {
    const [page, image, faults] = [await browser.newPage(), sample("coffee.png"), []];
    page.on("pageerror", (error) => faults.push(error.message));
    const ready = () => page.waitForSelector("body[data-state=ready]", { timeout: 100_000 });
    const pick = async (name, value) => {
      await page.click(`input[name=${name}][value="${value}"]`);
      await ready();
    };
    const lookCloser = async () => {
      await page.click("button::-p-text(Look closer)");
      await ready();
    };
    const expectAgreement = async (...commands) => {
      const scenario = ["--scenario", await page.evaluate(() => location.hash)];
      const json = Object.assign(...commands.map((command) => cli(command, image, ...scenario)));
      expect(expectAllIn(await page.$$eval("[data-figure]", readFigures), json).length).toBeGreaterThan(20);
    };
    await page.goto(`${baseURL}#v=1&weights=tuned&closer=on`);
    await ready();
    await (await page.$("input[data-testid=open]")).uploadFile(image);
    await page.waitForSelector("[data-testid=caption]::-p-text(coffee.png)");
    await pick("levels", 8);
    await expectAgreement("rgbw", "pmoled");
    const drawn = (canvas) => new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;
    expect(await page.$eval(".pane + .pane canvas", drawn)).toBeGreaterThan(1000);
    await pick("tab", "passive");
    await lookCloser();
    await expectAgreement("pmoled");
    await page.click("button[aria-label=More]");
    await page.click('#more [aria-label="Which converter?"]');
    await ready();
    await lookCloser();
    expect(await page.$eval("[data-testid=advice]", (it) => it.textContent)).toContain("%");
    const question = fixture("question-v1.subpixel");
    await (await page.$("input[data-testid=open]")).uploadFile(question);
    await page.waitForSelector("[data-testid=answer]::-p-text(night.png)");
    await ready();
    expect(expectAllIn(await page.$$eval("[data-figure]", readFigures), cli("whatif", question))).toContain("whatif.options.1.minutes_gained");
    await page.$eval("#present", (menu) => menu.showPopover());
    await page.waitForSelector("[data-testid=offline]::-p-text(works offline)");
    expect([await page.$("[role=alert]"), faults, await browser.version()]).toEqual([null, [], expect.stringMatching(/firefox/i)]);
  } finally {
    await browser.close();
  }
});

test("in Firefox, a phone's video is upright, and its frames are sampled and not averaged", async ({ baseURL }) => {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(`${baseURL}#v=1&tab=video&converter=rgb-only&panel=ideal&closer=on`);
    await (await page.waitForSelector(".sources input[type=file]")).uploadFile(inProject("tests/inputs/rotated.mp4"));
    const picture = await page.waitForSelector('canvas[aria-label="The RGBW panel"]');
    await page.waitForFunction(() => Number(document.querySelector("[data-testid=analysed]").textContent) > 2);
    const { size, top, bottom } = await picture.evaluate((canvas) => {
      const green = (y) => canvas.getContext("2d").getImageData(canvas.width / 2, y, 1, 1).data[1];
      return { size: [canvas.width, canvas.height], top: green(20), bottom: Array.from({ length: 100 }, (_, row) => green(250 + row)) };
    });
    expect([size, top > 240]).toEqual([[32, 384], true]);
    expect(bottom.filter((code) => code > 15 && code < 240)).toEqual([]);
  } finally {
    await browser.close();
  }
});
