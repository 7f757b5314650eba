// The main job in WebKitGTK's MiniBrowser. Playwright drives only a patched WebKit, so this test speaks WebDriver.
import { spawn } from "node:child_process";
import { test } from "@playwright/test";
import { PNG } from "pngjs";
import { Builder, By } from "selenium-webdriver";
import { cli, expect, expectAllIn, readFigures, sample } from "./lab.js";

const PORT = Number(process.env.TEST_PORT ?? 8391) + 1;

async function inWebKit(use) {
  const server = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1600x1000x24", "WebKitWebDriver", `--port=${PORT}`], { detached: true, stdio: "ignore" });
  const address = `http://127.0.0.1:${PORT}`;
  try {
    await expect.poll(() => fetch(`${address}/status`).then((it) => it.ok, () => false)).toBe(true);
    const driver = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
    try {
      await driver.manage().window().setRect({ width: 1440, height: 900 });
      await use(driver);
    } finally {
      await driver.quit();
    }
  } finally {
    process.kill(-server.pid);
  }
}

test("in WebKit, an image gets the command line's figures, a plot and a slide have their pictures, and a reload keeps both", async ({ baseURL }) => {
  test.slow();
  await inWebKit(async (driver) => {
    const image = sample("coffee.png");
    const shows = (text) => expect.poll(() => driver.executeScript((it) => document.body.dataset.state === "ready" && document.body.textContent.includes(it), text), { timeout: 100_000 }).toBe(true);
    const expectAgreement = async () => {
      const scenario = ["--scenario", await driver.getCurrentUrl()];
      const shown = await driver.executeScript(`return (${readFigures})([...document.querySelectorAll("[data-figure]")])`);
      expect(expectAllIn(shown, { ...cli("rgbw", image, ...scenario), ...cli("pmoled", image, ...scenario) }).length).toBeGreaterThan(20);
    };
    await driver.get(`${baseURL}#v=1&weights=tuned&closer=on`);
    await shows("Power saved");
    await driver.findElement(By.css("input[data-testid=open]")).sendKeys(image);
    await shows("coffee.png");
    await expectAgreement();

    await driver.executeScript(() => {
      window.isBeforeReload = true;
      location.reload();
    });
    await expect.poll(() => driver.executeScript(() => window.isBeforeReload)).toBeFalsy();
    await shows("coffee.png");
    await expectAgreement();

    // WebDriver cannot read a download, so the test takes the file where the page hands it over.
    await driver.executeScript(() => (HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }));
    const savedBy = async (path) => {
      await driver.executeScript((button) => (window.saved = button.click()), await driver.findElement(By.xpath(path)));
      await expect.poll(() => driver.executeScript(() => Boolean(window.saved))).toBe(true);
      return PNG.sync.read(Buffer.from((await driver.executeScript(() => window.saved)).split(",")[1], "base64"));
    };
    // Only the diagram's fill, which is a canvas, has much green.
    const { data } = await savedBy("//button[@aria-label='Save diagram as PNG']");
    expect(data.filter((green, at) => at % 4 === 1 && green > data[at - 1] + 60 && green > data[at + 1] + 60).length).toBeGreaterThan(50_000);

    await driver.executeScript(() => (location.hash = "v=1&tab=whatif&screens=light-app"));
    await shows("Save as slide");
    const slide = await savedBy("//button[.='Save as slide']");
    const blue = Array.from({ length: slide.width * slide.height }).filter((_, at) => [0x25, 0x63, 0xeb].every((code, c) => slide.data[4 * at + c] === code));
    expect([slide.width, slide.height, blue.length > 1000]).toEqual([1920, 1080, true]);
    expect(await driver.findElements(By.css("[role=alert]"))).toEqual([]);
  });
});
