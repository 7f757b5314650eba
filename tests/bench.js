// What the benchmarks share. They print measurements, and judge none.
import { readFileSync, writeFileSync } from "node:fs";
import { inProject } from "./lab.js";

/** Different crops of a 20 MP photograph, as JPEG files of one size. */
export async function photographs(page, info, count, [width, height]) {
  const source = readFileSync(inProject("../shared/images/large/pier_sunset.jpg"), "base64");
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

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
