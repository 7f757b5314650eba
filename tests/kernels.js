// tools/kernels in a browser, and the command line's answers to hold it against.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { inProject, sample } from "./lab.js";

/** A handle to the crate's exports, on a blank page. */
export async function loadKernels(page) {
  const script = readFileSync(inProject("target/kernels/subpixel_kernels.js"), "utf8");
  const module = readFileSync(inProject("target/kernels/subpixel_kernels_bg.wasm"), "base64");
  const kernels = await page.evaluateHandle(`{ ${script}\n({ exports: wasm_bindgen }) }`);
  await kernels.evaluate(({ exports }, module) => exports({ module_or_path: Uint8Array.fromBase64(module) }).then(() => {}), module);
  return kernels.getProperty("exports");
}

/** The astronaut on Codrea's display, as rows of numbers. */
export function astronautDrive(info) {
  execFileSync(inProject("target/debug/subpixel"), ["pmoled", sample("astronaut.png"), "--out", info.outputDir]);
  const rows = (name) => readFileSync(info.outputPath(`astronaut/${name}.csv`), "utf8").trim().split("\n").map((line) => line.split(",").map(Number));
  return { levels: rows("levels"), injection: rows("injection"), discharge: rows("discharge") };
}
