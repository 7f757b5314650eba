// The main job in a stock Firefox, which Playwright drives over WebDriver BiDi.
import { test as plain } from "@playwright/test";
import { Lab, cli, expect, expectFiguresIn, sample } from "./lab.js";

plain("in Firefox, an image is opened, converted, driven and compared", async ({ playwright, baseURL }) => {
  const browser = await playwright.firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX, args: [] });
  try {
    // Firefox cannot emulate media features, and null leaves them alone.
    const media = { colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null };
    const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 }, serviceWorkers: "allow", ...media });
    const [lab, image, faults] = [new Lab(page), sample("coffee.png"), []];
    page.on("pageerror", (error) => faults.push(error.message));
    await lab.open("weights=tuned", image);
    expect(await page.evaluate(() => navigator.userAgent)).toContain("Firefox");
    await lab.pick("8 levels");
    await lab.expectAgreement(image);
    expect((await lab.colours(lab.panes.last())).length).toBeGreaterThan(1000);
    await lab.pick("Passive OLED");
    await expectFiguresIn(page, cli("pmoled", image, "--scenario", page.url()));
    await lab.pick("Compare");
    await expect(page.getByTestId("advice")).toContainText("%");
    await expect(lab.alert).toHaveCount(0);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
