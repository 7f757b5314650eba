import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { inProject } from "./lab.js";

/** All of dist/ but the samples, each file compressed with brotli at its highest setting. */
export function downloadKilobytes() {
  const sizes = { web: 0, worker: 0, rest: 0, all: 0 };
  for (const file of readdirSync(inProject("dist"), { withFileTypes: true, recursive: true })) {
    if (!file.isFile() || file.parentPath.startsWith(inProject("dist/samples"))) continue;
    const size = Math.ceil(brotliCompressSync(readFileSync(join(file.parentPath, file.name))).length / 1000);
    sizes[file.name.endsWith(".wasm") ? file.name.split(/[-_]/)[1] : "rest"] += size;
    sizes.all += size;
  }
  return sizes;
}
