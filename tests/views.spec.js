import { PNG } from "pngjs";
import { allOf, expect, flat, png, test } from "./lab.js";

// On these settings W takes the smallest code, and the monitor gets drive levels as they are.
const PLAIN = "panel=ideal&converter=canon&domain=code";
const ORANGE = [255, 200, 100];
const halves = png("halves.png", 200, 100, (x) => (x < 100 ? [255, 0, 0] : [0, 0, 255]));

test("the divider shows the reference on its left and the result on its right", async ({ lab, page }) => {
  await lab.open(`${PLAIN}&brightness=driven&loupe=off`, flat([200, 200, 100]));
  const onScreen = async (share) => {
    const { data, width, height } = PNG.sync.read(await lab.stage.screenshot());
    const at = 4 * (Math.floor(0.2 * height) * width + Math.floor(share * width));
    return [...data.subarray(at, at + 3)];
  };
  // Twice the light of code 100 is code 138.
  expect([await onScreen(0.35), await onScreen(0.65)]).toEqual([[200, 200, 100], [138, 138, 100]]);
  await lab.drag(lab.stage, [0.5, 0.5], [0.25, 0.5]);
  expect(await onScreen(0.35)).toEqual([138, 138, 100]);
  await lab.select("Against", "wled-brighter");
  expect((await lab.drawn(lab.panes.first()))[2]).toBe(138);
  expect(page.url()).toContain("versus=wled-brighter");
});

test("zooming in ends at the sub-pixels, which the loupe shows too", async ({ lab, page }) => {
  await lab.open(PLAIN, flat(ORANGE));
  const quad = ["155,0,0", "0,100,0", "100,100,100"];
  expect(await lab.colours(page.getByTestId("loupe").locator("canvas"))).toEqual(expect.arrayContaining(quad));
  await lab.stage.hover({ position: { x: 300, y: 150 } });
  await page.mouse.wheel(0, -500);
  await expect.poll(() => Number(lab.link().get("zoom"))).toBeGreaterThan(16);
  await lab.ready();
  expect(await lab.colours(lab.panes.last())).toEqual(expect.arrayContaining(quad));
  await lab.press("Fit");
  expect(await lab.colours(lab.panes.last())).toHaveLength(1);
});

test("Can's virtual pixels come in their three modes", async ({ lab }) => {
  await lab.open(PLAIN, flat(ORANGE));
  await lab.pick("Sub-pixels");
  await lab.select("Layout", "pair");
  expect(await lab.colours(lab.panes)).toEqual(["100,100,100", "155,100,0"]);
  await lab.pick("RGBW, W off");
  expect(await lab.colours(lab.panes)).toEqual(["0,0,0", "255,200,100"]);
  await lab.pick("Full RGB");
  expect(await lab.colours(lab.panes)).toEqual(["255,200,100"]);
});

test("dragging pans, and a click reads the pixel under it", async ({ lab, page }) => {
  await lab.open("view=error", halves);
  await lab.press("Zoom in");
  await lab.drag(lab.stage, [0.9, 0.3], [0.1, 0.3]);
  const { width } = await lab.stage.boundingBox();
  await lab.stage.click({ position: { x: 200, y: 100 } });
  await expect(page.getByTestId("readout")).toContainText("0, 0, 255");
  const middle = Number(lab.link().get("at").split(",")[0]);
  const column = Number(lab.link().get("pixel").split(",")[0]);
  const underPointer = middle + (200 - width / 2) / Math.floor(lab.link().get("zoom"));
  expect(Math.abs(column + 0.5 - underPointer)).toBeLessThan(1);
});

test("two fingers pinch", async ({ lab, page }) => {
  await lab.open("view=error", halves);
  const { x, y, width } = await lab.stage.boundingBox();
  const touch = await page.context().newCDPSession(page);
  for (const [type, apart] of [["touchStart", 40], ["touchMove", 80], ["touchMove", 120], ["touchEnd"]]) {
    const fingers = apart ? [-1, 1].map((side) => ({ x: x + 300 + side * apart, y: y + 100, id: side + 1 })) : [];
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: fingers });
  }
  await expect.poll(() => Number(lab.link().get("zoom"))).toBeCloseTo((3 * width) / 200, 1);
});

test("the planes show each drive level", async ({ lab }) => {
  await lab.open(`${PLAIN}&view=planes`, flat(ORANGE));
  const planes = await Promise.all([0, 1, 2, 3].map((index) => lab.drawn(lab.panes.nth(index))));
  expect(planes.map((rgba) => Math.max(...rgba.slice(0, 3)))).toEqual([155, 100, 0, 100]);
});

test("each map has a legend, and tells colours apart", async ({ lab, page }) => {
  await lab.open("sample=colorchecker");
  for (const [view, legend] of [["Colour error", "the tolerance"], ["Power saved", "100%, saves"], ["CIL groups", "Transition"]]) {
    await lab.pick(view);
    await expect(page.locator(".picture .options")).toContainText(legend);
    expect(await lab.drawn(lab.panes, [0.1, 0.15])).not.toEqual(await lab.drawn(lab.panes, [0.1, 0.85]));
  }
});

