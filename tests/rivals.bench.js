import { execFileSync } from "node:child_process";
import { PHOTOGRAPH, median, report, seconds } from "./bench.js";
import { downloadKilobytes } from "./download.js";
import { expect, inProject, test } from "./lab.js";

const python = (...words) => execFileSync(inProject(".tools/rivals/bin/python"), ["-B", "-W", "ignore", ...words]);

/** Runs in the page: the seconds from following a link until something that went away is drawn again. */
function follow([settings, selector]) {
  return new Promise((done) => {
    const start = performance.now();
    let hasGone = false;
    const watch = new MutationObserver(() => {
      if (!document.querySelector(selector)) hasGone = true;
      else if (hasGone) requestAnimationFrame(() => done((performance.now() - start) / 1000));
    });
    watch.observe(document.body, { attributes: true, subtree: true });
    location.hash = `v=1&${settings}`;
  });
}

test("a setting change against NumPy and colour-science", async ({ lab, page }) => {
  const rival = JSON.parse(python(inProject("reference/rival.py"), PHOTOGRAPH));
  await lab.open("converter=canon", PHOTOGRAPH);
  for (const [name, value] of Object.entries(rival.figures)) {
    expect(Math.abs((await lab.figure(`rgbw.${name}`)) / value - 1), name).toBeLessThan(1e-6);
  }
  // Nothing that was computed for one tolerance is kept for another. The picture precedes the figures.
  const stops = { "figures and picture": '[data-figure="rgbw.delta_e2000_mean"][data-value]', "the diagram too": "body[data-state=ready]" };
  let changes = 0;
  for (const [until, selector] of Object.entries(stops)) {
    const ours = await median(async () => {
      // Until the picture before has sharpened.
      await page.waitForTimeout(2000);
      return page.evaluate(follow, [`converter=canon&tolerance=0.0${11 + changes++}`, selector]);
    });
    report(`a setting change: ${until}`, ours, rival.seconds);
  }
});

test("the command line against Pillow's decoding", async () => {
  const ours = await median(() => seconds(() => execFileSync(inProject("target/release/subpixel"), ["rgbw", PHOTOGRAPH])));
  const decode = "import sys, time; from PIL import Image; t = time.perf_counter(); Image.open(sys.argv[1]).load(); print(time.perf_counter() - t)";
  report("subpixel rgbw", ours, await median(() => Number(python("-c", decode, PHOTOGRAPH))));
});

test("the download without samples", () => {
  console.table(downloadKilobytes());
});
