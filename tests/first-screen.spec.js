import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { allOf, cli, expect, expectFiguresIn, inProject, png, sample, test } from "./lab.js";

/** Runs in the page: how many words and controls are in the window. */
function inView() {
  const isIn = (element, { width, height, top, left } = element.getBoundingClientRect()) =>
    element.checkVisibility() && width > 1 && height > 1 && top < innerHeight && left < innerWidth;
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  let words = 0;
  while (texts.nextNode()) {
    const range = new Range();
    range.selectNode(texts.currentNode);
    const isShown = isIn(texts.currentNode.parentElement) && isIn(texts.currentNode.parentElement, range.getBoundingClientRect());
    if (isShown) words += texts.currentNode.data.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word)).length;
  }
  return { words, controls: [...document.querySelectorAll("a, button, input, select, summary, [tabindex='0']")].filter((it) => isIn(it)).length };
}

const levels = (lens, emitter) => lens.locator(`[data-name^=${emitter}]`).evaluateAll((all) => all.map((it) => Number(it.dataset.name.split(" ")[1])));

test("it has one sentence, few words and controls, large lenses, and the command line's figures", async ({ lab, page }) => {
  await lab.arrive();
  const { words, controls } = await page.evaluate(inView);
  expect([words > 60, words <= 120, controls <= 35], `${words} words, ${controls} controls`).toEqual([true, true, true]);
  const boxes = await Promise.all((await allOf(page.getByTestId("lens"))).map((it) => it.boundingBox()));
  expect(boxes.reduce((sum, { width, height }) => sum + width * height, 0) / (1440 * 900)).toBeGreaterThanOrEqual(0.12);
  const figures = (command, ...flags) => cli(command, sample("astronaut.png"), ...flags);
  await expectFiguresIn(page, { ...figures("rgbw", "--converter", "kodak"), ...figures("pmoled") });
  await expect(page.getByTestId("answer")).toContainText("Colour shift: invisible show");
  for (const [converter, circuit] of [["ce-rrc", "1 multiplier"], ["canon", "no multiplier"], ["optimal", "47+ multipliers"]]) {
    const { rgbw } = figures("rgbw", "--converter", converter, ...(converter === "ce-rrc" ? ["--weights", "tuned"] : []));
    await expect(page.locator(`label:has([value=${converter}])`)).toContainText(`${Math.round(rgbw.saving_percent)}%${rgbw.shift} shift${circuit}`);
  }
  const { saving_percent: saving } = figures("rgbw", "--converter", "kodak", "--panel", "woled-tv").rgbw;
  await lab.press(`On a measured television: ${Math.round(saving)}%`);
  expect(await lab.saving()).toBeCloseTo(saving, 6);
  await page.getByRole("radio", { name: /^Canon/ }).check();
  await expect(page.getByTestId("answer")).toContainText("Colour shift: visible");
});

test("the slider chooses CE-RRC, and the picture shows its boxes while it is held", async ({ lab, page }) => {
  await lab.arrive();
  const [slider, boxes] = [page.getByRole("slider", { name: /^CIL resolution/ }), page.getByRole("img", { name: "The picture: CIL boxes" })];
  await slider.hover({ position: { x: 2, y: 10 } });
  await page.mouse.down();
  await lab.drawnAgain();
  await expect(page.getByRole("radio", { name: /^CE-RRC/ })).toBeChecked();
  await expect(page.getByText("4 entries")).toBeVisible();
  // Two levels make eight boxes.
  expect((await lab.colours(boxes)).join(" ")).toMatch(/^((0|255)[, ]?){9,24}$/);
  await expect(boxes.locator("..")).toHaveCSS("opacity", "1");
  await page.mouse.up();
  await expect(boxes.locator("..")).toHaveCSS("opacity", "0");
});

