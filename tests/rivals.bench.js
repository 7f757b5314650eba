import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { seconds } from "./bench.js";
import { expect, inProject, sample, test } from "./lab.js";

const PHOTOGRAPH = inProject("../shared/images/large/pier_sunset.jpg");
const python = (...words) => execFileSync(inProject(".tools/rivals/bin/python"), ["-B", "-W", "ignore", ...words]);

async function median(measure) {
  const times = [];
  for (let run = 0; run < 5; run++) times.push(await measure(run));
  return times.sort((a, b) => a - b)[2];
}

const report = (work, ours, theirs) => console.table([{ work, "ours, s": +ours.toFixed(3), "theirs, s": +theirs.toFixed(3), "ours ÷ theirs": +(ours / theirs).toPrecision(2) }]);

/** Runs in the page: the seconds from following a link until something that went away is there again. */
function follow([settings, selector]) {
  return new Promise((done) => {
    const start = performance.now();
    let hasGone = false;
    const watch = new MutationObserver(() => {
      if (!document.querySelector(selector)) hasGone = true;
      else if (hasGone) done((performance.now() - start) / 1000);
    });
    watch.observe(document.body, { attributes: true, subtree: true });
    location.hash = `v=1&${settings}`;
  });
}

/** One column of the `osram` display under a drive, at steps of a tenth of a tick. */
function netlist(ticks, discharges) {
  const pulse = (from, length) => (length > 0 ? `+ ${from + 0.01}u 0 ${from + 0.02}u 1 ${from + length - 0.01}u 1 ${from + length}u 0` : "+");
  return `A column
Vinject inject 0 PWL(0 0
${ticks.map((count, row) => pulse(170 * row, 1.25 * count)).join("\n")} )
Vdrain drain 0 PWL(0 0
${discharges.map((bit, row) => pulse(170 * row + 155, 15 * bit)).join("\n")} )
Gsource 0 anode inject 0 330u
Bdrain anode 0 I = V(drain) * max(V(anode) - 2.5, 0) / 100
Ccolumn anode 0 ${64 * 78}p IC=2.5
Dpixel anode 0 oled
.model oled D(IS=4.934n N=17.83 RS=6300)
.options temp=16.96 tnom=16.96
.tran 125n ${64 * 170}u uic
.measure tran peak MAX V(anode)
.end
`;
}

test("SQC against ngspice", async ({ lab, page }, info) => {
  execFileSync(inProject("target/release/subpixel"), ["pmoled", sample("astronaut.png"), "--out", info.outputDir]);
  const column = (name) => readFileSync(info.outputPath(`astronaut/${name}.csv`), "utf8").trim().split("\n").map((line) => Number(line.split(",")[48]));
  const file = info.outputPath("column.cir");
  writeFileSync(file, netlist(column("injection"), column("discharge")));
  const theirs = await median(() => seconds(() => expect(execFileSync("ngspice", ["-b", file], { stdio: "pipe" }).toString()).toMatch(/peak\s*=\s*[5-9]\./)));
  await lab.open("tab=passive");
  const ours = await median(async (run) => {
    await lab.ready();
    return page.evaluate(follow, [`tab=passive&oled-brightness=9${run}`, '[data-figure="pmoled.saving_percent"][data-value]']);
  });
  report("the passive OLED's figures", ours, 96 * theirs);
});

test("a setting change against NumPy and colour-science", async ({ lab, page }) => {
  const rival = JSON.parse(python(inProject("reference/rival.py"), PHOTOGRAPH));
  await lab.open("converter=canon", PHOTOGRAPH);
  for (const [name, value] of Object.entries(rival.figures)) {
    expect(Math.abs((await lab.figure(`rgbw.${name}`)) / value - 1), name).toBeLessThan(1e-6);
  }
  // Nothing that was computed for one tolerance is kept for another.
  report("a setting change", await median((run) => page.evaluate(follow, [`converter=canon&tolerance=0.01${run + 1}`, "body[data-state=ready]"])), rival.seconds);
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
