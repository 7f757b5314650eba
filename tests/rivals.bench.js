import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { seconds } from "./bench.js";
import { expect, inProject, test } from "./lab.js";

const PHOTOGRAPH = inProject("../shared/images/large/pier_sunset.jpg");
const python = (...words) => execFileSync(inProject(".tools/rivals/bin/python"), ["-B", "-W", "ignore", ...words]);

async function median(measure) {
  const times = [];
  for (let run = 0; run < 5; run++) times.push(await measure(run));
  return times.sort((a, b) => a - b)[2];
}

const report = (work, ours, theirs) => console.table([{ work, "ours, s": +ours.toFixed(3), "theirs, s": +theirs.toFixed(3), "ours ÷ theirs": +(ours / theirs).toFixed(2) }]);

test("a setting change against NumPy and colour-science", async ({ lab, page }) => {
  const rival = JSON.parse(python(inProject("reference/rival.py"), PHOTOGRAPH));
  await lab.open("converter=canon", PHOTOGRAPH);
  for (const [name, value] of Object.entries(rival.figures)) {
    expect(Math.abs((await lab.figure(`rgbw.${name}`)) / value - 1), name).toBeLessThan(1e-6);
  }
  // Nothing that was computed for one tolerance is kept for another.
  const change = (run) =>
    new Promise((done) => {
      const start = performance.now();
      const watch = new MutationObserver(() => document.body.dataset.state === "ready" && done((performance.now() - start) / 1000));
      watch.observe(document.body, { attributes: true });
      location.hash = `v=1&converter=canon&tolerance=0.01${run + 1}`;
    });
  report("a setting change", await median((run) => page.evaluate(change, run)), rival.seconds);
});

test("the command line against Pillow's decoding", async () => {
  const ours = await median(() => seconds(() => execFileSync(inProject("target/release/subpixel"), ["rgbw", PHOTOGRAPH])));
  const decode = "import sys, time; from PIL import Image; t = time.perf_counter(); Image.open(sys.argv[1]).load(); print(time.perf_counter() - t)";
  report("subpixel rgbw", ours, await median(() => Number(python("-c", decode, PHOTOGRAPH))));
});

test("the download without samples", () => {
  const files = readdirSync(inProject("dist"), { withFileTypes: true }).filter((it) => it.isFile());
  const rows = {};
  for (const { name } of files) {
    const part = name.endsWith(".wasm") ? name.split(/[-_]/)[1] : "the rest";
    rows[part] = (rows[part] ?? 0) + brotliCompressSync(readFileSync(inProject(`dist/${name}`))).length / 1000;
  }
  rows.all = Object.values(rows).reduce((sum, size) => sum + size);
  console.table(Object.entries(rows).map(([part, size]) => ({ part, "KB, brotli": Math.round(size) })));
});
