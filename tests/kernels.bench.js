import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PHOTOGRAPH, median, report, seconds } from "./bench.js";
import { astronautDrive, loadKernels } from "./kernels.js";
import { inProject } from "./lab.js";

/** The seconds that a function takes in the page, once the browser has had time to optimise it. */
async function warmSeconds(work) {
  const once = (work) => {
    const start = performance.now();
    for (let run = 0; run < 5; run++) work();
    return (performance.now() - start) / 5000;
  };
  await median(() => work.evaluate(once));
  return median(() => work.evaluate(once));
}

/** Runs in the page: 12 megapixels of the photograph, as RGB. */
async function twelveMegapixels(source) {
  const context = new OffscreenCanvas(4000, 3000).getContext("2d");
  context.drawImage(await createImageBitmap(new Blob([Uint8Array.fromBase64(source)])), 0, 0);
  return Uint8Array.from(context.getImageData(0, 0, 4000, 3000).data.filter((_, at) => at % 4 < 3));
}

/** Runs in the page: a function that does CE-RRC without a branch. The grey table follows the main one. */
function inJavaScript(rgb, [n, table]) {
  const [weights, rgbw] = [Uint8Array.from(table), new Uint32Array(rgb.length / 3)];
  const convert = (rgb, rgbw, weights, n) => {
    const greys = n * n * n;
    for (let from = 0, to = 0; to < rgbw.length; from += 3, to++) {
      const r = rgb[from];
      const g = rgb[from + 1];
      const b = rgb[from + 2];
      const less = g + ((r - g) & ((r - g) >> 31));
      const least = b + ((less - b) & ((less - b) >> 31));
      const isGrey = (((r ^ g) | (g ^ b)) - 1) >> 31;
      const index = (((r * n) >> 8) * n + ((g * n) >> 8)) * n + ((b * n) >> 8);
      const white = (least * weights[(index & ~isGrey) | ((greys + ((r * n) >> 8)) & isGrey)]) >> 8;
      rgbw[to] = (r - white) | ((g - white) << 8) | ((b - white) << 16) | (white << 24);
    }
    return rgbw;
  };
  return () => convert(rgb, rgbw, weights, n);
}

function publishedWeights(n) {
  const sheet = execFileSync(inProject("target/debug/subpixel"), ["export", "weights", "--levels", `${n}`]).toString();
  const weights = new Map(sheet.split("\n").map((line) => line.split(",")));
  const letters = [..."ABCDEFGHIJKLMNOP".slice(0, n)];
  const groups = letters.flatMap((r) => letters.flatMap((g) => letters.map((b) => [r, g, b].sort().join(""))));
  return [...groups, ...letters.map((band) => `grey ${band}`)].map((group) => Number(weights.get(group)));
}

test("CE-RRC against a memory copy and JavaScript", async ({ page }) => {
  const kernels = await loadKernels(page);
  const rgb = await page.evaluateHandle(twelveMegapixels, readFileSync(PHOTOGRAPH, "base64"));
  const pixels = await kernels.evaluateHandle((it, rgb) => new it.Pixels(rgb), rgb);
  for (const levels of [4, 16]) {
    const ours = await warmSeconds(await pixels.evaluateHandle((it, levels) => () => it.convert(levels), levels));
    report(`CE-RRC at ${levels} levels, against a copy`, ours, await warmSeconds(await pixels.evaluateHandle((it) => () => it.copy())));
    const rival = await rgb.evaluateHandle(inJavaScript, [levels, publishedWeights(levels)]);
    report(`CE-RRC at ${levels} levels, against JavaScript`, ours, await warmSeconds(rival));
    const agree = (pixels, rival) => indexedDB.cmp(pixels.rgbw().buffer, rival().buffer) === 0;
    expect(await pixels.evaluate(agree, rival)).toBe(true);
  }
});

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

test("SQC against ngspice", async ({ page }, info) => {
  const [kernels, { levels, injection, discharge }] = [await loadKernels(page), astronautDrive(info)];
  const file = info.outputPath("column.cir");
  writeFileSync(file, netlist(...[injection, discharge].map((rows) => rows.map((row) => row[48]))));
  const simulate = () => expect(execFileSync("ngspice", ["-b", file], { stdio: "pipe" }).toString()).toMatch(/peak\s*=\s*[5-9]\./);
  const work = await kernels.evaluateHandle((it, levels) => it.sqc.bind(null, Uint8Array.from(levels)), levels.flat());
  report("SQC", await warmSeconds(work), 96 * (await median(() => seconds(simulate))));
});
