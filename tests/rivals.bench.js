import { execFileSync } from "node:child_process";
import { PHOTOGRAPH, follow, median, photographs, python, report, seconds } from "./bench.js";
import { downloadKilobytes } from "./download.js";
import { Lab, expect, inProject, test } from "./lab.js";

/** Runs in the page: moves a slider one step in each frame for two seconds, and counts the frames with new figures. */
async function updatesPerSecond(slider) {
  const [step, last] = [Number(slider.step), Math.round((slider.max - slider.min) / slider.step)];
  const start = await new Promise(requestAnimationFrame);
  let [now, frames, updates, shown] = [start, 0, 0, undefined];
  while (now - start < 2000) {
    // To and fro over the middle half of its range.
    slider.value = Number(slider.min) + step * Math.round(last / 4 + Math.abs((frames++ % last) - last / 2));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    now = await new Promise(requestAnimationFrame);
    // An estimate and its picture come in one reply.
    const { estimate, value } = document.querySelector('[data-figure="rgbw.saving_percent"]').dataset;
    if ((estimate ?? value ?? shown) !== shown) [updates, shown] = [updates + 1, estimate ?? value];
  }
  return [updates, frames].map((count) => (1000 * count) / (now - start));
}

/** Runs in the page: the seconds from the next chosen file until its exact saving is shown, and then those that the browser takes to decode it. */
function timeNextFile() {
  const saving = () => document.querySelector('[data-figure="rgbw.saving_percent"]')?.dataset.value;
  const before = saving();
  const until = (holds) => new Promise((done) => new MutationObserver(() => holds() && done(performance.now())).observe(document.body, { attributes: true, subtree: true }));
  const time = async (event) => {
    const [file, start] = [event.target.files[0], performance.now()];
    const ready = until(() => document.body.dataset.state === "ready");
    const ours = (await until(() => ![before, undefined].includes(saving()))) - start;
    await ready;
    await new Promise((done) => setTimeout(done, 2000));
    const decoding = performance.now();
    await createImageBitmap(file);
    return [ours / 1000, (performance.now() - decoding) / 1000];
  };
  return { done: new Promise((done) => addEventListener("change", (event) => done(time(event)), { capture: true, once: true })) };
}

test("a setting change against NumPy and colour-science", async ({ lab, page }) => {
  const rival = JSON.parse(python(inProject("reference/rival.py"), PHOTOGRAPH));
  await lab.open("converter=canon", PHOTOGRAPH);
  for (const [name, value] of Object.entries(rival.figures)) {
    expect(Math.abs((await lab.figure(`rgbw.${name}`)) / value - 1), name).toBeLessThan(1e-6);
  }
  // Each change has a new value, so that nothing that was computed for the last one serves it.
  const ready = "body[data-state=ready]";
  const cases = [
    ["a converter's ratio", "ready", ready, (step) => `converter=kodak&ratio=0.${99 - step}`],
    ["a converter's ratio", "the sharp picture", "[data-sharp]", (step) => `converter=kodak&ratio=0.${89 - step}`],
    ["the tolerance under canon", "ready", ready, (step) => `converter=canon&tolerance=0.0${11 + step}`],
    ["the CIL resolution under tuned weights", "ready", ready, (step) => `weights=tuned&levels=${5 + step}`],
    ["the tolerance under tuned weights, with its sweep", "ready", ready, (step) => `weights=tuned&tolerance=0.0${11 + step}`],
  ];
  for (const [change, until, selector, link] of cases) {
    let step = 0;
    const ours = await median(async () => {
      await lab.sharp();
      await page.waitForTimeout(500);
      return page.evaluate(follow, [`${link(step++)}&closer=on`, selector]);
    });
    report(`${change}, until ${until}`, ours, rival.seconds);
  }
});

test("the picture and an estimate while a slider is dragged, against 30 a second", async ({ lab, page }) => {
  const rows = [];
  await lab.open("", PHOTOGRAPH);
  await page.getByText("More settings").click();
  for (const [link, name] of [["converter=kodak", "White mixing ratio"], ["converter=philips", "Brightness gain"], ["weights=tuned", "Colour tolerance"], ["weights=tuned&domain=code", "Colour tolerance"]]) {
    await lab.open(link);
    await lab.sharp();
    const [updates, frames] = await page.getByRole("slider", { name }).evaluate(updatesPerSecond);
    rows.push({ slider: name, link, "updates a second": Math.round(updates), "÷ 30": +(updates / 30).toFixed(2), "frames a second": Math.round(frames) });
  }
  console.table(rows);
});

test("the command line against Pillow's decoding once warm", async () => {
  const ours = await median(() => seconds(() => execFileSync(inProject("target/release/subpixel"), ["rgbw", PHOTOGRAPH])));
  const decode = `import statistics, sys, timeit
from PIL import Image
print(statistics.median(timeit.repeat(lambda: Image.open(sys.argv[1]).load(), number=1, repeat=8)[1:]))`;
  report("subpixel rgbw", ours, Number(python("-c", decode, PHOTOGRAPH)));
});

test("the download without samples", async ({ lab }) => {
  console.table(await downloadKilobytes(lab));
});

test("a visit's first 12 MP JPEG against the browser's own decoding", async ({ browser, page, baseURL }, info) => {
  test.setTimeout(0);
  const [file] = await photographs(page, info, 1, [4000, 3000]);
  const theirs = [];
  const ours = await median(async () => {
    const visit = await browser.newPage({ baseURL, serviceWorkers: "block", viewport: page.viewportSize() });
    await new Lab(visit).arrive();
    await visit.waitForTimeout(3000);
    const timing = await visit.evaluateHandle(timeNextFile);
    await visit.getByTestId("open").setInputFiles(file);
    const [own, decoding] = await timing.evaluate((it) => it.done);
    theirs.push(decoding);
    await visit.close();
    return own;
  });
  report("the first 12 MP JPEG until its exact saving, against createImageBitmap", ours, await median(() => theirs.pop()));
});
