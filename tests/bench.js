// What the benchmarks share. They print measurements, and judge none.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { inProject } from "./lab.js";

export const PHOTOGRAPH = inProject("../shared/images/large/pier_sunset.jpg");

export const python = (...words) => execFileSync(inProject(".tools/rivals/bin/python"), ["-B", "-W", "ignore", ...words]);

/** Different crops of a 20 MP photograph, as JPEG files of one size. */
export async function photographs(page, info, count, [width, height]) {
  const source = readFileSync(PHOTOGRAPH, "base64");
  const blank = await page.context().newPage();
  const bitmap = await blank.evaluateHandle((source) => createImageBitmap(new Blob([Uint8Array.fromBase64(source)])), source);
  const paths = [];
  for (let index = 0; index < count; index++) {
    const crop = async (bitmap, [width, height, share]) => {
      const canvas = new OffscreenCanvas(width, height);
      const [left, top] = [0.2 * bitmap.width * share, 0.2 * bitmap.height * (1 - share)];
      canvas.getContext("2d").drawImage(bitmap, left, top, 0.8 * bitmap.width, 0.8 * bitmap.height, 0, 0, width, height);
      return (await (await canvas.convertToBlob({ type: "image/jpeg", quality: 0.9 })).bytes()).toBase64();
    };
    paths.push(info.outputPath(`${width}-${index}.jpg`));
    writeFileSync(paths[index], await bitmap.evaluate(crop, [width, height, index / count]), "base64");
  }
  await blank.close();
  return paths;
}

export async function median(measure) {
  const times = [];
  for (let run = 0; run < 7; run++) times.push(await measure());
  return times.sort((a, b) => a - b)[3];
}

/** Two times, in seconds, and their ratio. */
export function report(work, ours, theirs) {
  const short = (number, digits) => +number.toPrecision(digits);
  console.table([{ work, "ours, s": short(ours, 3), "theirs, s": short(theirs, 3), "ours ÷ theirs": short(ours / theirs, 2) }]);
}

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Gives a function that lists, in milliseconds, the tasks that have since held the page for over 50. */
export async function watchLongTasks(page) {
  const found = await page.evaluateHandle(() => {
    const found = [];
    new PerformanceObserver((list) => found.push(...list.getEntries().map((task) => task.duration))).observe({ entryTypes: ["longtask"] });
    return found;
  });
  return () => found.evaluate((found) => found.splice(0).join(" ") || "none");
}

/** Runs in the page: the seconds from following a link until something that went away is back. */
export function follow([settings, selector]) {
  return new Promise((done) => {
    const start = performance.now();
    let hasGone = false;
    const watch = new MutationObserver(() => {
      if (!document.querySelector(selector)) hasGone = true;
      else if (hasGone) {
        watch.disconnect();
        done((performance.now() - start) / 1000);
      }
    });
    watch.observe(document.body, { attributes: true, subtree: true });
    location.hash = `v=1&${settings}`;
  });
}

/** WebAssembly memory never shrinks, so this is the peak of all workers together. */
export async function workerMegabytes(page) {
  const each = page.workers().map((worker) => worker.evaluate("wasm_bindgen().then((it) => it.memory.buffer.byteLength / 1e6)"));
  return (await Promise.all(each)).reduce((sum, megabytes) => sum + megabytes, 0);
}

/** The page's own: its scripts' heap, its buffers, and the peak of its WebAssembly memory. */
export async function pageMegabytes(page) {
  const system = await page.context().newCDPSession(page);
  await system.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await system.send("Runtime.getHeapUsage");
  const wasm = await page.evaluate(async () => {
    const { default: start } = await import(document.querySelector("script[data-js]").dataset.js);
    return (await start()).memory.buffer.byteLength;
  });
  return Math.round((usedSize + backingStorageSize + wasm) / 1e6);
}

/** The seconds from choosing a file until the page is ready, by the page's clock. Playwright looks only every half second. */
export async function secondsToOpen(page, file) {
  const timing = await page.evaluateHandle(() => {
    const time = (done) => {
      const start = performance.now();
      let wasBusy = false;
      const watch = new MutationObserver(() => {
        if (document.body.dataset.state !== "ready") wasBusy = true;
        else if (wasBusy) done((performance.now() - start) / 1000);
      });
      watch.observe(document.body, { attributes: true });
    };
    return { seconds: new Promise((done) => addEventListener("change", () => time(done), { capture: true, once: true })) };
  });
  await page.getByTestId("open").setInputFiles(file);
  return timing.evaluate((it) => it.seconds);
}
