import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expectAccessible } from "./axe.js";
import { allOf, cli, expect, expectFiguresIn, inProject, test } from "./lab.js";

const input = (name) => inProject(`crates/decode/tests/inputs/${name}`);

test("an HDR file gives the command line's figures on both panels, and a slide", async ({ lab, page }) => {
  await lab.arrive("tab=whatif");
  await lab.pick("Televisions");
  await expect(page.getByTestId("answer")).toContainText(/reds reach \d+ nits on the LG G2 and \d+ on the Dell AW3225QF/);
  // The red sign is the first of the sample, and it is dimmer on the white OLED.
  const reddest = (canvas) => lab.colours(canvas).then((all) => Math.max(...all.map((it) => it.split(",")).map(([r, g]) => r - g)));
  const [white, dots] = await Promise.all((await allOf(page.locator(".two-sides canvas"))).map(reddest));
  expect(white).toBeLessThan(0.8 * dots);
  expect(readFileSync(await lab.download("Save as slide")).subarray(1, 4).toString()).toBe("PNG");

  for (const file of ["p3.exr", "cicp-hlg.png"].map(input)) {
    await lab.choose(file);
    expect((await expectFiguresIn(page, cli("versus", file))).length).toBeGreaterThan(12);
  }
  await lab.select("Second panel", "amoled");
  await expectFiguresIn(page, cli("versus", input("cicp-hlg.png"), "--panel", "woled-hdr", "--panel", "amoled"));
});

test("the first screen offers a wide file's own colours", async ({ lab, page }) => {
  await lab.arrive("panel=woled-hdr", input("cicp-p3.png"));
  await lab.press("Keep its own colours");
  await expectFiguresIn(page, cli("rgbw", input("cicp-p3.png"), "--scenario", page.url()));
  await expect(page.locator("[data-plot=gamuts]")).toContainText("BT.2020");
  await lab.press("Back to sRGB");
  await expect(page.getByTestId("lens")).toHaveCount(2);
});

test("the colour volume turns by pointer and keyboard, and saves as a picture", async ({ lab, page }) => {
  await lab.arrive("tab=versus&aspect=volume");
  const solids = page.getByRole("application");
  const before = await solids.innerHTML();
  await solids.press("ArrowUp");
  await expect.poll(() => lab.link().get("turn")).toMatch(/^20,(10|30)$/);
  await lab.drag(solids, [0.2, 0.5], [0.3, 0.5]);
  await expect.poll(() => parseInt(lab.link().get("turn"))).toBeGreaterThan(60);
  expect(await solids.innerHTML()).not.toBe(before);
  expect(PNG.sync.read(readFileSync(await lab.download("Save volume as PNG"))).width).toBeGreaterThan(800);
});

test("typed text stays text, and its fringes shrink with distance", async ({ lab, page }) => {
  await lab.arrive("tab=versus&aspect=text");
  await lab.type("Your text", "<b>漢</b> & co");
  await expect(page.getByTestId("answer")).toContainText("The font lacks “漢”");
  const near = await lab.figure("versus.1.fringe");
  await lab.type("Viewing distance, cm", "200");
  expect(await lab.figure("versus.1.fringe")).toBeLessThan(near / 2);
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Your text" })).toHaveValue("<b>漢</b> & co");
});

test("wear leaves a ghost, with the command line's lives", async ({ lab, page }) => {
  await lab.arrive("tab=versus&aspect=wear", input("clean.png"));
  await expectFiguresIn(page, cli("versus", input("clean.png")));
  expect((await lab.colours(page.locator(".ghost canvas").first())).length).toBeGreaterThan(20);
});

test("a side is edited, and the way back shows it", async ({ lab, page }) => {
  await lab.arrive("tab=versus&settings=on");
  await lab.press("Edit “QD-OLED (Dell AW3225QF)”");
  await lab.type("Idle power", "40");
  await lab.press("Close");
  await expect(page.locator(".two-sides figcaption")).toHaveText(["White OLED, HDR (LG G2)", "QD-OLED (Dell AW3225QF), edited"]);
});

test("on a phone, dim or dilute leaves nothing pending, and its slider has room", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await lab.arrive("tab=versus&aspect=dilute");
  await expect(page.locator(".aspect .basis")).toHaveText([/^Modelled\./]);
  expect((await page.getByRole("slider", { name: "Exposure" }).boundingBox()).width).toBeGreaterThan(100);
});

test("an AVIF gives the figures of what libavif decodes, and a JPEG's gain map counts", async ({ lab, page }) => {
  await lab.arrive("tab=versus");
  for (const name of ["pq-420", "hlg-422", "p3-444"]) {
    await lab.choose(input(`${name}.avif`));
    const expected = cli("versus", input(`${name}.png`)).versus[1].mean_nits;
    // libavif rounds to the file's bits.
    expect((await lab.figure("versus.1.mean_nits")) / expected, name).toBeCloseTo(1, 2);
  }
  await lab.choose(input("gain-map-iso.jpg"));
  await expect(page.getByTestId("answer")).toContainText("gain map was applied in full");
  await expectFiguresIn(page, cli("versus", input("gain-map-iso.jpg")));
  await lab.pick("RGBW");
  await expect(page.getByRole("main")).toContainText("gain map was not applied");
});

test("a file whose range the browser loses gets no comparison", async ({ lab, page }) => {
  await lab.arrive("tab=versus");
  await page.evaluate(() => delete window.ImageDecoder);
  await lab.choose(input("pq.avif"));
  await expect(page.getByTestId("answer")).toContainText("HDR range was lost in the browser");
  await expect(page.locator("[data-figure]")).toHaveCount(0);
  await lab.choose(input("phone-hdr-screenshot.png"));
  await expect(page.getByTestId("answer")).toContainText("gain map was not applied");
  await lab.choose(input("plain.jxl"));
  // Only newer versions of Chromium decode it.
  await expect(page.getByTestId("answer").or(lab.alert).filter({ hasText: /any HDR range or wide gamut|JPEG XL format, but this browser/ })).toBeVisible();
});

test("a spreadsheet's column fills a review's form, which makes that side's panel", async ({ lab, page }) => {
  await lab.arrive("tab=versus");
  await lab.press("Type a review’s numbers for the first panel");
  await page.getByRole("textbox", { name: "Nits of window 1", exact: true }).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "1,300\r\n1200\r\n700\r\n400\r\n220\r\n");
    clipboardData.items.add(new File(["cells"], "image.png"));
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(page.getByRole("textbox", { name: "Nits of window 5", exact: true })).toHaveValue("220");
  await expectAccessible(page, "a review's form");
  await page.getByRole("textbox", { name: "Name of the panel" }).fill("LG G4");
  await lab.press("Make the panel");
  await expect(page.locator(".two-sides figcaption").first()).toHaveText("LG G4");
  await expect(page.locator("[data-plot=peaks]")).toContainText("White1300");
  await expect(lab.alert).toHaveCount(0);
});
