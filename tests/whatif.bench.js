import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { PHOTOGRAPH, follow, median, report } from "./bench.js";
import { expect, inProject, test } from "./lab.js";

/** Runs in a page: a phone's screenshot, from part of a real app with a photograph in it. */
async function screenshot([sources, index]) {
  const [app, photograph] = await Promise.all(sources.map((it) => createImageBitmap(new Blob([Uint8Array.fromBase64(it)]))));
  const context = new OffscreenCanvas(1080, 2400).getContext("2d", { alpha: false });
  for (let top = 0; top < 2400; top += app.height) context.drawImage(app, -0.1 * index * (app.width - 1080), top);
  context.drawImage(photograph, 400 * index, 200 * index, 1800, 1200, 60, 300, 960, 640);
  return (await (await context.canvas.convertToBlob()).bytes()).toBase64();
}

test("an option on ten phone screenshots against a setting change", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const blank = await page.context().newPage();
  const paths = Array.from({ length: 10 }, (_, index) => info.outputPath(`${index}.png`));
  for (const [index, path] of paths.entries()) {
    const app = inProject(`../shared/images/screens/netbox_dashboard_${index % 2 ? "dark" : "light"}.png`);
    writeFileSync(path, await blank.evaluate(screenshot, [[app, PHOTOGRAPH].map((it) => readFileSync(it, "base64")), index]), "base64");
  }
  await blank.close();
  // Each change has a new value, so that nothing that was computed for the last one serves it.
  const time = (link) => {
    let step = 0;
    return median(async () => {
      await page.waitForTimeout(1000);
      return page.evaluate(follow, [link(step++), "body[data-state=ready]"]);
    });
  };
  await lab.open("converter=canon", PHOTOGRAPH);
  const setting = await time((step) => `converter=kodak&ratio=0.${99 - step}&closer=on`);
  await lab.arrive("tab=whatif&screens=light-app", paths);
  const screens = `tab=whatif&screens=${lab.link().get("screens")}&option=1`;
  expect(lab.link().get("screens").split(",")).toHaveLength(10);
  for (const [work, keys] of [
    ["true black", (step) => `try=true-black=${20 + step}`],
    ["a cheapest look-alike", (step) => `try=cheapest=0${step}857d`],
    ["dimming", (step) => `try=dim=${70 + step}`],
    ["dark mode with a night light", (step) => `try=dark+warm=${3400 + step}`],
    ["dimming a new region", (step) => `try=dim=50@60,300,960,${640 + step}`],
    ["another brightness", (step) => `try=dark&screen-brightness=${30 + step}`],
  ]) {
    report(`${work} on ten screenshots, against Kodak's ratio on the photograph`, await time((step) => `${screens}&${keys(step)}`), setting);
    // Otherwise the time was that of a question to the user.
    await expect(page.getByTestId("answer")).toContainText(/power by|saves nothing|changes nothing/);
  }
  // The forty commonest colours of the first two screens are the tokens, and each theme inverts them in its own way.
  const counts = new Map();
  for (const { data } of paths.slice(0, 2).map((it) => PNG.sync.read(readFileSync(it)))) {
    for (let at = 0; at < data.length; at += 4) counts.set(data.readUIntBE(at, 3), (counts.get(data.readUIntBE(at, 3)) ?? 0) + 1);
  }
  const colours = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 40).map(([colour]) => colour);
  const theme = (selector, mask) => `${selector} { ${colours.map((it, at) => `--c${at}: #${(it ^ mask).toString(16).padStart(6, "0")};`).join(" ")} }`;
  const css = [theme(":root", 0), ...Array.from({ length: 9 }, (_, step) => theme(`.t${step}`, 0xffffff - step))].join("\n");
  await lab.choose({ name: "app.css", mimeType: "text/css", buffer: Buffer.from(css) });
  const key = lab.link().get("tokens");
  for (const [work, keys] of [
    ["a theme of 40 tokens", (step) => `try=theme&option-theme=${key};;t${step}`],
    ["the cheapest palette for 40 tokens", (step) => `try=cheapest-palette=2.0${step + 1}`],
  ]) {
    report(`${work} on ten screenshots, against the same`, await time((step) => `${screens}&tokens=${key}&${keys(step)}`), setting);
    await expect(page.getByTestId("token-changes")).toBeVisible();
  }
});
