// Takes the pictures that the repository keeps of the page: the lessons' cards, the README's and the link preview.
import { inProject, testInNewProfile as test } from "./lab.js";

/** By lesson: the view and the element that stand for it. */
const CARDS = {
  cones: ["figure=cones", ".parts > :first-child"],
  deficiency: ["figure=deficiency&sample=coffee", ".side-by-side"],
  matching: ["figure=matching&curves=on&lamps=24.6,13.6,0&matched=450,500,540,580,620", ".parts > :first-child"],
  cielab: ["figure=cielab&colours=e04030,3080e0", ".parts"],
  standards: ["figure=gamuts", ".parts > :first-child"],
  codes: ["figure=checkerboard", ".side-by-side"],
  mixing: ["figure=mixing&mix=100,100,100", ".parts > :first-child"],
  uniformity: ["figure=diagram&plane=xy&layers=macadam", ".clip"],
  gamut: ["figure=diagram&sample=ramps&layers=image,srgb", ".clip"],
  gamma: ["figure=gamma&domain=code&converter=canon&panel=ideal&colour=c89664", ".parts > :first-child"],
  white: ["figure=losses", ".story-columns"],
  resolution: ["figure=cil&levels=5", ".turnable"],
  brighter: ["figure=picture&panel=ideal&converter=philips&brightness=driven&sample=ramps", ".stage"],
  passive: ["figure=screen&tab=passive", ".two-displays figure .scanned"],
  sqc: ["figure=oled-scope", ".traces"],
  volume: ["figure=screen&tab=versus&aspect=volume", ".solids"],
  text: ["figure=screen&tab=versus&aspect=text", ".alone canvas"],
};

test.use({ colorScheme: "dark", reducedMotion: "reduce" });

test.describe(() => {
  test.use({ viewport: { width: 900, height: 520 }, deviceScaleFactor: 1 });

  test("the lessons' cards", async ({ lab, page }) => {
    for (const [lesson, [link, part]] of Object.entries(CARDS)) {
      await lab.arrive(`${link}&present=on`);
      await lab.drawnAgain();
      await page.locator(part).first().screenshot({ path: inProject(`web/samples/lessons/${lesson}.jpg`), quality: 75 });
    }
  });
});

test("the README's, and the link preview", async ({ lab, page }) => {
  await lab.arrive("figure=losses&white-share=55&present=on");
  await page.locator(".story-columns").screenshot({ path: inProject("docs/filters.png") });
  await lab.arrive();
  await page.screenshot({ path: inProject("docs/screenshot.png") });
  await page.setViewportSize({ width: 1200, height: 630 });
  await lab.drawnAgain();
  await page.screenshot({ path: inProject("web/preview.jpg"), quality: 80 });
});
