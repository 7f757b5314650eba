import { execFileSync } from "node:child_process";
import { PHOTOGRAPH, median, python, report, seconds } from "./bench.js";
import { downloadKilobytes } from "./download.js";
import { expect, inProject, test } from "./lab.js";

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
  // The preview precedes the figures. CE-RRC also sweeps its fifteen resolutions.
  const [figures, all] = ['[data-figure="rgbw.delta_e2000_mean"][data-value]', "body[data-state=ready]"];
  const cases = [
    ["canon", "the figures and a preview", figures],
    ["canon", "the diagram too", all],
    ["canon", "the sharp picture", "[data-sharp]"],
    ["ce-rrc", "the figures and a preview", figures],
    ["ce-rrc", "the diagram and the sweep", all],
  ];
  let changes = 0;
  for (const [converter, until, selector] of cases) {
    const ours = await median(async () => {
      await expect(page.locator("[data-sharp]")).toBeAttached();
      await page.waitForTimeout(500);
      // No figure that was computed for one tolerance is kept for another.
      return page.evaluate(follow, [`converter=${converter}&tolerance=0.0${11 + changes++}`, selector]);
    });
    report(`a setting change under ${converter}: ${until}`, ours, rival.seconds);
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