test("the passive OLED's five bitmaps are its drive", async ({ lab, page }) => {
  await lab.open("", png("half.png", 96, 64, (x) => Array(3).fill(x < 48 ? 255 : 0)));
  const bitmaps = await allOf(page.getByTestId("passive").locator("canvas"));
  const greys = (x) => Promise.all(bitmaps.map(async (bitmap) => (await lab.drawn(bitmap, [x, 0.5]))[0]));
  const [source, conventional, sqc, saved, discharge] = await greys(0.25);
  expect([source, conventional, discharge, sqc + saved]).toEqual([255, 255, 0, 255]);
  // Table 6.7 measured 41.98% for an all-on picture; the reference allows 3 points.
  expect(Math.abs((100 * saved) / 255 - 41.98)).toBeLessThan(3);
  expect(await greys(0.75)).toEqual([0, 0, 0, 0, 255]);
});

test("the diagram zooms, switches to xy, and draws each layer", async ({ lab, page }) => {
  await lab.open("sample=colorchecker");
  const diagram = page.getByTestId("diagram");
  await expect(diagram).toContainText("colours are approximate");
  await diagram.getByText("Layers").click();
  for (const box of await allOf(diagram.getByRole("checkbox"))) await box.check();
  await lab.ready();
  for (const layer of ["locus", "gamut", "mixed-white", "own-white", "shifts", "tolerance", "macadam", "planckian", "srgb", "p3", "modelled", "measured"]) {
    await expect(diagram.locator(`.clip path.${layer}`).first()).toHaveAttribute("d", /^M/);
  }
  expect((await diagram.locator(".clip .macadam").getAttribute("d")).match(/Z/g)).toHaveLength(25);
  await lab.press("Zoom to colours");
  expect(Number(lab.link().get("plot").split(",")[2])).toBeLessThan(0.4);
  await lab.pick("xy");
  await expect(diagram).toContainText("CIE 1931 xy");
});

test("selecting in the picture highlights in the diagram, and back", async ({ lab, page }) => {
  await lab.open("loupe=off", halves);
  const diagram = page.getByTestId("diagram");
  const dots = diagram.getByRole("img", { name: "density" });
  // The greatest opacity among the red dots, and among the blue ones.
  const opacities = () => dots.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const greatest = (own, other) => data.reduce((most, alpha, at) => (at % 4 === 3 && data[at - 3 + own] > data[at - 3 + other] + 64 ? Math.max(most, alpha) : most), 0);
    return [greatest(0, 2), greatest(2, 0)].map((alpha) => (alpha > 200 ? "bright" : alpha > 0 && alpha < 64 ? "faint" : alpha));
  });
  // The colours that the panel displays are nearly black, on the luminous fill.
  expect([await opacities(), await lab.colours(dots)]).toEqual([["bright", "bright"], expect.arrayContaining(["11,12,14"])]);
  await lab.press("Select or crop", lab.stage);
  await lab.drag(lab.stage, [0.1, 0.3], [0.3, 0.6]);
  expect(await opacities()).toEqual(["bright", "faint"]);
  await lab.press("Select", diagram);
  await lab.drag(diagram.locator(".surface"), [0.55, 0.1], [0.9, 0.3]);
  expect(await lab.drawn(lab.panes.first(), [0.25, 0.5])).toEqual([255, 0, 0, 255]);
  expect((await lab.drawn(lab.panes.first(), [0.75, 0.5]))[2]).toBeLessThan(64);
  await lab.press("Clear selection");
  expect(await lab.drawn(lab.panes.first(), [0.75, 0.5])).toEqual([0, 0, 255, 255]);
});

test("the inspector works through a typed colour", async ({ lab }) => {
  await lab.open("domain=code");
  await lab.pick("Arithmetic");
  await lab.type("Colour", "#fff");
  await expect(lab.detail).toContainText("W = ⌊255 × 255 ÷ 256⌋ = 254");
  await expect(lab.detail).toContainText("1, 1, 1, 254");
  await lab.type("Colour", "mauve");
  await expect(lab.alert).toContainText("“mauve” is not a colour");
});

test("the ramp shows the weight jump beside an exact grey", async ({ lab }) => {
  await lab.open("detail=ramp");
  await lab.press("Through an exact grey");
  await expect(lab.detail).toContainText("At 128, 129, 128, from grey C to CCC: the weight jumps from 255 to 243.");
});

test("the histograms count unused W levels, and the ColorChecker has 24 shifts", async ({ lab }) => {
  await lab.open("domain=code&detail=histograms", png("near-grey.png", 64, 1, (x) => [x, x, 255]));
  // Group AAD has weight 192, so W runs from 0 to ⌊63 × 192 ÷ 256⌋ = 47.
  await expect(lab.detail).toContainText("Unused W levels: 208 of 256");
  await lab.pick("ColorChecker");
  await expect(lab.detail.locator("tbody tr")).toHaveCount(24);
});