test("on a phone the name, the ways to an image, the large picture, the samples, the sentence and both lenses need no scrolling", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await lab.arrive();
  const parts = [page.getByRole("heading", { name: "Subpixel Lab" }), page.getByLabel("Take a photograph"), page.getByText("Open your image"), page.getByTestId("answer"), lab.stage];
  for (const part of [...parts, ...(await allOf(page.getByTestId("lens"))), page.getByRole("button", { name: "Coffee" })]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(lab.stage).toHaveText("");
  const [picture, sentence] = [await lab.stage.boundingBox(), await page.getByTestId("answer").boundingBox()];
  expect([picture.height > 340, picture.y < sentence.y]).toEqual([true, true]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("the lens starts on an edge, follows a drag and the keys, and names a sub-pixel", async ({ lab, page }) => {
  await lab.arrive("converter=canon&panel=ideal", png("flag.png", 200, 200, (x) => (x < 140 ? [255, 0, 0] : [255, 255, 255])));
  const [off, on] = await allOf(page.getByTestId("lens"));
  expect(new Set(await levels(on, "White"))).toEqual(new Set([0, 255]));
  await expect(off.locator('[data-name="White: off"]')).toHaveCount(63);
  const white = on.locator('[data-name="White: 255 of 255"]').nth(8);
  await expect(white).toHaveAttribute("fill", "#ffffff");
  await white.hover();
  await expect(page.getByRole("heading", { name: "White: 255 of 255" })).toBeVisible();
  await lab.drag(lab.stage, [0.7, 0.5], [0.9, 0.5]);
  expect([new Set(await levels(on, "Green")), new Set(await levels(off, "Green"))]).toEqual([new Set([0]), new Set([255])]);
  const before = lab.link().get("pixel");
  await page.getByRole("application").press("ArrowUp");
  await expect.poll(() => lab.link().get("pixel")).not.toBe(before);
});

test("one click flips between the two pictures, and one zooms down to sub-pixels", async ({ lab, page }) => {
  await lab.arrive("converter=canon");
  await lab.press("visible show");
  const pictures = ["RGB", "RGBW"].map((name) => page.getByRole("img", { name: `The picture: ${name}`, exact: true }));
  expect(await lab.drawn(pictures[0], [0.3, 0.2])).not.toEqual(await lab.drawn(pictures[1], [0.3, 0.2]));
  await lab.press("visible stop");
  await lab.press("Zoom");
  await expect.poll(() => Number(lab.link().get("zoom"))).toBeCloseTo(32);
  await expect(page.locator(".pane.subpixels")).toHaveCSS("opacity", "1");
});

test("everything else is one click down, and a link opens on what it names", async ({ lab, page }) => {
  await lab.arrive();
  await lab.press("All settings");
  await lab.pick("Code values");
  await expect(page.getByTestId("answer")).toContainText("Works on: Code values");
  await lab.press("Look closer");
  await expect(lab.detail).toContainText("Colour shift Δu′v′, mean");
  await lab.pick("Passive OLED");
  await expect(page.getByTestId("answer")).toContainText("Reusing charge saves");
  await lab.pick("RGBW");
  await lab.press("Look closer");
  await lab.press("Overview");
  await expect(page.getByTestId("lens")).toHaveCount(2);
  await lab.arrive("view=subpixels");
  expect((await lab.colours(lab.panes.first())).some((colour) => /^[1-9]\d\d,0,0$/.test(colour))).toBe(true);
});

test("Share gives the link, its QR code, a picture, and a command with the same figures", async ({ lab, page }) => {
  await lab.arrive("converter=kodak&sample=coffee&crop=10,20,300,200");
  await expect(page.getByTestId("answer")).toContainText("Cropped at");
  await lab.press("Share");
  await expect(page.getByLabel("The link", { exact: true })).toHaveValue(page.url());
  await expect(page.getByRole("img", { name: "The link as a QR code" })).toBeVisible();
  const command = await page.getByLabel("The command").inputValue();
  const printed = execSync(`${inProject("target/debug/")}${command} --json`, { cwd: inProject("web/samples") });
  expect(JSON.parse(printed).rgbw.saving_percent).toBeCloseTo(await lab.saving(), 6);
  const { width, height } = PNG.sync.read(readFileSync(await lab.download("Save the picture")));
  expect([width, height]).toEqual([1920, 1080]);
});

test("on a phone too, Share's picture has the image large, drawn outside any SVG", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  // As Safari before 2025, which does not wait for the images in an SVG.
  await page.addInitScript(() => {
    const Whole = Blob;
    const stripped = (part) => (typeof part === "string" ? part.replaceAll(/<image .*?<\/image>/g, "") : part);
    window.Blob = new Proxy(Whole, { construct: (_, [parts, options]) => new Whole(parts?.map(stripped), options) });
  });
  await lab.arrive("converter=kodak&view=planes", png("red.png", 64, 64, () => [255, 0, 0]));
  await lab.press("Share");
  await expect(page.getByRole("img", { name: "The picture to share" })).toBeVisible();
  const { data } = PNG.sync.read(readFileSync(await lab.download("Save the picture")));
  let red = 0;
  for (let at = 0; at < data.length; at += 4) red += data[at] === 255 && data[at + 1] === 0;
  // A square that is half as high as the slide, or more.
  expect(red).toBeGreaterThan(540 ** 2);
});

test("a black image is said to be too dark, in place of numbers that do not exist", async ({ lab, page }) => {
  await lab.arrive("", png("black.png", 8, 8, () => [0, 0, 0]));
  await expect(page.getByRole("main")).toContainText("This picture is too dark");
  await expect(page.getByRole("main")).not.toContainText("none");
});

test("a setting's help appears on request, and a plot's numbers save", async ({ lab, page }) => {
  await lab.open();
  const setting = page.locator(".setting[data-label=Weights]");
  await expect(setting.locator(".help")).toBeHidden();
  await setting.getByLabel("Help").press("Enter");
  await expect(setting.locator(".help")).toBeVisible();
  const rows = async (name) => readFileSync(await lab.download(`Save ${name} as CSV`), "utf8").trim().split("\n").map((line) => line.split(",").map(Number));
  const { rgbw } = cli("rgbw", sample("astronaut.png"), "--weights", "tuned");
  expect((await rows("resolution")).find(([levels]) => levels === 4)[1]).toBeCloseTo(rgbw.saving_percent, 6);
  expect((await rows("power"))[2].slice(1).reduce((sum, mw) => sum + mw)).toBeCloseTo(rgbw.power_mw, 6);
});

test("the keys step through the resolutions that MSB Concatenation allows", async ({ lab, page }) => {
  await lab.arrive("weights=tuned&grouping=concat");
  await page.getByRole("slider").press("ArrowRight");
  await expect.poll(() => lab.link().get("levels")).toBe("8");
});
