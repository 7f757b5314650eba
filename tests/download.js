import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { inProject } from "./lab.js";

/** Runs in the page: notes when it is first ready. */
function noteReady() {
  const note = () => (window.firstReady ??= document.body?.dataset.state === "ready" ? Date.now() : undefined);
  new MutationObserver(note).observe(document, { attributes: true, subtree: true });
}

/**
 * Opens the page, and weighs all that it and its worker ask for until it is ready, but for the samples.
 * Each file is compressed with brotli at its highest setting.
 */
export async function downloadKilobytes(lab) {
  const { page } = lab;
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await page.addInitScript(noteReady);
  await lab.arrive();
  await Promise.all(requests.map((request) => request.response()));
  const ready = await page.evaluate("firstReady");
  const folder = new URL(".", page.url()).href;
  const early = requests.filter((request) => request.url().startsWith(folder) && request.timing().startTime < ready);
  const sizes = { web: 0, worker: 0, rest: 0, all: 0 };
  for (const name of new Set(early.map((request) => request.url().slice(folder.length) || "index.html"))) {
    if (name.startsWith("samples/")) continue;
    const size = Math.ceil(brotliCompressSync(readFileSync(inProject(`dist/${name}`))).length / 1000);
    sizes[name.endsWith(".wasm") ? (name.includes("worker") ? "worker" : "web") : "rest"] += size;
    sizes.all += size;
  }
  return sizes;
}
