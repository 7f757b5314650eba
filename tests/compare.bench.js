import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, report, seconds } from "./bench.js";
import { inProject, test } from "./lab.js";

const TWO_MEGAPIXELS = [1732, 1155];

/** Runs in a page: one variation of a photograph, as JPEG. */
async function vary([source, [width, height], index]) {
  const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(source)]));
  const context = new OffscreenCanvas(width, height).getContext("2d");
  const [kept, left, top] = [1 - 0.07 * (index % 5), ((index * 3) % 7) / 6, (index % 3) / 2];
  const crop = [(1 - kept) * left * bitmap.width, (1 - kept) * top * bitmap.height, kept * bitmap.width, kept * bitmap.height];
  context.filter = `hue-rotate(${(index * 47) % 360}deg)`;
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, ...crop, 0, 0, width, height);
  const image = context.getImageData(0, 0, width, height);
  const order = ["012", "120", "201", "021", "102", "210"][Math.floor(index / 2) % 6];
  const tone = Uint8ClampedArray.from({ length: 256 }, (_, code) => 255 * (code / 255) ** (0.75 + 0.08 * (index % 7)));
  const before = image.data.slice();
  for (let channel = 0; channel < 3; channel++) {
    const from = Number(order[channel]);
    for (let pixel = 0; pixel < before.length; pixel += 4) image.data[pixel + channel] = tone[before[pixel + from]];
  }
  context.putImageData(image, 0, 0);
  return (await (await context.canvas.convertToBlob({ type: "image/jpeg", quality: 0.9 })).bytes()).toBase64();
}

/** Photographs with different colours. They are made from the six shared ones in turn, each with its own crop, hue, channel order and tone. */
async function differentPhotographs(page, info, count, size) {
  const folders = ["large", "samples"].map((name) => inProject(`../shared/images/${name}`));
  const sources = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  const blank = await page.context().newPage();
  const paths = Array.from({ length: count }, (_, index) => info.outputPath(`${index}.jpg`));
  for (const [index, path] of paths.entries()) {
    const source = readFileSync(sources[index % sources.length], "base64");
    writeFileSync(path, await blank.evaluate(vary, [source, size, index]), "base64");
  }
  await blank.close();
  return paths;
}

const command = (...words) => median(() => seconds(() => execFileSync(inProject("target/release/subpixel"), words)));

test("subpixel compare against subpixel rgbw", async ({ page }, info) => {
  test.setTimeout(0);
  const files = await differentPhotographs(page, info, 8, TWO_MEGAPIXELS);
  report("compare against rgbw, on eight different 2 MP photographs", await command("compare", ...files), await command("rgbw", ...files));
});

test("subpixel compare with measured tables against none", async ({ page }, info) => {
  test.setTimeout(0);
  const [file] = await differentPhotographs(page, info, 1, [48, 32]);
  const tables = ["--measurements", inProject("crates/scenario/tests/fixtures/measurements-v1.csv")];
  report("compare on 48 × 32, with measured tables against none", await command("compare", file, ...tables), await command("compare", file));
});

test("twenty different 2 MP photographs in Compare", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const files = await differentPhotographs(page, info, 20, TWO_MEGAPIXELS);
  await lab.open("tab=compare&set=");
  const appears = (selector) => page.waitForFunction((it) => document.querySelector(it), selector, { polling: 5, timeout: 0 });
  const loading = await seconds(async () => {
    await page.getByTestId("open").setInputFiles(files);
    await appears(".set tbody tr:nth-child(20)");
  });
  const first = await seconds(() => appears(".part:not(.stale) svg [data-open]"));
  const advice = first + (await seconds(() => appears(".part:not(.stale) .advice")));
  const all = advice + (await seconds(() => appears("body[data-state=ready]")));
  const memory = (worker) => worker.evaluate("wasm_bindgen().then((it) => it.memory.buffer.byteLength / 1e6)");
  const megabytes = await Promise.all(page.workers().map(memory));
  const limit = (3 * 3 * TWO_MEGAPIXELS[0] * TWO_MEGAPIXELS[1]) / 1e6 + 100;
  const total = megabytes.reduce((sum, own) => sum + own);
  console.table([{ "each worker's peak, MB": megabytes.map(Math.round).join(" "), "÷ the limit for one photograph": +(total / limit).toFixed(2) }]);
  const device = await seconds(() => lab.pick("Watch (concept)"));
  const rows = { loading, "first point": first, recommendation: advice, everything: all, "another device": device };
  console.table(
    Object.entries(rows).map(([work, time]) => ({ work, seconds: +time.toFixed(2), "÷ loading": +(time / loading).toFixed(2) })),
  );
});
